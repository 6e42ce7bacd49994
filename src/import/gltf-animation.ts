import type { Animation, AnimationSampler, Node } from '@gltf-transform/core';
import { product, rigid, scaling, type Mat4 } from '../optics/mat4';
import { slerp, type Quaternion } from '../optics/quaternion';
import { lerp, modulo } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';

function sample(sampler: AnimationSampler, time: number): number[] {
  const times = Array.from<number>(sampler.getInput()?.getArray() ?? [0]);
  const [output, kind] = [sampler.getOutput(), sampler.getInterpolation()];
  // A cubic key is three elements: the slope in, the value, and the slope out.
  const element = (key: number, part = 1): number[] =>
    output?.getElement(kind === 'CUBICSPLINE' ? 3 * key + part : key, [] as number[]) ?? [];
  const next = times.findIndex((each: number) => each > time);
  if (next <= 0) return element(next < 0 ? times.length - 1 : 0);
  const [a, b, span] = [element(next - 1), element(next), times[next] - times[next - 1]];
  const t = kind === 'STEP' ? 0 : (time - times[next - 1]) / span;
  if (kind !== 'CUBICSPLINE')
    return a.length === 4 ? slerp(a as Quaternion, b as Quaternion, t) : a.map((value, i) => lerp(value, b[i], t));
  const [out, into] = [element(next - 1, 2), element(next, 0)];
  const curve = a.map(
    (value, i) => lerp(value, b[i], t * t * (3 - 2 * t)) + span * t * (1 - t) * ((1 - t) * out[i] - t * into[i]),
  );
  return curve.length === 4 ? curve.map((value) => value / Math.hypot(...curve)) : curve;
}

/** Plays an animation in a loop. */
export class Playback {
  private readonly samplers = new Map<Node, Record<string, AnimationSampler>>();
  private readonly seconds: number = 0;

  constructor(animation: Animation | undefined) {
    for (const channel of animation?.listChannels() ?? []) {
      const [node, path, sampler] = [channel.getTargetNode(), channel.getTargetPath(), channel.getSampler()];
      if (!node || !path || !sampler || path === 'weights') continue;
      this.samplers.set(node, { ...this.samplers.get(node), [path]: sampler });
      this.seconds = Math.max(this.seconds, sampler.getInput()?.getMax([])[0] ?? 0);
    }
  }

  /** The nearest node at or above this one that the animation moves. */
  moverOf(node: Node | null): Node | null {
    return !node || this.samplers.has(node) ? node : this.moverOf(node.getParentNode());
  }

  /** A function that gives any node's world matrix at the time. */
  at(time: number): (node: Node) => Mat4 {
    const known = new Map<Node, Mat4>();
    const worldOf = (node: Node): Mat4 => {
      if (!known.has(node)) {
        const value = <T>(path: string, rest: T): T => {
          const sampler = this.samplers.get(node)?.[path];
          return sampler ? (sample(sampler, this.seconds ? modulo(time, this.seconds) : 0) as T) : rest;
        };
        const local = product(
          rigid(value('rotation', node.getRotation()), value('translation', node.getTranslation())),
          scaling(value<Vec3>('scale', node.getScale())),
        );
        const parent = node.getParentNode();
        known.set(node, parent ? product(worldOf(parent), local) : local);
      }
      return known.get(node) as Mat4;
    };
    return worldOf;
  }
}
