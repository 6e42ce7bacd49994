import { TAU } from '../../../src/optics/scalar';
import { along, cross, normalize, scale, subtract, type Vec3 } from '../../../src/optics/vec3';
import { sheet } from '../../../src/shapes/patch';
import { box, cylinder } from '../../../src/shapes/solids';
import { lump } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

export function plinth(scenery: Scenery, width: number, height: number): void {
  scenery.add(box([width + 0.1, 0.08, width + 0.1]), surfaces.darkStone);
  scenery.add(box([width, height - 0.08, width]), { ...surfaces.marble, detail: 1 }, [0, 0.08, 0]);
  scenery.block(box([width + 0.1, 2.2, width + 0.1]));
}

/** A trefoil whose lowest loop rests on a mount at the origin. */
export function knot(scenery: Scenery, size: number, surface: Surface): void {
  const curve = (t: number): Vec3 =>
    scale(
      [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t) + 4.4, -1.2 * Math.sin(3 * t)],
      0.75 * size,
    );
  const tube = sheet(8, 72, (u, v) => {
    const forward = normalize(subtract(curve(v * TAU + 0.01), curve(v * TAU - 0.01)));
    const side = normalize(cross(forward, [0, 0, 1]));
    return along(
      along(curve(v * TAU), side, 0.4 * size * Math.cos(u * TAU)),
      cross(forward, side),
      0.4 * size * Math.sin(u * TAU),
    );
  });
  scenery.add(tube, surface);
  // A box would stop the player at its empty corners.
  for (const side of [-1, 1])
    scenery.block(cylinder(1.3 * size, 4.6 * size), [1.15 * side * size, 0.65 * size, 0], 'round');
  scenery.add(cylinder(0.55 * size, 0.8 * size, 12, 0.2 * size), surfaces.darkStone);
}

/** A fluted flame. */
export function twist(scenery: Scenery, height: number, surface: Surface): void {
  const flame = sheet(24, 22, (u, v) => {
    const radius =
      (0.08 + 0.3 * Math.sin(Math.PI * v ** 0.7)) * (1 - v ** 6) * (1 + 0.3 * Math.cos(3 * u * TAU - 11 * v)) + 1e-3;
    return [radius * Math.sin(u * TAU), height * v, radius * Math.cos(u * TAU)];
  });
  scenery.add(flame, surface);
}

/** Balanced stones. */
export function cairn(scenery: Scenery): void {
  let y = 0;
  [0.42, 0.3, 0.36, 0.22, 0.15].forEach((size, i) => {
    scenery.add(
      lump([size, 0.6 * size, 0.85 * size], i, 0.06, 14),
      [surfaces.marble, surfaces.bronze, surfaces.darkStone][i % 3],
      [0.04 * Math.sin(2 * i), y + 0.55 * size, 0],
    );
    y += 1.1 * size;
  });
}
