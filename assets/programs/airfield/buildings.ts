import { LOOKOUT, STAIRS } from '../../../levels/jet/layout';
import { rgb } from '../../../src/optics/colour';
import { product, rotationY, rotationZ, transformPoint, translation, type Mat4 } from '../../../src/optics/mat4';
import { radians, times } from '../../../src/optics/scalar';
import { add, along, UP, type Vec3 } from '../../../src/optics/vec3';
import { faceted } from '../../../src/shapes/facets';
import { moved, polygon, sheet, transformed, twoSided } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, lathe, panel, rod, slab, sphere } from '../../../src/shapes/solids';
import { profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

function slidingDoor(scenery: Scenery): void {
  scenery.add(box([3.25, 4.4, 0.3]), surfaces.hangarDoor);
  scenery.add(panel(2.7, 0.95), surfaces.white, [0, 3.1, 0.18]);
  for (const x of [-0.62, 0.62]) scenery.add(panel(1.24, 0.7), surfaces.pane, [x, 3.1, 0.21]);
  scenery.add(panel(3.25, 0.35), surfaces.yellow, [0, 0.2, 0.18]);
  scenery.add(panel(0.09, 0.55), { ...surfaces.dark, detail: 0 }, [1.3, 1.35, 0.18]);
}

/** An arched shed whose doors face +z. */
export function hangar(scenery: Scenery): void {
  const half = 11;
  const height = 7.5;
  const depth = 9;
  const arch = (fraction: number, z: number, grow = 0): Vec3 => [
    -(half + grow) * Math.cos(fraction * Math.PI),
    (height + grow) * Math.sin(fraction * Math.PI),
    z,
  ];
  scenery.add(
    sheet(14, 1, (u, v) => arch(u, depth * (1 - 2 * v))),
    surfaces.hangar,
  );
  for (const yaw of [0, 180]) {
    scenery.at([0, 0, 0], yaw, () => {
      scenery.add(
        polygon(
          times(15, (i) => arch(1 - i / 14, depth)),
          'level',
        ),
        surfaces.white,
      );
      scenery.add(panel(2 * half - 0.1, 0.7), surfaces.plinth, [0, 0.35, depth + 0.05]);
      scenery.add(twoSided(sheet(14, 1, (u, v) => arch(u, depth + 0.5 - 1.2 * v, 0.12))), surfaces.red);
      scenery.add(twoSided(sheet(14, 1, (u, v) => arch(u, depth + 0.5, 0.12 - 0.4 * v))), surfaces.red);
    });
  }
  scenery.add(panel(13.3, 4.4), surfaces.dark, [0, 2.2, depth + 0.12]);
  for (const x of [-5.1, -1.7, 1.7, 5.1]) scenery.at([x, 0, depth + 0.1], 0, () => slidingDoor(scenery));
  scenery.add(box([14.6, 0.25, 0.5]), surfaces.dark, [0, 4.4, depth + 0.1]);
  scenery.add(panel(8, 1.5), surfaces.name, [0, 5.55, depth + 0.08]);
  scenery.at([0, 0, -depth - 0.02], 180, () => {
    door(scenery);
    windows(scenery, [-6, -3.6, 3.6, 6]);
    scenery.add(panel(8, 1.5), surfaces.name, [0, 4.8, 0.06]);
  });
  scenery.block(box([2 * half, height, 2 * depth + 0.6]));
  // The trim stands out from the gables.
  for (const side of [-1, 1]) scenery.block(box([0.7, 2, 2 * depth + 1]), [side * (half - 0.25), 0, 0]);
}

/** A closed steel door with a step, in a wall that faces +z. */
function door(scenery: Scenery): void {
  scenery.add(box([1.3, 2.3, 0.24]), surfaces.plinth);
  scenery.add(panel(1.05, 2), surfaces.teal, [0, 1.16, 0.14]);
  scenery.add(panel(0.07, 0.3), { ...surfaces.dark, detail: 0 }, [0.38, 1.1, 0.17]);
  scenery.add(box([1.6, 0.14, 0.6]), surfaces.plinth, [0, 0, 0.3]);
}

/** Framed windows in a wall that faces +z. */
function windows(scenery: Scenery, xs: number[]): void {
  for (const x of xs) {
    scenery.add(box([1.6, 1.26, 0.12]), surfaces.plinth, [x, 1.32, 0]);
    for (const side of [-0.37, 0.37]) scenery.add(panel(0.7, 1.1), surfaces.pane, [x + side, 1.95, 0.09]);
  }
}

export function controlTower(scenery: Scenery): void {
  scenery.add(box([9.1, 0.5, 6.1]).slice(0, 5), surfaces.plinth, [2.5, 0, 0]);
  scenery.at([-0.8, 0, 3], 0, () => door(scenery));
  scenery.solid(box([9, 3.2, 6]), surfaces.white, [2.5, 0, 0]);
  scenery.add(box([9.4, 0.3, 6.4]), surfaces.red, [2.5, 3.2, 0]);
  scenery.at([3.6, 0, 3], 0, () => windows(scenery, [-1.9, 0, 1.9]));
  scenery.at([3.6, 0, -3], 180, () => windows(scenery, [-1.9, 0, 1.9]));
  scenery.at([7, 0, 0], 90, () => windows(scenery, [-1.2, 1.2]));
  scenery.solid(box([3, 9, 3]), surfaces.checks);
  scenery.add(creasedLathe(profile(1.5, 8.6, 3.1, 9.4, 3.1, 10, 2.5, 10), 8), surfaces.white);
  scenery.add(lathe(profile(2.5, 10, 3, 12), 8), surfaces.glazing);
  scenery.add(creasedLathe(profile(0, 12, 3.4, 12, 3.4, 12.3, 0, 13), 8), surfaces.red);
  scenery.add(rod([0, 13, 0], [0, 15, 0], 0.08, 4), surfaces.dark);
}

export function fuelTank(scenery: Scenery): void {
  scenery.solid(cylinder(2.6, 4, 14), surfaces.white, [0, 0, 0], 'round');
  scenery.add(lathe(profile(2.64, 2.6, 2.64, 3.3), 14), surfaces.red);
  scenery.add(lathe(profile(2.66, 0, 2.62, 0.4), 14), surfaces.plinth);
  const ladder = { ...surfaces.plinth, detail: 0 };
  scenery.at([0, 0, 0], 231, () => {
    for (const x of [-0.25, 0.25]) scenery.add(rod([x, 0, 2.72], [x, 4.4, 2.72], 0.035, 4), ladder);
    for (let y = 0.5; y < 4.1; y += 0.5) scenery.add(rod([-0.25, y, 2.72], [0.25, y, 2.72], 0.025, 3), ladder);
  });
  scenery.add(creasedLathe(profile(2.6, 3.95, 2.7, 4, 0, 4.7), 14), surfaces.hangar);
}

export function radar(scenery: Scenery): void {
  scenery.solid(cylinder(1.9, 3, 8), surfaces.checks, [0, 0, 0], 'round');
  scenery.add(cylinder(2.05, 0.35, 8), surfaces.plinth);
  scenery.add(creasedLathe(profile(1.8, 2.7, 2.4, 3, 2.4, 3.2, 1.8, 3.2), 8), surfaces.plinth);
  scenery.add(faceted(sphere(2.6, 14)), surfaces.white, [0, 4.8, 0]);
  scenery.add(rod([0, 7.35, 0], [0, 8.4, 0], 0.05, 4), surfaces.red);
  scenery.at([0, 0, 0], 112.5, () => scenery.at([0, 0, 1.8], 0, () => door(scenery)));
}

export function windsock(scenery: Scenery): void {
  scenery.solid(cylinder(0.09, 6, 5), surfaces.white, [0, 0, 0], 'round');
  for (let i = 0; i < 4; i++) {
    const sleeve = twoSided(lathe(profile(0.5 - 0.08 * i, 0.75 * i, 0.42 - 0.08 * i, 0.75 * (i + 1)), 7));
    scenery.add(transformed(sleeve, rotationZ(-1.75)), i % 2 ? surfaces.white : surfaces.red, [0, 5.6, 0]);
  }
}

/** An oil drum, with two hoops, a rim and a cap. */
export function drum(scenery: Scenery, paint: Surface): void {
  scenery.solid(cylinder(0.38, 1.08, 12), paint, [0, 0, 0], 'round');
  for (const y of [0.03, 0.38, 0.72])
    scenery.add(creasedLathe(profile(0.38, y - 0.03, 0.41, y, 0.38, y + 0.03), 12), { ...paint, detail: 0 });
  scenery.add(lathe(profile(0.385, 0.42, 0.385, 0.68), 12), { ...surfaces.white, detail: 0 });
  scenery.add(creasedLathe(profile(0.38, 1.05, 0.4, 1.12, 0.35, 1.08), 12), { ...surfaces.plinth, detail: 0 });
  scenery.add(cylinder(0.05, 0.03, 6), { ...surfaces.plinth, detail: 0 }, [0.22, 1.08, 0]);
}

/** A steel post on a concrete footing. */
function leg(scenery: Scenery, width: number, height: number, at: Vec3): void {
  scenery.solid(box([width, height, width]), surfaces.steel, at);
  scenery.add(box([2.6 * width, 0.2, 2.6 * width]).slice(0, 5), surfaces.plinth, at);
}

/** The posts where the stairs' rails meet the deck's stand this far onto the deck. */
const NEWEL_Z = -0.15;

/** A steel tower with a railed deck. Its stairs lead straight on from the viewpoint, down to the runway. */
export function lookout(scenery: Scenery): void {
  const halfWidth = 5;
  const halfDepth = 2.9;
  const height = LOOKOUT[1];
  const rail = (from: Vec3, to: Vec3, posts: number): void => {
    for (const lift of [0.5, 0.92])
      scenery.add(rod([from[0], from[1] + lift, from[2]], [to[0], to[1] + lift, to[2]], 0.03, 4), {
        ...surfaces.yellow,
        detail: 0,
      });
    for (let i = 0; i <= posts; i++) {
      const [x, y, z] = from.map((start, axis) => start + ((to[axis] - start) * i) / posts);
      scenery.add(rod([x, y, z], [x, y + 0.92, z], 0.03, 4), { ...surfaces.yellow, detail: 0 });
    }
    const low = Math.min(from[1], to[1]);
    const high = Math.max(from[1], to[1]) + 1.1;
    // The flight's rails start above head height, so that one can walk under them.
    if (high - low < 2)
      scenery.block([
        ...slab([from[0], to[0]], [from[2], to[2]], low),
        ...slab([from[0], to[0]], [from[2], to[2]], high),
      ]);
  };
  scenery.at([LOOKOUT[0], 0, LOOKOUT[2]], 0, () => {
    scenery.solid(box([2 * halfWidth, 0.3, 2 * halfDepth]), surfaces.grating, [0, height - 0.3, 0]);
    const corner = (i: number, y: number): Vec3 => [
      (i % 4 < 2 ? -1 : 1) * (halfWidth - 0.3),
      y,
      ((i + 1) % 4 < 2 ? -1 : 1) * (halfDepth - 0.3),
    ];
    for (let i = 0; i < 4; i++) {
      leg(scenery, 0.35, height - 0.3, corner(i, 0));
      for (let storey = 0; storey < 3; storey++)
        scenery.add(
          rod(corner(i + (storey % 2), 3 + 5.8 * storey), corner(i + 1 - (storey % 2), 8.8 + 5.8 * storey), 0.09, 4),
          surfaces.steel,
        );
    }
    const edge = (x: number, z: number): Vec3 => [x * (halfWidth - 0.05), height, z * (halfDepth - 0.05)];
    const width = 2.2;
    const { top, yawDegrees, run, steps } = STAIRS;
    const flight = product(translation([top, 0, halfDepth]), rotationY(radians(yawDegrees)));
    rail(edge(-1, 1), transformPoint(flight, [-width / 2, height, NEWEL_Z]), 2);
    rail(transformPoint(flight, [width / 2, height, NEWEL_Z]), edge(1, 1), 2);
    rail(edge(1, 1), edge(1, -1), 3);
    rail(edge(1, -1), edge(-1, -1), 5);
    rail(edge(-1, -1), edge(-1, 1), 3);

    scenery.within(flight, () => {
      const rise = height / steps;
      const painted = (hex: number): Surface => ({ ...surfaces.white, tint: rgb(hex), detail: 0 });
      for (let i = 1; i < steps; i++) {
        const at: Vec3 = [0, height - (i + 1) * rise, (i - 0.5) * run];
        const step = box([width, rise, run]);
        const [front, , back, , tread, under] = step;
        // From above, the treads' two colours tell them apart. From below, a bright edge on each dark riser does.
        scenery.add([tread], painted(i % 2 ? 0xa8acb4 : 0x787e88), at);
        scenery.add([front, back, under], painted(0x70747c), at);
        scenery.add(panel(width, 0.06), painted(0xf0e0a0), add(at, [0, rise - 0.03, run / 2 + 0.02]));
        scenery.block(step, at);
        for (const side of [-1, 1]) scenery.block(box([0.05, 2, run]), [(side * width) / 2, at[1] - 0.5, at[2]]);
        if (i % 16 === 0) for (const side of [-1, 1]) leg(scenery, 0.22, at[1], [side * 0.9, 0, at[2]]);
      }
      for (const x of [-width / 2, width / 2]) {
        const ends: Vec3[] = [[x, height, NEWEL_Z], [x, 0.28, (steps - 1) * run]]; // prettier-ignore
        rail(ends[0], ends[1], 14);
        for (const end of ends)
          scenery.add(box([0.12, 1.3, 0.12]), { ...surfaces.yellow, detail: 0 }, along(end, UP, -0.28));
        // A plate, sheared to the slope, covers the steps' ends.
        const plate = box([0.08, 2.4 * rise, (steps - 1) * run]);
        const sloping: Mat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, -rise / run, 1, 0, 0, 0, 0, 1];
        scenery.add(transformed(moved(plate, [0, 0, ((steps - 1) * run) / 2]), sloping), surfaces.steel, [
          x,
          height - 2.2 * rise,
          -0.02,
        ]);
      }
    });
  });
}
