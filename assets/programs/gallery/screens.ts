// What stands behind the exhibits.
import { rgb } from '../../../src/optics/colour';
import { lerp, radians } from '../../../src/optics/scalar';
import type { Vec2, Vec3 } from '../../../src/optics/vec3';
import { sheet, type Shape } from '../../../src/shapes/patch';
import { box, cylinder } from '../../../src/shapes/solids';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const RADIUS = 3.6;
const HEIGHT = 3.9;
/** Degrees to the left of −z, as the audience sees its ends. */
const ENDS = [49, -63];

const onArc = (fraction: number, [out, y]: Vec2): Vec3 => {
  const angle = radians(lerp(ENDS[0], ENDS[1], fraction));
  return [-(RADIUS + out) * Math.sin(angle), y, -(RADIUS + out) * Math.cos(angle)];
};

/** Sweeps a line of (distance behind the arc, height) points along it. A rising line faces the audience. */
const swept = (...points: Vec2[]): Shape =>
  points
    .slice(1)
    .flatMap(([out, y], i) => sheet(24, 1, (u, v) => onArc(u, [lerp(points[i][0], out, v), lerp(points[i][1], y, v)])));

/** An arc about the origin: plain on the inside, and with a bench along its wooden back. */
export function curvedScreen(scenery: Scenery): void {
  scenery.add(swept([-0.06, 0], [-0.06, HEIGHT]), surfaces.screen);
  scenery.add(swept([0.06, HEIGHT], [0.06, 0.45]), surfaces.slats);
  scenery.add(swept([0.06, 0.45], [0.5, 0.45], [0.5, 0.33]), surfaces.velvet);
  scenery.add(swept([0.5, 0.33], [0.44, 0.33], [0.44, 0]), surfaces.darkStone);
  scenery.add(swept([-0.08, 0], [-0.08, 0.07], [-0.06, 0.07]), surfaces.gold);
  scenery.add(
    swept([-0.06, HEIGHT], [-0.1, HEIGHT], [-0.1, HEIGHT + 0.07], [0.1, HEIGHT + 0.07], [0.1, HEIGHT], [0.06, HEIGHT]),
    surfaces.gold,
  );
  ENDS.forEach((degrees, end) => {
    scenery.add(cylinder(0.09, HEIGHT + 0.12, 12), surfaces.gold, onArc(end, [0, 0]));
    scenery.at(onArc(end, [0.26, 0]), degrees, () => {
      scenery.add(box([0.08, 0.6, 0.56]), surfaces.slats);
      scenery.add(box([0.12, 0.04, 0.6]), surfaces.gold, [0, 0.6, 0]);
    });
  });
  for (let i = 0; i < 8; i++) {
    const fraction = (i + 0.5) / 8;
    scenery.at(onArc(fraction, [0, 0]), lerp(ENDS[0], ENDS[1], fraction), () => {
      scenery.block(box([0.95, HEIGHT, 0.12]));
      scenery.block(box([1.02, 0.45, 0.45]), [0, 0, -0.28]);
      if (i % 2 === 0) scenery.lamp([0, 0.5, 0.9], rgb(0xa8c8ff, 1.3), 0.3);
      else scenery.lamp([0, 3.4, -1.1], rgb(0xffd8a8, 1.6), 0.3);
    });
  }
}

/** A dark panel in a marble surround, which stands on `at`. */
export function backdrop(scenery: Scenery, [width, height]: Vec2, at: Vec3, face: Surface = surfaces.darkStone): void {
  scenery.at(at, 0, () => {
    scenery.solid(box([width, height, 0.2]), face);
    for (const side of [-1, 1]) {
      scenery.solid(box([0.2, height, 0.32]), surfaces.marble, [side * (width / 2 + 0.1), 0, 0]);
      scenery.add(box([0.04, height, 0.24]), surfaces.gold, [side * (width / 2 - 0.01), 0, 0]);
    }
    scenery.add(box([width + 0.46, 0.06, 0.36]), surfaces.gold, [0, height, 0]);
    scenery.add(box([width + 0.6, 0.18, 0.46]), surfaces.marble, [0, height + 0.06, 0]);
  });
}
