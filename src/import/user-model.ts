import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { t } from '../language/t';
import type { UserModel } from '../level/imports';
import { boundsOf, centreOf, type Bounds } from '../optics/bounds';
import {
  IDENTITY,
  inverse,
  product,
  rotationX,
  rotationZ,
  scaling,
  transformDirection,
  translation,
  transpose,
  type Mat4,
} from '../optics/mat4';
import type { Plane } from '../optics/planes';
import { TAU, times } from '../optics/scalar';
import { normalize, scale, subtract, type Vec3 } from '../optics/vec3';
import { memoised } from '../render/memo';
import { skinned } from '../render/rig';
import { transformedMesh, type Mesh } from '../shapes/mesh';
import type { Warn } from './limits';
import { hasAlpha, type RawMesh } from './raw-mesh';

/** The turn that brings each axis of a file to the top. */
export const UP_AXES = {
  y: IDENTITY,
  z: rotationX(-TAU / 4),
  x: rotationZ(TAU / 4),
  '-y': rotationZ(TAU / 2),
  '-z': rotationX(TAU / 4),
  '-x': rotationZ(-TAU / 4),
};

export type UpAxis = keyof typeof UP_AXES;

/** The 26 directions from a cube's middle to its faces, edges and corners. */
const HULL_NORMALS = times(27, (i) => times(3, (axis) => (Math.floor(i / 3 ** axis) % 3) - 1) as Vec3)
  .filter((direction) => direction.some(Boolean))
  .map(normalize);

function meshOfRaw(raw: RawMesh): Mesh {
  const { position, normal, uv, tint, layer, glow, opacity, indices, joints, weights } = raw;
  const isSeenThrough = hasAlpha(raw);
  const finish = new Float32Array(position.length);
  layer.forEach((value, i) => finish.set([value, isSeenThrough ? opacity[i] : 1, glow[i]], 3 * i));
  const lightmapUv = new Float32Array(uv.length);
  return { position, normal, uv, lightmapUv, tint, finish, joints, weights, indices, hasAlpha: isSeenThrough };
}

/** A read model, ready to stand in for any level's subject. */
export class ImportedModel implements UserModel {
  readonly triangles: number;
  readonly hasAlpha: boolean;
  readonly clips: RawMesh['clips'];
  readonly up: UpAxis = 'y';
  private readonly mesh: Mesh;
  private readonly bonesAt: ((time: number) => Mat4[]) | undefined;
  private readonly surfaceAt: RawMesh['surfaceAt'];
  /** As it stands at time 0. */
  private readonly posed: Mesh;
  private readonly bounds: Bounds;
  private readonly fronts: Uint32Array;

  constructor(
    readonly name: string,
    raw: RawMesh,
    readonly paint: BaseTexture,
    maxBones: number,
    warn: Warn,
  ) {
    const mesh = meshOfRaw(raw);
    const bones = raw.bonesAt?.(0);
    this.posed = bones ? { ...skinned(mesh, bones), joints: undefined, weights: undefined } : mesh;
    const moves = bones !== undefined && bones.length <= maxBones;
    if (bones && !moves)
      warn(
        t('It stands still: it has {count} moving parts, and this GPU can take {limit}.', {
          count: bones.length,
          limit: maxBones,
        }),
      );
    this.mesh = moves ? mesh : this.posed;
    this.bonesAt = moves ? raw.bonesAt : undefined;
    this.surfaceAt = moves || !bones ? raw.surfaceAt : undefined;
    this.clips = raw.clips;
    this.hasAlpha = Boolean(mesh.hasAlpha);
    this.triangles = raw.indices.length / 3 - (raw.backs ?? 0);
    this.fronts = raw.indices.subarray(3 * (raw.backs ?? 0));
    this.bounds = boundsOf(this.posed.position);
    if (!Number.isFinite(this.longest)) throw new Error(t('some of its coordinates are not numbers.'));
    if (!this.longest) throw new Error(t('all of its vertices are at one point.'));
  }

  /** The same model with another axis up. The two have their data and their paint in common. */
  withUp(up: UpAxis): ImportedModel {
    return Object.assign(Object.create(ImportedModel.prototype), this, { up });
  }

  shape(metres: number, time: number, part?: number, isSolid = false): ReturnType<UserModel['shape']> {
    const fit = this.fit(metres);
    return {
      label: this.name,
      mesh: this.fitted(fit, part, this.surfaceAt && time, isSolid),
      paint: this.paint,
      bones: this.bonesAt?.(time).map((bone) => product(fit, bone, inverse(fit))),
    };
  }

  halfHeight(metres: number): number {
    return Math.abs(transformDirection(this.fit(metres), subtract(this.bounds.max, this.bounds.min))[1]) / 2;
  }

  hull(metres: number): Plane[] {
    return this.hullOf(this.fit(metres));
  }

  private get longest(): number {
    return Math.max(...subtract(this.bounds.max, this.bounds.min));
  }

  private fit(metres: number): Mat4 {
    return product(UP_AXES[this.up], scaling(metres / this.longest), translation(scale(centreOf(this.bounds), -1)));
  }

  private readonly fitted = memoised((fit: Mat4, part?: number, moment?: number, isSolid?: boolean): Mesh => {
    const morphed = moment === undefined ? undefined : this.surfaceAt?.(moment);
    const indices = isSolid ? this.fronts : this.mesh.indices;
    const mesh = transformedMesh({ ...this.mesh, ...morphed, moment, indices }, fit);
    if (part === undefined && !isSolid) return mesh;
    const finish = mesh.finish.map((value, i) => [part ?? value, 1, value][i % 3]);
    return { ...mesh, finish, hasAlpha: false };
  });

  private readonly hullOf = memoised((fit: Mat4): Plane[] => {
    const { position } = this.posed;
    return HULL_NORMALS.map((normal) => {
      const [x, y, z] = transformDirection(transpose(fit), normal);
      let farthest = -Infinity;
      for (let i = 0; i < position.length; i += 3)
        farthest = Math.max(farthest, x * position[i] + y * position[i + 1] + z * position[i + 2]);
      return [...normal, -(farthest + normal[0] * fit[12] + normal[1] * fit[13] + normal[2] * fit[14])];
    });
  });
}
