import type { Vec3 } from '../../../src/optics/vec3';
import { box, creasedLathe, lathe, panel, rod } from '../../../src/shapes/solids';
import { lying, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

/** It faces +z. */
export function fuelTruck(scenery: Scenery): void {
  const { dark, yellow, white, red, windscreen } = surfaces;
  scenery.add(box([1.5, 0.4, 6.6]), dark, [0, 0.5, 0]);
  scenery.add(box([2, 1.6, 1.2]), yellow, [0, 0.9, 1.5]);
  scenery.add(box([1.4, 0.85, 1.2]), yellow, [0, 0.85, 2.7]);
  scenery.add(panel(1.7, 0.58), windscreen, [0, 2.08, 2.12]);
  scenery.add(panel(0.7, 0.6), dark, [0, 1.28, 3.32]);
  scenery.add(box([2.2, 0.22, 0.2]), white, [0, 0.6, 3.3]);
  scenery.add(lying(creasedLathe(profile(0, 0, 0.7, 0.06, 1, 0.3, 1, 3.8, 0, 4.05), 12)), white, [0, 1.85, -3.3]);
  scenery.add(lying(lathe(profile(1.02, 1.6, 1.02, 2.5), 12)), red, [0, 1.85, -3.3]);
  for (const z of [-2.9, 0.1]) scenery.add(box([1.4, 0.4, 0.3]), dark, [0, 0.9, z]);
  for (const side of [-1, 1]) {
    scenery.at([side * 1.02, 2.08, 1.55], 90 * side, () => scenery.add(panel(0.8, 0.58), windscreen));
    scenery.add(panel(0.22, 0.22), surfaces.glow(0xfff0d0, 1), [0.53 * side, 1.4, 3.32]);
    for (const z of [-2.2, 2.55]) {
      const axle = (x: number): Vec3 => [side * x, 0.5, z];
      for (const end of [0.7, 1.1]) scenery.add(rod(axle(0.9), axle(end), 0.5, 12), dark);
      scenery.add(rod(axle(1), axle(1.14), 0.25, 8), white);
      scenery.add(box([0.45, 0.08, 1.25]), yellow, [0.92 * side, 1.05, z]);
    }
  }
  scenery.block(box([2.3, 3, 6.6]));
}
