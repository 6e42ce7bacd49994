import type { Accessor, Animation, Node } from '@gltf-transform/core';
import { t } from '../language/t';
import { product, rigid, scaling, type Mat4 } from '../optics/mat4';
import { slerp, type Quaternion } from '../optics/quaternion';
import { lerp, modulo } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';
import { numbersIn } from '../render/model';

export function floatsOf(accessor: Accessor): Float32Array {
  const floats = numbersIn(accessor);
  if (!floats.every(Number.isFinite)) throw new Error(t('its animation holds values that are not numbers.'));
  return floats;
}

/** One animated property, as a function of time. */
type Track = (time: number) => number[];

function trackOf(times: Float32Array, values: Float32Array, kind: string, path: string): Track {
  const isRotation = path === 'rotation';
  // A cubic key is three elements: the slope in, the value, and the slope out.
  const size = values.length / times.length / (kind === 'CUBICSPLINE' ? 3 : 1);
  if (!Number.isInteger(size) || (path !== 'weights' && size !== (isRotation ? 4 : 3)))
    throw new Error(
      t('its animation has {numbers} numbers for {keys} keys of {path}.', {
        numbers: values.length,
        keys: times.length,
        path,
      }),
    );
  const element = (key: number, part = 1): number[] => {
    const at = size * (kind === 'CUBICSPLINE' ? 3 * key + part : key);
    return [...values.subarray(at, at + size)];
  };
  return (time) => {
    const next = times.findIndex((each) => each > time);
    if (next <= 0) return element(next < 0 ? times.length - 1 : 0);
    const a = element(next - 1);
    const b = element(next);
    const span = times[next] - times[next - 1];
    const s = kind === 'STEP' ? 0 : (time - times[next - 1]) / span;
    if (kind !== 'CUBICSPLINE')
      return isRotation ? slerp(a as Quaternion, b as Quaternion, s) : a.map((value, i) => lerp(value, b[i], s));
    const out = element(next - 1, 2);
    const into = element(next, 0);
    const curve = a.map(
      (value, i) => lerp(value, b[i], s * s * (3 - 2 * s)) + span * s * (1 - s) * ((1 - s) * out[i] - s * into[i]),
    );
    return isRotation ? curve.map((value) => value / Math.hypot(...curve)) : curve;
  };
}

/** Plays an animation in a loop. */
export class Playback {
  private readonly moves = new Map<Node, Record<string, Track>>();
  private readonly morphs = new Map<Node, Track>();
  private readonly seconds: number = 0;

  /** `placement` is the whole scene's. */
  constructor(
    animation: Animation | undefined,
    private readonly placement: Mat4,
  ) {
    for (const channel of animation?.listChannels() ?? []) {
      const node = channel.getTargetNode();
      const path = channel.getTargetPath();
      const sampler = channel.getSampler();
      const input = sampler?.getInput();
      const output = sampler?.getOutput();
      if (!node || !path || !sampler || !input?.getCount() || !output?.getCount()) continue;
      const track = trackOf(floatsOf(input), floatsOf(output), sampler.getInterpolation(), path);
      if (path === 'weights') this.morphs.set(node, track);
      else this.moves.set(node, { ...this.moves.get(node), [path]: track });
      this.seconds = Math.max(this.seconds, input.getMax([])[0]);
    }
  }

  /** The nearest node at or above this one that the animation moves. */
  moverOf(node: Node | null): Node | null {
    return !node || this.moves.has(node) ? node : this.moverOf(node.getParentNode());
  }

  isMorphed(node: Node): boolean {
    return this.morphs.has(node);
  }

  /** How much of each of its morph targets a node's mesh takes. */
  weightsAt(node: Node, time: number): number[] {
    const rest = node.getWeights().length ? node.getWeights() : (node.getMesh()?.getWeights() ?? []);
    return this.morphs.get(node)?.(this.inLoop(time)) ?? rest;
  }

  /** A function that gives any node's world matrix at the time. */
  at(time: number): (node: Node) => Mat4 {
    const known = new Map<Node, Mat4>();
    const worldOf = (node: Node): Mat4 => {
      if (!known.has(node)) {
        const value = <T>(path: string, rest: T): T => (this.moves.get(node)?.[path]?.(this.inLoop(time)) as T) ?? rest;
        const local = product(
          rigid(value('rotation', node.getRotation()), value('translation', node.getTranslation())),
          scaling(value<Vec3>('scale', node.getScale())),
        );
        const parent = node.getParentNode();
        known.set(node, product(parent ? worldOf(parent) : this.placement, local));
      }
      return known.get(node) as Mat4;
    };
    return worldOf;
  }

  private inLoop(time: number): number {
    return this.seconds ? modulo(time, this.seconds) : 0;
  }
}
