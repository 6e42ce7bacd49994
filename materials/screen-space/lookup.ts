import { t } from '../../src/language/t';
import { transform } from '../../src/optics/mat4';
import { heightAbove, normalOf } from '../../src/optics/planes';
import { along, dot, subtract, type Vec3 } from '../../src/optics/vec3';
import type { Target } from '../../src/render/target';
import type { Lookup } from '../../src/render/trick';
import { directionAt, NEAR, type View } from '../../src/render/view';
import type { World } from '../../src/render/world';
import { nearest } from '../../src/trace/ray-tree';
import { solidOf } from '../../src/trace/solids';
import type { DepthScale } from '../depth/linear-depth';

export type ScreenLookup = (from: Vec3, R: Vec3) => Lookup;

// As in march.glsl.
const STEPS = 100;
const THICKNESS = 0.1;
const REACH = 200;

/** For the ray probe: the twin of march.glsl, which casts a ray from the eye where that reads a depth. */
export const marchLookup =
  (target: Target, view: View, world: World, { depthPlane, depthRange }: DepthScale): ScreenLookup =>
  (from, direction) => {
    const solids = world.things.map(solidOf);
    const onScreen = (point: Vec3): Vec3 => {
      const [x, y, , w] = transform(view.viewProjection, [...point, 1]);
      return [(1 + x / w) / 2, (1 + y / w) / 2, 1 / w];
    };
    const towardEye = Math.max(-dot(normalOf(depthPlane), direction), 1e-6);
    const metres = Math.min(REACH, (heightAbove(depthPlane, from) - NEAR) / towardEye);
    const start = onScreen(from);
    const ray = subtract(onScreen(along(from, direction, metres)), start);
    const toEdge = (axis: number): number => Math.abs((Number(ray[axis] >= 0) - start[axis]) / ray[axis]);
    const stride = Math.min(1, toEdge(0), toEdge(1)) / STEPS;
    for (let i = 1; i <= STEPS; i++) {
      const [u, v, nearness] = along(start, ray, i * stride);
      const seen = nearest(solids, view.eye, directionAt(view, [u, 1 - v]));
      const behind = 1 / nearness - Math.min(seen ? heightAbove(depthPlane, seen.point) : Infinity, depthRange);
      const thickness = THICKNESS + Math.abs(1 / nearness - 1 / (nearness - stride * ray[2]));
      if (behind > 0 && behind < thickness) return { name: target.name, from, direction, map: { target, uv: [u, v] } };
    }
    return { name: t('Not on the screen'), from, direction };
  };
