import { DECK, POOL, STAIRS, STEPS } from '../../../levels/pool/layout';
import { rgb } from '../../../src/optics/colour';
import { rotationY } from '../../../src/optics/mat4';
import { TAU, times } from '../../../src/optics/scalar';
import type { Vec2, Vec3 } from '../../../src/optics/vec3';
import { insideOut, polygon, transformed, type Shape } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, lathe, panel, slab } from '../../../src/shapes/solids';
import { column, profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const [HALF_WIDTH, DEPTH, HALF_LENGTH] = POOL;
const COPING = 0.45;
const COLUMN_HEIGHT = 3.3;
/** From the columns to the wall behind them. */
export const PORTICO = 3;

/** Four rectangles that fill the space between an inner and an outer one. */
function frame([x, z]: Vec2, [x0, x1]: Vec2, [z0, z1]: Vec2): [Vec2, Vec2][] {
  return [[[x0, x1], [z0, -z]], [[x0, x1], [z, z1]], [[x0, -x], [-z, z]], [[x, x1], [-z, z]]]; // prettier-ignore
}

export function deck(scenery: Scenery): void {
  const x = HALF_WIDTH + COPING;
  const z = HALF_LENGTH + COPING;
  for (const [across, along] of frame([x, z], [-9, 9], [-10, 8.9]))
    scenery.add(slab(across, along, DECK), surfaces.paving);
  frame([HALF_WIDTH, HALF_LENGTH], [-x, x], [-z, z]).forEach(([across, along], i) =>
    scenery.add(slab(across, along, DECK), { ...surfaces.coping, turned: i > 1 }),
  );
  for (const [across, along] of frame([HALF_WIDTH, HALF_LENGTH], [-10, 10], [-11, 10]))
    scenery.block([...slab(across, along, -DEPTH - 1), ...slab(across, along, DECK)]);
}

/** The level draws the basin and the water itself. These stand in for them, to catch and bounce light. */
export function basin(scenery: Scenery): void {
  scenery.group('water', () =>
    scenery.add(slab([-HALF_WIDTH, HALF_WIDTH], [-HALF_LENGTH, HALF_LENGTH]), {
      ...surfaces.tiles,
      tint: [0.3, 0.7, 0.8],
      detail: 1.3,
    }),
  );
  scenery.group('basin', () =>
    scenery.add(insideOut(box([2 * HALF_WIDTH, DECK, 2 * HALF_LENGTH]).slice(0, 4)), surfaces.tiles),
  );
  scenery.block(box([2 * HALF_WIDTH, 1, 2 * HALF_LENGTH]), [0, -DEPTH - 1, 0]);
  for (const { y, z } of STEPS)
    scenery.block(box([2 * HALF_WIDTH, y + DEPTH, STAIRS.run]), [0, -DEPTH, z + STAIRS.run / 2]);
}

const arched = (half: number, spring: number, z: number): Shape =>
  polygon([[-half, 0, z], [half, 0, z], ...times(11, (i): Vec3 => [half * Math.cos((i * TAU) / 20), spring + half * Math.sin((i * TAU) / 20), z])]); // prettier-ignore

/** Its sill is on the origin. A door here would look like a way to another level. */
function shutteredWindow(scenery: Scenery): void {
  const stone = { ...surfaces.marble, detail: 0.6 };
  scenery.add(arched(0.68, 1.1, 0.03), stone);
  scenery.add(arched(0.54, 1.1, 0.05), surfaces.shutter);
  scenery.add(box([0.05, 1.7, 0.04]), stone, [0, 0, 0.045]);
  scenery.add(box([1.24, 0.05, 0.05]), stone, [0, 1.075, 0.045]);
  scenery.add(box([1.5, 0.1, 0.36]), stone, [0, -0.1, 0]);
}

/** A lit lantern on a bracket, which leaves the wall at the origin. */
function wallLantern(scenery: Scenery): void {
  const iron = { ...surfaces.teak, tint: rgb(0x383030), detail: 0, ghost: true };
  scenery.add(box([0.05, 0.05, 0.36]), iron, [0, 0, 0.18]);
  scenery.add(creasedLathe(profile(0, 0, 0.19, 0, 0.03, 0.14), 4), iron, [0, -0.14, 0.32]);
  scenery.add(creasedLathe(profile(0, -0.05, 0.11, 0, 0, 0), 4), iron, [0, -0.44, 0.32]);
  scenery.add(
    cylinder(0.09, 0.3, 4, 0.14),
    { ...iron, tile: surfaces.whitewash.tile, tint: rgb(0xffd090), emission: 2.5 },
    [0, -0.44, 0.32],
  );
  scenery.lamp([0, -0.3, 0.75], rgb(0xffd8a8, 0.7), 0.25);
}

interface Colonnade {
  columns: number;
  spacing: number;
  wall: Surface;
  overrun: Vec2;
  /** The length of the beam on the columns, where it must reach past them. */
  beam?: number;
  /** Where along the wall they hang. */
  lanterns?: number[];
}

/**
 * A roofed row of columns along x at z = 0, facing +z, with a wall behind. It stands on the deck. An end that overruns
 * the columns by a portico or more is a corner, where its roof meets the next in a valley.
 */
export function colonnade(scenery: Scenery, { columns, spacing, ...rest }: Colonnade): void {
  const span = (columns - 1) * spacing;
  const { wall, overrun, beam = span + 0.6, lanterns = [] } = rest;
  const left = -span / 2 - overrun[0];
  const right = span / 2 + overrun[1];
  const length = right - left;
  const middle = (left + right) / 2;
  for (let i = 0; i < columns; i++)
    scenery.at([i * spacing - span / 2, 0, 0], 0, () => column(scenery, COLUMN_HEIGHT, 0.22, surfaces.marble));
  scenery.add(box([beam, 0.5, 0.52]), surfaces.whitewash, [0, COLUMN_HEIGHT, 0]);
  scenery.add(panel(beam, 0.16), surfaces.shutter, [0, COLUMN_HEIGHT + 0.26, 0.265]);

  const eaves = COLUMN_HEIGHT + 0.5;
  const top = COLUMN_HEIGHT + 1.7;
  const [leftValley, rightValley] = overrun.map((metres) => (metres >= PORTICO ? PORTICO + 0.55 : 0));
  const from = left + leftValley;
  const to = right - rightValley;
  const slope = (lift: number): Shape => polygon([[from, eaves + lift - 0.15, 0.55], [to, eaves + lift - 0.15, 0.55], [right, top + lift, -PORTICO], [left, top + lift, -PORTICO]]); // prettier-ignore
  scenery.add(slope(0.12), surfaces.roof);
  scenery.add(insideOut(slope(0)), { ...surfaces.teak, tint: surfaces.whitewash.tint, detail: 0.4 });
  scenery.add(panel(to - from, 0.12), surfaces.terracotta, [(from + to) / 2, eaves - 0.09, 0.55]);

  // Of two walls that meet, one fills the corner.
  const filling = leftValley ? 0.4 : 0;
  scenery.add(box([length + filling, top + 0.7, 0.4]), wall, [middle - filling / 2, 0, -PORTICO - 0.2]);
  scenery.add(box([length + filling + 0.1, 0.12, 0.6]), { ...surfaces.terracotta, detail: 0.3 }, [
    middle - filling / 2,
    top + 0.7,
    -PORTICO - 0.2,
  ]);
  scenery.add(panel(length, 0.9), surfaces.dado, [middle, 0.45, 0.01 - PORTICO]);
  for (let i = 1; i < columns - 1; i += 2) {
    scenery.at([(i + 0.5) * spacing - span / 2, 1.2, -PORTICO], 0, () => shutteredWindow(scenery));
  }
  for (const x of lanterns) scenery.at([x, 2.9, -PORTICO], 0, () => wallLantern(scenery));
}

/** A stone rail along x, on the deck. */
export function balustrade(scenery: Scenery, length: number): void {
  const baluster = lathe(profile(0.06, 0, 0.11, 0.2, 0.05, 0.55, 0.08, 0.72), 6);
  const count = Math.round(length / 0.45);
  scenery.add(box([length, 0.14, 0.3]), surfaces.marble);
  scenery.add(box([length, 0.12, 0.32]), surfaces.marble, [0, 0.86, 0]);
  for (let i = 0; i < count; i++)
    scenery.add(transformed(baluster, rotationY(i)), { ...surfaces.marble, detail: 0.7 }, [
      (i + 0.5) * (length / count) - length / 2,
      0.14,
      0,
    ]);
}
