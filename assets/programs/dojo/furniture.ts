import { BOARD, BOARD_SIZE, LANTERN_TRACK, STANDING_MIRROR_SIZE, STANDING_MIRRORS } from '../../../levels/ninja/layout';
import { rgb } from '../../../src/optics/colour';
import { originOf, scaling } from '../../../src/optics/mat4';
import type { Vec3 } from '../../../src/optics/vec3';
import { insideOut, moved, sheet, transformed, type Shape } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, panel, rod } from '../../../src/shapes/solids';
import { dowel, lying, profile, vase } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { RIDGE } from './hall';
import { loose, surfaces } from './surfaces';

export function banner(scenery: Scenery, x: number, cloth: Surface): void {
  scenery.solid(
    sheet(6, 3, (u, v) => [x + 0.95 * (u - 0.5), 0.75 + 2.9 * v, 0.26 + 0.035 * (1 - v) * Math.sin(9 * u + x)]),
    cloth,
  );
  scenery.add(dowel([x - 0.58, 3.66, 0.26], [x + 0.58, 3.66, 0.26], 0.03), surfaces.gold);
  for (const side of [-0.4, 0.4])
    scenery.add(rod([x + side, 3.66, 0.26], [x + side, 4.3, 0.15], 0.008, 4), surfaces.lacquer);
}

const barrel = (radius: number, height: number): Shape =>
  lathe(
    profile(
      0.82 * radius,
      0,
      0.96 * radius,
      0.25 * height,
      radius,
      0.5 * height,
      0.96 * radius,
      0.75 * height,
      0.82 * radius,
      height,
    ),
    22,
  );

export function drum(scenery: Scenery): void {
  const onStand = (shape: Shape): Shape => moved(lying(shape), [0, 1.15, -0.45]);
  scenery.add(onStand(barrel(0.62, 0.9)), { ...surfaces.post, tint: rgb(0xa8482a), gloss: 0.5 });
  scenery.add(onStand([...disc(0.51, 22, 0.9), ...insideOut(disc(0.51, 22))]), surfaces.hide);
  scenery.add(onStand(disc(0.2, 22, 0.905)), surfaces.vermilion);
  for (const z of [-0.28, 0.28]) {
    for (const x of [-1, 1]) scenery.add(rod([0.55 * x, 0, z], [0.3 * x, 0.72, z], 0.05), surfaces.lacquer);
    scenery.add(box([0.95, 0.07, 0.07]), surfaces.lacquer, [0, 0.25, z]);
  }
  scenery.block(box([1.2, 1.75, 0.9]));
}

export function weaponRack(scenery: Scenery): void {
  for (const x of [-0.85, 0.85]) scenery.add(box([0.08, 1.5, 0.3]), surfaces.lacquer, [x, 0, 0]);
  for (const y of [0.1, 1.3]) scenery.add(box([1.7, 0.06, 0.2]), surfaces.lacquer, [0, y, 0]);
  for (let i = 0; i < 6; i++) {
    const x = 0.27 * (i - 2.5);
    const top = 1.9 + 0.25 * (i % 3);
    scenery.add(rod([x, 0.16, 0.06], [x, top, -0.04], 0.02), i % 2 ? surfaces.vermilion : surfaces.paleWood);
    if (i % 2) scenery.add(rod([x, top, -0.04], [x, top + 0.36, -0.06], 0.04, 4, 0), surfaces.steel);
  }
  scenery.block(box([1.8, 2, 0.35]));
}

export function trainingPost(scenery: Scenery): void {
  scenery.solid(box([0.6, 0.1, 0.6]), surfaces.lacquer);
  scenery.solid(cylinder(0.15, 1.75), surfaces.paleWood, [0, 0, 0], 'round');
  scenery.add(cylinder(0.17, 0.3), surfaces.hide, [0, 1.38, 0]);
  for (const [x, y] of [[-0.16, 1.3], [0.16, 1.26], [0, 0.95]]) scenery.add(rod([0, y, 0], [x, y + 0.04, 0.5], 0.035), surfaces.paleWood); // prettier-ignore
}

export function floorLamp(scenery: Scenery): void {
  scenery.add(box([0.36, 0.62, 0.36]), { ...surfaces.lanternPaper, tint: rgb(0xffc680), emission: 3.2 }, [0, 0.32, 0]);
  for (const x of [-0.19, 0.19])
    for (const z of [-0.19, 0.19]) scenery.add(box([0.04, 1, 0.04]), loose(surfaces.lacquer), [x, 0, z]);
  for (const y of [0.29, 0.93]) scenery.add(box([0.41, 0.04, 0.41]), loose(surfaces.lacquer), [0, y, 0]);
  scenery.lamp([0, 0.65, 0], rgb(0xffb266, 0.75));
  scenery.block(box([0.42, 1, 0.42]));
}

export function vaseOnStand(scenery: Scenery): void {
  // A mirror clips the lowest 2 mm of what stands on it. This underside is above that, and closes the slit.
  scenery.add([...cylinder(0.3, 0.14, 16), ...insideOut(disc(0.3, 16, 0.004))], surfaces.lacquer);
  scenery.solid(vase(1.15, 20), surfaces.porcelain, [0, 0.14, 0], 'round');
}

/** A paper lantern about the origin. The level tints and moves copies of it. */
export function lantern(scenery: Scenery): void {
  const paper = lathe(profile(0.07, -0.2, 0.14, -0.15, 0.18, -0.06, 0.18, 0.06, 0.14, 0.15, 0.07, 0.2), 12);
  scenery.add(paper, surfaces.lanternPaper);
  for (const y of [-0.235, 0.195])
    scenery.add([...cylinder(0.08, 0.04, 8), ...insideOut(disc(0.08, 8))], loose(surfaces.lacquer), [0, y, 0]);
  scenery.add(rod([0, -0.42, 0], [0, -0.23, 0], 0.022, 5, 0.005), { ...loose(surfaces.hide), emission: 0.6 });
  lanternCord(scenery, 1.58);
}

/** From the top of a lantern about the origin, up to this height. */
export function lanternCord(scenery: Scenery, top: number): void {
  scenery.add(rod([0, 0.23, 0], [0, top, 0], 0.011, 3), { ...loose(surfaces.hide), emission: 0.6 });
}

/** The ring that the lanterns run on. It hangs from the ridge by four ropes. */
export function lanternTrack(scenery: Scenery): void {
  const { radius, height } = LANTERN_TRACK;
  const inner = radius - 0.07;
  const outer = radius + 0.07;
  const ring = creasedLathe(profile(inner, 0, outer, 0, outer, 0.2, inner, 0.2, inner, 0), 24);
  scenery.add(ring, { ...surfaces.paleWood, detail: 0.5 }, [0, height, 0]);
  const rope = rod([0, height + 0.15, radius], [0, RIDGE - 0.4, 0], 0.03, 4);
  for (const yaw of [45, 135, 225, 315]) scenery.at([0, 0, 0], yaw, () => scenery.add(rope, surfaces.rope));
}

/** Four bars around a rectangle about the origin, and a back. */
function frame(scenery: Scenery, [width, height]: number[], bar: number, surface: Surface, back: Surface): void {
  for (const side of [-1, 1]) {
    scenery.add(box([width + 2 * bar, bar, 0.1]), surface, [0, (side * (height + bar)) / 2 - bar / 2, -0.01]);
    scenery.add(box([bar, height, 0.1]), surface, [(side * (width + bar)) / 2, -height / 2, -0.01]);
  }
  scenery.add(insideOut(panel(width, height)), back, [0, 0, -0.04]);
}

/** Two posts on feet, either side of something that hangs at `height`. */
function stand(scenery: Scenery, width: number, height: number, top: number): void {
  for (const x of [-width / 2, width / 2]) {
    scenery.add(box([0.12, height + top, 0.12]), surfaces.lacquer, [x, -height, 0]);
    scenery.add(box([0.16, 0.1, 0.9]), surfaces.lacquer, [x, -height, 0]);
  }
  scenery.block(box([width, 2 * height, 0.35]), [0, -height, 0]);
}

export function standingMirrors(scenery: Scenery): void {
  const [width, height] = STANDING_MIRROR_SIZE;
  scenery.group('mirror glass', () => scenery.add(panel(width, height), surfaces.mirrorGlass));
  scenery.group('mirror frame', () =>
    frame(scenery, STANDING_MIRROR_SIZE, 0.11, loose(surfaces.gold), loose(surfaces.panelling)),
  );
  STANDING_MIRRORS.forEach((placement, i) =>
    scenery.group(i ? 'right wall' : 'left wall', () =>
      scenery.within(placement, () => stand(scenery, width + 0.34, originOf(placement)[1], 0.25)),
    ),
  );
}

export function mapBoard(scenery: Scenery): void {
  const [width, height] = BOARD_SIZE.map((metres) => metres + 0.1);
  scenery.within(BOARD, () => {
    frame(scenery, [width, height], 0.07, surfaces.paleWood, surfaces.panelling);
    scenery.add(panel(width, height), { ...surfaces.indigo, emission: 0.5 }, [0, 0, -0.015]);
    stand(scenery, width + 0.26, originOf(BOARD)[1], height / 2 + 0.15);
  });
}

/** Barrels under the mirror floor. Nobody sees them unless a mirror forgets to clip. */
export function cellar(scenery: Scenery): void {
  const positions: Vec3[] = [[-2.2, -0.95, -1.5], [-1.3, -0.75, -2.4], [1.6, -1.05, -1.4], [-2.5, -1.15, 0.6], [1.2, -0.85, 2]]; // prettier-ignore
  for (const [x, y, z] of positions) {
    const keg = transformed(barrel(0.4, 1), scaling([1, -y - 0.02, 1]));
    scenery.add(
      [...keg, ...insideOut(disc(0.33, 14))],
      { ...loose(surfaces.panelling), tint: rgb(0xe8c890), emission: 0.4 },
      [x, y, z],
    );
    for (const fraction of [0.25, 0.7])
      scenery.add(cylinder(0.405, 0.05, 14), loose(surfaces.lacquer), [x, y * (1 - fraction), z]);
  }
}
