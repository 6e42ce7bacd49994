import { smoothstep, TAU } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';
import { withMeanNormals } from '../../src/shapes/facets';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { sheet } from '../../src/shapes/patch';

export const DENSE_CELLS = 128;
export const COARSE_CELLS = 16;
const HEIGHT = 1.5;

/** How far the stone stands out at x metres round from the nose and y metres up. */
function relief(x: number, y: number): number {
  const side = Math.abs(x);
  const oval = (cx: number, cy: number, rx: number, ry: number): number => Math.hypot((side - cx) / rx, (y - cy) / ry);
  const within = (distance: number, softness = 0.18): number => smoothstep(1 + softness, 1 - softness, distance);
  const band = (from: number, to: number): number => within(Math.abs(2 * y - from - to) / (to - from), 0.12);
  const eye = oval(0.17, 0.93, 0.12, 0.095);
  const mouth = oval(0, 0.42, 0.27, 0.13);
  const teeth = Math.min(Math.abs(Math.sin(42 * x)) * 2.5, 1) * smoothstep(0.004, 0.02, Math.abs(y - 0.42));
  const zigzag = Math.sin(70 * (y + (0.5 * Math.abs(((((x * 7) % 1) + 1) % 1) - 0.5)) / 3.5));
  return (
    0.03 * within(Math.abs(eye - 1) / 0.22) - 0.03 * within(eye / 0.75) + 0.045 * within(eye / 0.4, 0.5) + // eyes
    0.04 * within(Math.abs(y - 1.05 - 0.22 * side) / 0.03, 0.5) * within(side / 0.34) + // brows
    0.1 * Math.exp(-((side / (0.03 + 0.2 * Math.max(0.97 - y, 0))) ** 2)) * smoothstep(0.62, 0.68, y) * smoothstep(1.05, 0.75, y) + // nose
    0.04 * within(Math.abs(mouth - 1) / 0.2, 0.5) + within(mouth / 0.8) * (0.035 * teeth - 0.04) + // lips and teeth
    0.012 * Math.sin(90 * Math.hypot(side - 0.47, y - 0.72)) * within(oval(0.47, 0.72, 0.15, 0.2)) + // ears
    band(1.17, 1.4) * (0.035 + 0.012 * zigzag) + band(0.04, 0.2) * (0.025 + 0.014 * Math.sin(34 * x)) // crown and collar
  ); // prettier-ignore
}

/** A carved head that stands on the origin and faces +z. */
function surface(u: number, v: number): Vec3 {
  const angle = (u - 0.5) * TAU;
  const y = HEIGHT * v;
  const dome = Math.sqrt(Math.max(1 - (Math.max(y - 1.38, 0) / 0.12) ** 2, 1e-4));
  const radius = dome * (0.33 + 0.03 * Math.sin(3 * y) + relief(0.35 * angle, y));
  return [radius * Math.sin(angle), y, radius * Math.cos(angle)];
}

/** The same carving at any fineness. Its UVs are the grid's, with v downward. */
export const carving = (cells: number, part = 0): Mesh =>
  meshOf([
    withMeanNormals(sheet(cells, cells, surface)),
    {
      layer: part,
      uvs: ({ points }) => points.map((_, i) => [(i % (cells + 1)) / cells, 1 - Math.floor(i / (cells + 1)) / cells]),
    },
  ]);
