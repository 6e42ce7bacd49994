import { LAMPS } from '../../../levels/diamond/bench';
import { BENCH, BENCH_SIZE, SPINDLE } from '../../../levels/diamond/layout';
import { brilliant } from '../../../src/optics/brilliant';
import { rgb } from '../../../src/optics/colour';
import { originOf, product, rotationX, scaling, translation } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { add, mix } from '../../../src/optics/vec3';
import { polygon, transformed } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, lathe, panel, rod } from '../../../src/shapes/solids';
import { dowel, profile, vase } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const fine = (surface: Surface): Surface => ({ ...surface, detail: 2 });

export function pedestal(scenery: Scenery): void {
  scenery.add(
    creasedLathe(profile(0.62, 0, 0.62, 0.1, 0.5, 0.1, 0.5, 0.18, 0.33, 0.26, 0.3, 0.78, 0.42, 0.86), 32),
    fine(surfaces.black),
  );
  scenery.add(lathe(profile(0.42, 0.86, 0.44, 0.885, 0.42, 0.91), 32), fine(surfaces.gold));
  scenery.add(lathe(profile(0.42, 0.91, 0.36, 0.95, 0.2, 0.975, 0, 0.98), 32), fine(surfaces.velvet));
  scenery.add(
    lathe(profile(0.09, 0.97, 0.03, 1, 0.018, SPINDLE[1] - 0.03, 0.04, SPINDLE[1] - 0.002, 0, SPINDLE[1] - 0.002), 12),
    fine(surfaces.gold),
  );
  scenery.block(cylinder(0.8, 2.2), [0, 0, 0], 'round');
}

/** A brass frame on a cabinet, around a coloured stone under its own lamp. */
export function displayCase(scenery: Scenery, hex: number): void {
  const brass = { ...surfaces.gold, detail: 0, ghost: true };
  scenery.add(box([1, 0.1, 1]), surfaces.slate);
  scenery.add(box([0.9, 0.85, 0.9]), surfaces.walnut, [0, 0.1, 0]);
  scenery.add(box([0.98, 0.06, 0.98]), surfaces.gold, [0, 0.95, 0]);
  scenery.add(box([0.6, 0.1, 0.6]), fine(surfaces.white), [0, 1.01, 0]);
  for (const x of [-0.45, 0.45])
    for (const z of [-0.45, 0.45]) scenery.add(box([0.03, 0.85, 0.03]), brass, [x, 1.01, z]);
  scenery.add(box([0.98, 0.08, 0.98]), surfaces.walnut, [0, 1.86, 0]);
  scenery.add(creasedLathe(profile(0.05, 1.83, 0.07, 1.83, 0.085, 1.86), 10), brass);
  scenery.add(lathe(profile(0, 1.805, 0.035, 1.812, 0.05, 1.83), 10), { ...surfaces.bulb, emission: 25 });
  scenery.lamp([0, 1.72, 0], rgb(0xfff0dc, 1.6), 0.05);
  scenery.add(lathe(profile(0.11, 0, 0.03, 0.025, 0.02, 0.1), 10), brass, [0, 1.11, 0]);
  // The stone's tip rests in a cup on that stem.
  const tilt = product(translation([0, 1.19, 0]), rotationX(0.45));
  scenery.add(transformed(creasedLathe(profile(0, -0.02, 0.085, 0.045, 0.085, 0.06, 0, 0.06), 10), tilt), brass);
  const facets = brilliant();
  const tip = Math.min(...facets.flat().map(([, y]) => y));
  const setting = product(tilt, scaling(0.27), translation([0, -tip, 0]));
  // Most facets of a cut stone are dark, and a few flash.
  const tones = [...[0.02, 0.05, 0.12, 0.3, 0.6, 1].map((level) => rgb(hex, level)), mix(rgb(hex), [1, 1, 1], 0.6)];
  facets.forEach((facet, i) =>
    scenery.add(transformed(polygon(facet), setting), surfaces.jewel(tones[Math.floor(tones.length * hash(i, hex))])),
  );
  scenery.block(box([1, 2, 1]));
}

/** Against a bay's wall: a framed picture under a lamp, over a bench. */
export function gallery(scenery: Scenery, picture: Surface): void {
  scenery.add(box([2.5, 2.9, 0.1]), surfaces.gold, [0, 1.45, 0.05]);
  scenery.add(panel(2.2, 2.6), picture, [0, 2.9, 0.11]);
  scenery.add(dowel([-0.6, 4.55, 0.5], [0.6, 4.55, 0.5], 0.04), { ...surfaces.gold, detail: 0, ghost: true });
  for (const x of [-0.4, 0.4])
    scenery.add(rod([x, 4.3, 0.05], [x, 4.55, 0.5], 0.025, 4), { ...surfaces.gold, detail: 0, ghost: true });
  scenery.lamp([0, 4.3, 0.9], rgb(0xffd9a0, 6));
  scenery.solid(box([1.9, 0.14, 0.55]), surfaces.velvet, [0, 0.36, 0.7]);
  for (const x of [-0.8, 0.8]) scenery.add(box([0.12, 0.36, 0.48]), surfaces.walnut, [x, 0, 0.7]);
}

/** Against a bay's wall: an urn on a plinth. */
export function urn(scenery: Scenery): void {
  scenery.solid(box([0.9, 1.1, 0.9]), surfaces.white, [0, 0, 0.9]);
  scenery.add(vase(1.5), surfaces.ochre, [0, 1.1, 0.9]);
  scenery.lamp([0, 4.4, 1.6], rgb(0xffc890, 7));
}

export function opticalBench(scenery: Scenery): void {
  const [width, height] = BENCH_SIZE;
  scenery.within(BENCH, () => {
    const floor = -originOf(BENCH)[1];
    scenery.add(box([width + 0.2, height + 0.6, 0.12]), surfaces.walnut, [0, -height / 2 - 0.1, -0.07]);
    scenery.add(panel(width, height), surfaces.slate);
    // The beams run a little in front of the slate, and end against this rim.
    for (const side of [-1, 1]) {
      scenery.add(box([0.1, height, 0.07]), surfaces.walnut, [side * (width / 2 + 0.05), -height / 2, 0.025]);
      scenery.add(box([width + 0.2, 0.05, 0.07]), surfaces.walnut, [0, side * (height / 2 + 0.025) - 0.025, 0.025]);
    }
    scenery.add(box([0.02, height, 0.01]), surfaces.gold, [0, -height / 2, 0]);
    scenery.add(box([width + 0.3, -floor - height / 2 - 0.1, 0.5]), surfaces.walnut, [0, floor, -0.07]);
    for (const lamp of LAMPS)
      scenery.add(dowel(add(lamp, [-0.14, 0, 0.04]), add(lamp, [0.01, 0, 0.04]), 0.045, 8), {
        ...surfaces.gold,
        detail: 0,
        emission: 0.3,
      });
    scenery.block(box([width + 0.3, 3.5, 0.5]), [0, floor, -0.07]);
  });
}
