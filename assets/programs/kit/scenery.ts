import { boundsOf } from '../../../src/optics/bounds';
import { IDENTITY, product, rotationY, transformPoint, translation, type Mat4 } from '../../../src/optics/mat4';
import { radians } from '../../../src/optics/scalar';
import { length, type Vec3 } from '../../../src/optics/vec3';
import type { Collider } from '../../../src/player/colliders';
import { transformed, type Patch, type Shape } from '../../../src/shapes/patch';
import type { Tile } from './image';

export interface Surface {
  tile: Tile;
  /** How far the tile spans before it repeats. Left out, it is stretched once over each patch. */
  metres?: number;
  /** Swaps the tile's axes, to turn a grain. */
  turned?: boolean;
  tint?: Vec3;
  /** Varies the tint from vertex to vertex, by where each is in the level. It may only darken. */
  shadeAt?: (point: Vec3) => Vec3;
  gloss?: number;
  emission?: number;
  /** The fraction of baked light that it passes on, where its paint does not tell, as with a mirror. */
  bounces?: Vec3;
  /** Lightmap texels to the metre, relative to other surfaces. At 0 it has no baked light. */
  detail?: number;
  /** With no detail, it takes the baked light of the piece that it surrounds, as leaves do of their crown. */
  borrowsLight?: boolean;
  /** Baked light passes through it, and its glow lights nothing. */
  ghost?: boolean;
}

export interface Piece {
  group: string;
  patch: Patch;
  surface: Surface;
}

/** A fixed light that exists only in the lightmap. */
export interface Lamp {
  at: Vec3;
  colour: Vec3;
  radius: number;
}

/** Collects the still part of a level: shapes, what they are made of, colliders and lamps. */
export class Scenery {
  readonly pieces: Piece[] = [];
  readonly colliders: Collider[] = [];
  readonly lamps: Lamp[] = [];
  private placement: Mat4 = IDENTITY;
  private groupName = 'scenery';

  /** What `build` adds becomes one named mesh, which is culled as a whole. */
  group(name: string, build: () => void): void {
    const outer = this.groupName;
    this.groupName = name;
    build();
    this.groupName = outer;
  }

  within(placement: Mat4, build: () => void): void {
    const outer = this.placement;
    this.placement = product(outer, placement);
    build();
    this.placement = outer;
  }

  at(position: Vec3, yawDegrees: number, build: () => void): void {
    this.within(product(translation(position), rotationY(radians(yawDegrees))), build);
  }

  add(shape: Shape, surface: Surface, at: Vec3 = [0, 0, 0]): void {
    const placed = transformed(shape, product(this.placement, translation(at)));
    this.pieces.push(...placed.map((patch) => ({ group: this.groupName, patch, surface })));
  }

  /** Adds a shape that the player cannot walk through. */
  solid(shape: Shape, surface: Surface, at: Vec3 = [0, 0, 0], outline: 'square' | 'round' = 'square'): void {
    this.add(shape, surface, at);
    this.block(shape, at, outline);
  }

  /** Adds only the collider around a shape. */
  block(shape: Shape, at: Vec3 = [0, 0, 0], outline: 'square' | 'round' = 'square'): void {
    const { min, max } = boundsOf(shape.flatMap((patch) => patch.points.flat()));
    const m = product(this.placement, translation(at));
    const size = length(m.slice(0, 3) as Vec3);
    const [halfX, halfZ] = [0, 2].map((axis) => (size * (max[axis] - min[axis])) / 2);
    const [x, bottom, z] = transformPoint(m, [(min[0] + max[0]) / 2, min[1], (min[2] + max[2]) / 2]);
    const round = outline === 'round';
    this.colliders.push({
      centre: [x, z],
      halfSize: round ? [0, 0] : [halfX, halfZ],
      yaw: Math.atan2(m[8], m[0]),
      radius: round ? Math.max(halfX, halfZ) : 0,
      bottom,
      top: bottom + size * (max[1] - min[1]),
    });
  }

  lamp(at: Vec3, colour: Vec3, radius = 0.12): void {
    this.lamps.push({ at: transformPoint(this.placement, at), colour, radius });
  }
}
