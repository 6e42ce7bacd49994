import { rotationX, rotationY } from '../../src/optics/mat4';
import { TAU, times } from '../../src/optics/scalar';
import { cross, length, subtract, type Vec3 } from '../../src/optics/vec3';
import { moved, sheet, transformed, type Shape } from '../../src/shapes/patch';
import { box, cylinder, panel, slab, sphere, torus } from '../../src/shapes/solids';

/** A ball inside a tilted ring. */
export const planet = (sides: number): Shape => [
  ...sphere(0.6, sides, Math.ceil(0.6 * sides)),
  ...transformed(torus(0.93, 0.1, sides + 4, Math.max(3, Math.round(sides / 3))), rotationX(0.38)),
];

/** Plaster solids in a corner-less niche, on a dais 0.5 m high. */
export const stillLife = (): Shape => [
  ...slab([-2, 2], [-1.2, 1], 0.505),
  ...moved(panel(4, 3), [0, 2, -1.2]),
  ...moved(sphere(0.5, 40), [0, 1, 0.1]),
  ...moved(transformed(box([0.7, 0.7, 0.7]), rotationY(0.7)), [-1.15, 0.5, 0]),
  ...moved(cylinder(0.4, 1.3, 32, 0.001), [1.15, 0.5, -0.1]),
];

/** A smooth figure that stands on the origin: shoulders, a neck and a head. */
export const bust = (height: number, sides = 24): Shape =>
  sheet(sides, sides + 4, (u, v) => {
    const y = (1 - Math.cos(v * Math.PI)) / 2;
    const bell = (middle: number, width: number): number => Math.exp(-(((y - middle) / width) ** 2));
    const radius = Math.sin(v * Math.PI) ** 0.7 * (0.1 + 0.27 * bell(0.12, 0.24) + 0.15 * bell(0.8, 0.2));
    return [
      height * radius * (1 + 0.35 * bell(0.15, 0.25)) * Math.sin(u * TAU),
      height * y,
      0.85 * height * radius * Math.cos(u * TAU),
    ];
  });

/** Points spread evenly by area over a sheet that wraps around, with their normals. */
export function spreadOver([{ points, normals, indices }]: Shape, count: number): { point: Vec3; normal: Vec3 }[] {
  let total = 0;
  const areas = times(indices.length / 3, (t) => {
    const [a, b, c] = times(3, (k) => points[indices[3 * t + k]]);
    return (total += length(cross(subtract(b, a), subtract(c, a))));
  });
  const perRow = indices[2] - 1;
  return times(count, (i) => {
    // The area picks the ring, and the golden angle the position around it.
    const vertex = indices[3 * areas.findIndex((sum) => sum >= (total * (i + 0.5)) / count)];
    const onRing = vertex - (vertex % perRow) + Math.floor(((i * 0.618034) % 1) * (perRow - 1));
    return { point: points[onRing], normal: normals[onRing] };
  });
}
