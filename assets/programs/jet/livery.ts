// A display team's colours: white and deep blue, with red-orange chevrons that point the way it flies.

import { rgb } from '../../../src/optics/colour';
import { lerp, modulo, smoothstep, TAU } from '../../../src/optics/scalar';
import { mix, scale, type Vec3 } from '../../../src/optics/vec3';
import type { Finish } from '../kit/surface/shell';
import { INTAKE, INTAKE_RAKE, NOZZLE } from './hull';
import { FIN, coordinatesOn, STRAKE, TAILPLANE, WING, type Planform } from './wings';

const PAINT_GLOSS = 0.45;
const WHITE: Finish = { colour: rgb(0xf3f4f2), gloss: PAINT_GLOSS };
export const BLUE: Finish = { colour: rgb(0x12308a), gloss: PAINT_GLOSS };
const ORANGE: Finish = { colour: rgb(0xf2441a), gloss: PAINT_GLOSS };
const GLASS: Finish = { colour: rgb(0x0b1622), gloss: 1 };
const SOOT: Finish = { colour: rgb(0x08080a), gloss: 0.1 };
const TITANIUM: Finish = { colour: rgb(0x77747a), gloss: 0.7 };

const SEAM_HALF_WIDTH = 0.012;

/** The finish, darkened if any of the distances puts the point on a panel line. */
const seamed = (finish: Finish, ...distances: number[]): Finish =>
  distances.some((distance) => Math.abs(distance) < SEAM_HALF_WIDTH)
    ? { colour: scale(finish.colour, 0.42), gloss: 0.25 }
    : finish;

/** The first finish whose limit `value` is under, or else `beyond`. */
const striped = (value: number, stripes: [limit: number, finish: Finish][], beyond: Finish): Finish =>
  stripes.find(([limit]) => value < limit)?.[1] ?? beyond;

const BULKHEADS = [5.55, 1.2, -0.5, -2.2, -3.9, -5.3];

export function fuselageFinish([x, y, z]: Vec3): Finish {
  const cheatLine = y - lerp(-0.3, -0.02, smoothstep(7, 2, z));
  const flank = striped(
    cheatLine,
    [
      [-0.16, BLUE],
      [-0.11, WHITE],
      [0.02, ORANGE],
    ],
    WHITE,
  );
  const antiGlare = y > 0 && z > 3 && Math.abs(x) < 0.36 * Math.sqrt(Math.max(0, (6.1 - z) / 1.6));
  const finish = z > 6.3 ? ORANGE : antiGlare ? BLUE : flank;
  return seamed(finish, ...BULKHEADS.map((at) => z - at), z < 1.2 ? Math.abs(x) - 0.62 : 1);
}

export function canopyFinish([x, y, z]: Vec3): Finish {
  const aboveSill = y - lerp(0.64, 0.33, smoothstep(2.6, 5.3, z));
  const aheadOfArch = z - 2.05 + 0.5 * (y - 0.6);
  const onBow = Math.abs(z - 4.05 + 0.35 * (y - 0.6)) < 0.045;
  if (aboveSill > 0 && aheadOfArch > 0) return onBow ? WHITE : GLASS;
  if (aboveSill > -0.05 && aheadOfArch > -0.09) return WHITE;
  const arrow = z < 1.4 && Math.abs(x) < 0.13 * smoothstep(1.4, -0.6, z);
  return seamed(arrow ? ORANGE : BLUE, ...BULKHEADS.map((at) => z - at));
}

export function nacelleFinish([x, y, z]: Vec3, normal: Vec3): Finish {
  const behindLip = INTAKE.z + INTAKE_RAKE * (y - INTAKE.y) - z;
  const inDuct = ((x - INTAKE.x) / 0.34) ** 4 + ((y - INTAKE.y) / 0.37) ** 4 < 1.12;
  if (behindLip < 0.9 && inDuct && (behindLip > 0.02 || normal[2] < 0.5)) return SOOT;
  if (z < -5.55) return TITANIUM;
  const flank = striped(
    y,
    [
      [-0.42, BLUE],
      [-0.36, WHITE],
      [-0.2, ORANGE],
    ],
    WHITE,
  );
  return seamed(behindLip < 0.35 ? ORANGE : flank, ...BULKHEADS.slice(2).map((at) => z - at));
}

export function nozzleFinish([x, y, z]: Vec3): Finish {
  const across = x - NOZZLE.x;
  const up = y - NOZZLE.y;
  const radius = Math.hypot(across, up);
  if (radius < NOZZLE.radius) return Math.abs(radius - 0.2) < 0.025 ? { ...SOOT, colour: rgb(0x3a2c26) } : SOOT;
  const petal = modulo((20 * Math.atan2(across, up)) / TAU + 0.5, 1) - 0.5;
  const scorched = mix(TITANIUM.colour, rgb(0x3d3238), smoothstep(-6.1, -6.9, z));
  return seamed({ ...TITANIUM, colour: scorched }, z + 6.25, z < -6.25 ? (petal * TAU * radius) / 20 : 1);
}

/** Distances to the lines round a control surface behind `hinge`, which is parted at the fractions `cuts` of the span. */
function controlSeams(planform: Planform, point: Vec3, hinge: number, cuts: number[]): number[] {
  const { span, chord, spanMetres, chordMetres } = coordinatesOn(planform, point);
  const ends = chord > hinge ? cuts.map((cut) => (span - cut) * spanMetres) : [];
  return [(chord - hinge) * chordMetres, 0.75 * (chord - 0.13) * chordMetres, ...ends];
}

const wingField = ([x, , z]: Vec3): Finish =>
  striped(
    x + 0.55 * z,
    [
      [0.55, WHITE],
      [1.05, ORANGE],
      [1.25, WHITE],
    ],
    BLUE,
  );

export function wingFinish(point: Vec3): Finish {
  const { chord, chordMetres } = coordinatesOn(WING, point);
  const tip = striped(
    point[0],
    [
      [4.15, wingField(point)],
      [4.3, WHITE],
    ],
    ORANGE,
  );
  return seamed(
    point[0] > STRAKE.tip[0] && chord * chordMetres < 0.16 ? WHITE : tip,
    ...controlSeams(WING, point, 0.78, [0.2, 0.55, 0.9]),
  );
}

export function strakeFinish(point: Vec3): Finish {
  const { chord, chordMetres } = coordinatesOn(STRAKE, point);
  return chord * chordMetres < 0.35 ? WHITE : wingField(point);
}

export function tailplaneFinish(point: Vec3): Finish {
  const { span, chord, chordMetres } = coordinatesOn(TAILPLANE, point);
  return chord * chordMetres < 0.12
    ? WHITE
    : striped(
        span,
        [
          [0.68, BLUE],
          [0.75, WHITE],
        ],
        ORANGE,
      );
}

export function finFinish(point: Vec3): Finish {
  const [, y, z] = point;
  const flash = y + 0.42 * (z + 4.6);
  const field = striped(
    flash,
    [
      [0.75, BLUE],
      [0.87, WHITE],
      [1.2, ORANGE],
      [1.32, WHITE],
    ],
    BLUE,
  );
  return seamed(
    striped(
      y,
      [
        [2.22, field],
        [2.32, WHITE],
      ],
      ORANGE,
    ),
    ...controlSeams(FIN, point, 0.72, [0.15, 0.8]),
  );
}

export const railFinish = ([, , z]: Vec3): Finish => (z > -1.75 ? ORANGE : WHITE);
