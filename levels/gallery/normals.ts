// The sculpture's vertex normals, and where one of them comes from.
import { INKS } from '../../src/level/working';
import { rgb } from '../../src/optics/colour';
import { transformPoint } from '../../src/optics/mat4';
import { add, along, distance, scale, type Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { arrow, outlined, type Line } from '../../src/render/notes/notes';
import { normalOfTriangle, trianglesOf, withMeanNormals } from '../../src/shapes/facets';
import { sculpturePlacement } from './layout';
import { planet } from './shapes';

/** In the sculpture's space: up, and a little toward the audience. */
const CHOSEN_NEAR: Vec3 = [0.2, 0.5, 0.25];

/** The vertices with their normals, and the triangles around the chosen one. */
export const verticesOf = memoised((sides: number) => {
  const shape = withMeanNormals(planet(sides));
  const all = shape.flatMap(({ points, normals }) => points.map((point, i) => ({ point, normal: normals[i] })));
  const chosen = all.reduce((a, b) => (distance(b.point, CHOSEN_NEAR) < distance(a.point, CHOSEN_NEAR) ? b : a));
  const around = trianglesOf(shape).filter((corners) =>
    corners.some((corner) => distance(corner, chosen.point) < 1e-5),
  );
  return { all, chosen, faces: around.map((corners) => ({ corners, normal: normalOfTriangle(corners) })) };
});

export function normalLines(sides: number, time: number): Line[] {
  const { all, chosen, faces } = verticesOf(sides);
  const placement = sculpturePlacement(time);
  const line = (from: Vec3, normal: Vec3, metres: number, ink: number, width: number): Line => ({
    from: transformPoint(placement, from),
    to: transformPoint(placement, along(from, normal, metres)),
    colour: rgb(ink, 1.5),
    width,
  });
  return [
    ...all.map(({ point, normal }) => line(point, normal, 0.08, INKS.normal, 0.008)),
    ...faces.flatMap(({ corners, normal }) =>
      outlined(arrow(line(scale(corners.reduce(add), 1 / 3), normal, 0.33, INKS.reflected, 0.012))),
    ),
    ...outlined(arrow(line(chosen.point, chosen.normal, 0.55, INKS.normal, 0.024))),
  ];
}
