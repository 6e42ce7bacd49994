// A room of rectangles and balls, small enough to trace without a BVH. room.glsl is its twin.
import { fresnelExact } from '../../src/optics/fresnel';
import { reflect, refractSnell } from '../../src/optics/refraction';
import { along, cross, dot, length, normalize, scale, subtract, type Vec3 } from '../../src/optics/vec3';

/** A one-sided matt rectangle. Its normal is u × v. */
export interface Wall {
  name: string;
  corner: Vec3;
  u: Vec3;
  v: Vec3;
  reflectance: Vec3;
  /** The radiance that it gives off. */
  emission?: Vec3;
}

/** A perfect mirror, or glass if it has an index. */
export interface Ball {
  centre: Vec3;
  radius: number;
  ior?: number;
}

export interface Room {
  walls: Wall[];
  balls: Ball[];
}

export interface WallHit {
  wall: number;
  /** In 0..1 along the wall's edges. */
  s: number;
  t: number;
  point: Vec3;
  backFace: boolean;
}

export const normalOfWall = ({ u, v }: Wall): Vec3 => normalize(cross(u, v));
export const areaOf = ({ u, v }: Wall): number => length(cross(u, v));
export const pointOn = ({ corner, u, v }: Wall, s: number, t: number): Vec3 => along(along(corner, u, s), v, t);

/** A stretch of a light's path, for whoever wants to draw it. */
export type OnSegment = (from: Vec3, direction: Vec3, metres: number) => void;

/** Follows a ray past mirrors and glass, choosing by Fresnel's odds, to the wall where it ends. */
export function wallFinder({
  walls,
  balls,
}: Room): (origin: Vec3, ray: Vec3, random: () => number, onSegment?: OnSegment) => WallHit | null {
  const planes = walls.map((wall) => ({
    corner: wall.corner,
    normal: normalOfWall(wall),
    u: scale(wall.u, 1 / dot(wall.u, wall.u)),
    v: scale(wall.v, 1 / dot(wall.v, wall.v)),
  }));
  return (origin, ray, random, onSegment) => {
    for (let bounce = 0; bounce < 12; bounce++) {
      let nearest = Infinity;
      let hit = null as WallHit | null;
      let ball = null as Ball | null;
      for (let wall = 0; wall < planes.length; wall++) {
        const { corner, normal, u, v } = planes[wall];
        const metres = (dot(corner, normal) - dot(origin, normal)) / dot(ray, normal);
        if (!(metres > 1e-6 && metres < nearest)) continue;
        const s = dot(origin, u) + metres * dot(ray, u) - dot(corner, u);
        const t = dot(origin, v) + metres * dot(ray, v) - dot(corner, v);
        if (s < 0 || s > 1 || t < 0 || t > 1) continue;
        nearest = metres;
        hit = { wall, s, t, point: along(origin, ray, metres), backFace: dot(ray, normal) > 0 };
      }
      for (const each of balls) {
        const offset = subtract(origin, each.centre);
        const b = dot(offset, ray);
        const root = Math.sqrt(b * b - dot(offset, offset) + each.radius ** 2);
        const metres = -b - root > 1e-6 ? -b - root : root - b;
        if (metres > 1e-6 && metres < nearest) {
          nearest = metres;
          ball = each;
        }
      }
      onSegment?.(origin, ray, nearest);
      if (!ball) return hit;
      origin = along(origin, ray, nearest);
      const outward = normalize(subtract(origin, ball.centre));
      const entering = dot(ray, outward) < 0;
      const N = scale(outward, entering ? 1 : -1);
      const eta = ball.ior && (entering ? 1 / ball.ior : ball.ior);
      ray = (eta && random() >= fresnelExact(-dot(ray, N), eta) && refractSnell(ray, N, eta)) || reflect(ray, N);
    }
    return null;
  };
}
