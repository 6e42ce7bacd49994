import { lerp, modulo } from '../../../src/optics/scalar';
import { along, cross, dot, normalize, scale, subtract, type Vec2, type Vec3 } from '../../../src/optics/vec3';
import { BRASS, CRIMSON, LACQUER, LINEN, STEEL, TEMPERED_STEEL, TRIM } from './palette';
import { circle, type Detail, type Part } from './part';
import { FOREARM_DIRECTION, GRIP_LEAN_RADIANS, onHand, THUMB_DIRECTION } from './skeleton';
import { loft } from '../kit/surface/loft';
import { mirrorX, type Finish, type Surface } from '../kit/surface/shell';

const BLADE_LENGTH = 0.82;
const GUARD = 0.068;

/** Sword space: x towards the cutting edge, y along the sword, z out of the flat. */
interface Placement {
  origin: Vec3;
  edge: Vec3;
  tip: Vec3;
}

const cos = Math.cos(GRIP_LEAN_RADIANS);
const sin = Math.sin(GRIP_LEAN_RADIANS);
const IN_FIST: Placement = {
  origin: mirrorX(onHand(0.083, -0.014, 0)),
  edge: mirrorX(along(scale(FOREARM_DIRECTION, cos), THUMB_DIRECTION, -sin)),
  tip: mirrorX(along(scale(THUMB_DIRECTION, cos), FOREARM_DIRECTION, sin)),
};

const DOWN_THE_BACK = normalize([0.6, -0.8, -0.02]);
const ON_BACK: Placement = {
  origin: [-0.25, 1.69, -0.135],
  edge: normalize(cross(DOWN_THE_BACK, [0, 0, 1])),
  tip: DOWN_THE_BACK,
};

/** How far the sword has curved away from its edge at `y`. */
const curve = (y: number): number => -0.1 * Math.max(0, y) ** 2;

/** A section's place along the sword, its half width and half thickness, and its shift towards the edge. */
type Rib = [y: number, halfWidth: number, halfThickness: number, shift?: number];

function shaped(placement: Placement, section: Vec2[], ribs: Rib[], creaseDegrees?: number): Surface {
  const { origin, edge, tip } = placement;
  const flat = cross(edge, tip);
  const rings = ribs.map(([y, halfWidth, halfThickness, shift = 0]) =>
    section.map(([u, v]) =>
      along(along(along(origin, tip, y), edge, curve(y) + shift + u * halfWidth), flat, v * halfThickness),
    ),
  );
  return loft(rings, creaseDegrees);
}

/** A point's x and y in sword space, with the curve taken out. */
function straightened({ origin, edge, tip }: Placement, point: Vec3): Vec2 {
  const y = dot(subtract(point, origin), tip);
  return [dot(subtract(point, origin), edge) - curve(y), y];
}

const BLADE_SECTION: Vec2[] = [
  [1, 0],
  [-0.3, 1],
  [-1, 0],
  [-0.3, -1],
];

function bladeFinish([x, y]: Vec2): Finish {
  if (y < GUARD + 0.04) return BRASS;
  return x > 0.004 + 0.003 * Math.sin(110 * y) ? TEMPERED_STEEL : STEEL;
}

/** Cord crossed over pale ray skin, which shows in diamonds. */
function gripFinish([x, y]: Vec2): Finish {
  if (y < -0.172) return BRASS;
  return Math.abs(x) / 0.011 + Math.abs(modulo(y / 0.03, 1) - 0.5) / 0.36 < 1 ? LINEN : TRIM;
}

function scabbardFinish([, y]: Vec2): Finish {
  if (y < 0.035 || y > BLADE_LENGTH - 0.03) return BRASS;
  return y > 0.1 && y < 0.2 && modulo(y, 0.02) > 0.003 ? CRIMSON : LACQUER;
}

export function katana(detail: Detail): Part[] {
  const bladeRibs = detail([0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.92], [0, 0.5, 0.92]).map((t): Rib => [
    GUARD + t * BLADE_LENGTH,
    lerp(0.024, 0.02, t),
    0.008,
  ]);
  const point: Rib[] = [
    [GUARD + 0.97 * BLADE_LENGTH, 0.012, 0.004, -0.006],
    [GUARD + BLADE_LENGTH, 0.001, 0.0006, -0.019],
  ];
  const blade = shaped(IN_FIST, BLADE_SECTION, [...bladeRibs, ...point.slice(detail(0, 1))], 22);
  const guard = shaped(IN_FIST, circle(detail(16, 6)), [
    [GUARD - 0.006, 0.052, 0.044],
    [GUARD + 0.006, 0.052, 0.044],
  ]);
  const grip = shaped(IN_FIST, circle(detail(10, 4)), [
    [-0.195, 0.02, 0.016],
    [GUARD, 0.019, 0.015],
  ]);
  const held = (surface: Surface, finish: (uv: Vec2) => Finish): Part => ({
    ...surface,
    finishAt: (p) => finish(straightened(IN_FIST, p)),
    weightsAt: () => ({ handR: 1 }),
  });
  return [held(blade, bladeFinish), held(guard, () => BRASS), held(grip, gripFinish)];
}

export function scabbard(detail: Detail): Part {
  const ribs = detail([0, 0.2, 0.4, 0.6, 0.8, 1], [0, 0.5, 1]).map((t): Rib => [
    t * (BLADE_LENGTH + 0.02),
    lerp(0.029, 0.024, t),
    0.017,
  ]);
  return {
    ...shaped(ON_BACK, circle(detail(12, 4)), ribs, 65),
    finishAt: (p, normal) => {
      const [x, y] = straightened(ON_BACK, p);
      const inMouth =
        dot(normal, ON_BACK.tip) < -0.9 && Math.abs(x) < 0.02 && Math.abs(p[2] - ON_BACK.origin[2]) < 0.007;
      return inMouth ? TRIM : scabbardFinish([x, y]);
    },
    weightsAt: () => ({ chest: 1 }),
  };
}
