import { times } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { insideOut, polygon, sheet } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, panel, rod } from '../../../src/shapes/solids';
import { dowel, lying, profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const small = (surface: Surface): Surface => ({ ...surface, detail: 0 });
const { dark, yellow, white, red, pane } = surfaces;
const steel = small(surfaces.plinth);

function cab(scenery: Scenery): void {
  scenery.add(box([2, 1.6, 1.2]), yellow, [0, 0.9, 1.5]);
  scenery.add(box([2.08, 0.08, 1.36]), white, [0, 2.5, 1.54]);
  scenery.add(cylinder(0.11, 0.16, 8, 0.07), surfaces.glow(0xff7020, 1), [0, 2.58, 1.5]);
  // The bonnet, and its rounded top.
  scenery.add(box([1.4, 0.65, 1.25]), yellow, [0, 0.9, 2.725]);
  const curve = (u: number, z: number): Vec3 => [-0.7 * Math.cos(Math.PI * u), 1.55 + 0.2 * Math.sin(Math.PI * u), z];
  scenery.add(sheet(6, 1, (u, v) => curve(u, 3.35 - 1.25 * v)), yellow); // prettier-ignore
  scenery.add(polygon(times(7, (i) => curve(1 - i / 6, 3.35))), yellow);
  scenery.add(box([0.74, 0.62, 0.06]), small(dark), [0, 0.98, 3.36]);
  for (let i = 0; i < 5; i++) scenery.add(box([0.7, 0.05, 0.04]), small(white), [0, 1.03 + 0.12 * i, 3.4]);
  scenery.add(dowel([-1.1, 0.72, 3.38], [1.1, 0.72, 3.38], 0.11, 8), white);
  for (const side of [-1, 1]) {
    const framed = (width: number): void => {
      scenery.add(box([width + 0.08, 0.64, 0.04]), small(dark), [0, -0.32, 0]);
      scenery.add(panel(width, 0.56), small(pane), [0, 0, 0.04]);
    };
    scenery.at([0.44 * side, 2.1, 2.1], 0, () => framed(0.78));
    scenery.at([side, 2.1, 1.55], 90 * side, () => {
      framed(0.76);
      scenery.add(box([0.2, 0.04, 0.08]), steel, [0.3 * side, -0.5, 0]);
      scenery.add(box([0.8, 0.05, 0.5]), steel, [0, -1.45, -0.05]);
    });
    scenery.add(lying(cylinder(0.13, 0.1, 10, 0.14)), steel, [0.54 * side, 1.36, 3.33]);
    scenery.add(lying(disc(0.11, 10)), surfaces.glow(0xfff0d0, 1), [0.54 * side, 1.36, 3.45]);
  }
}

/** It faces +z. */
export function fuelTruck(scenery: Scenery): void {
  scenery.add(box([1.5, 0.4, 6.6]), dark, [0, 0.5, 0]);
  cab(scenery);
  scenery.add(lying(creasedLathe(profile(0, 0, 0.7, 0.06, 1, 0.3, 1, 3.8, 0, 4.05), 16)), white, [0, 1.85, -3.3]);
  scenery.add(lying(lathe(profile(1.02, 1.6, 1.02, 2.5), 16)), red, [0, 1.85, -3.3]);
  for (const z of [-2.9, 0.1]) {
    scenery.add(box([1.4, 0.4, 0.3]), dark, [0, 0.9, z]);
    scenery.add(cylinder(0.28, 0.2, 8), steel, [0, 2.8, 0.6 * z - 0.5]);
  }
  for (const side of [-1, 1]) {
    scenery.add(insideOut(panel(0.25, 0.14)), small(red), [0.55 * side, 0.7, -3.33]);
    for (const z of [-2.2, 2.55]) {
      const axle = (x: number): Vec3 => [side * x, 0.5, z];
      for (const end of [0.7, 1.1]) scenery.add(rod(axle(0.9), axle(end), 0.5, 14), dark);
      scenery.add(rod(axle(1), axle(1.14), 0.27, 10), white);
      scenery.add(rod(axle(1), axle(1.19), 0.09, 6), steel);
      scenery.add(box([0.45, 0.08, 1.25]), yellow, [0.92 * side, 1.05, z]);
    }
  }
  scenery.block(box([2.3, 3, 6.7]), [0, 0, 0.1]);
}
