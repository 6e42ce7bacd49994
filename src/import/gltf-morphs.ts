import type { Accessor, Node, Primitive } from '@gltf-transform/core';
import { t } from '../language/t';
import { transformDirection, type Mat4 } from '../optics/mat4';
import { vec3At } from '../optics/vec3';
import { remembered } from '../render/memo';
import { floatsOf, type Playback } from './gltf-animation';
import type { RawMesh, Surface } from './raw-mesh';

/** The offsets of one attribute in one morph target, for the vertices from `first` on. */
interface Target {
  node: Node;
  index: number;
  attribute: keyof Surface;
  first: number;
  offsets: Float32Array;
}

const SEMANTICS = { position: 'POSITION', normal: 'NORMAL' } as const;

/** Collects a file's morph targets, and blends them on the CPU, so that every shader and the ray tracer see the result. */
export class Morphs {
  private readonly targets: Target[] = [];
  private readonly read = new Map<Accessor, Float32Array>();

  constructor(private readonly playback: Playback) {}

  /** `matrices` carry each attribute into the model's space. */
  add(node: Node, primitive: Primitive, used: number[], first: number, matrices: Record<keyof Surface, Mat4>): void {
    primitive.listTargets().forEach((target, index) => {
      for (const attribute of ['position', 'normal'] as const) {
        const [accessor, base] = [target, primitive].map((each) => each.getAttribute(SEMANTICS[attribute]));
        if (!accessor || !base) continue;
        if (accessor.getCount() !== base.getCount() || accessor.getElementSize() !== 3)
          throw new Error(
            t('a morph target has {offsets} offsets for {vertices} vertices.', {
              offsets: accessor.getCount(),
              vertices: base.getCount(),
            }),
          );
        const all = remembered(this.read, accessor, () => floatsOf(accessor));
        const offsets = new Float32Array(3 * used.length);
        used.forEach((vertex, i) => offsets.set(transformDirection(matrices[attribute], vec3At(all, vertex)), 3 * i));
        this.targets.push({ node, index, attribute, first, offsets });
      }
    });
  }

  /** The mesh in its shape at time 0, and with its shape at other times if that changes. */
  appliedTo(raw: RawMesh): RawMesh {
    if (!this.targets.length) return raw;
    const surfaceAt = (time: number): Surface => {
      const surface = { position: raw.position.slice(), normal: raw.normal.slice() };
      const weights = new Map<Node, number[]>();
      for (const { node, index, attribute, first, offsets } of this.targets) {
        if (!weights.has(node)) weights.set(node, this.playback.weightsAt(node, time));
        const weight = weights.get(node)?.[index];
        const values = surface[attribute];
        if (weight) for (let i = 0; i < offsets.length; i++) values[3 * first + i] += weight * offsets[i];
      }
      return surface;
    };
    const changes = this.targets.some(({ node }) => this.playback.isMorphed(node));
    return { ...raw, ...surfaceAt(0), surfaceAt: changes ? surfaceAt : undefined };
  }
}
