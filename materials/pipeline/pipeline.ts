// The geometry stages of a rasteriser, on the CPU, so that what they drop and make can be shown.
import { clipPolygon, FRUSTUM_MARGINS } from '../../src/optics/clipping';
import { inverse, transform, type Mat4 } from '../../src/optics/mat4';
import { times } from '../../src/optics/scalar';
import { distance, mix, type Vec3, type Vec4 } from '../../src/optics/vec3';

export interface Triangle {
  corners: Vec3[];
  colour: Vec3;
}

export interface Stages {
  frustumCulling: boolean;
  backfaceCulling: boolean;
  clipping: boolean;
}

export interface Outcome {
  /** Triangles of objects wholly outside one plane of the frustum. */
  outside: Triangle[];
  backFacing: Triangle[];
  /** Triangles that clipping cut or removed, and the new ones that it made of them. */
  cut: Triangle[];
  made: Triangle[];
  /** What reaches the rasteriser, the new triangles included. */
  drawn: Triangle[];
}

/** Positive when a triangle runs counter-clockwise on the screen. It needs no division by w. */
const winding = ([a, b, c]: Vec4[]): number =>
  a[0] * (b[1] * c[3] - c[1] * b[3]) - b[0] * (a[1] * c[3] - c[1] * a[3]) + c[0] * (a[1] * b[3] - b[1] * a[3]);

export function runPipeline(objects: Triangle[][], viewProjection: Mat4, stages: Stages): Outcome {
  const outcome: Outcome = { outside: [], backFacing: [], cut: [], made: [], drawn: [] };
  const back = inverse(viewProjection);
  const inClipSpace = ({ corners }: Triangle): Vec4[] =>
    corners.map((corner) => transform(viewProjection, [...corner, 1]));
  const inWorld = (point: Vec4): Vec3 => transform(back, point).slice(0, 3) as Vec3;

  for (const object of objects) {
    const points = object.flatMap(inClipSpace);
    if (stages.frustumCulling && FRUSTUM_MARGINS.some((margin) => points.every((point) => margin(point) < 0))) {
      outcome.outside.push(...object);
      continue;
    }
    for (const triangle of object) {
      const corners = inClipSpace(triangle);
      const crosses = FRUSTUM_MARGINS.some((margin) => corners.some((corner) => margin(corner) < 0));
      if (stages.backfaceCulling && winding(corners) <= 0) outcome.backFacing.push(triangle);
      else if (!stages.clipping || !crosses) outcome.drawn.push(triangle);
      else {
        const polygon = FRUSTUM_MARGINS.reduce(clipPolygon, corners).map(inWorld);
        const fan = times(Math.max(polygon.length - 2, 0), (i) => ({
          ...triangle,
          corners: [polygon[0], polygon[i + 1], polygon[i + 2]],
        }));
        outcome.cut.push(triangle);
        outcome.made.push(...fan);
        outcome.drawn.push(...fan);
      }
    }
  }
  return outcome;
}

/** The painter's order: the numbers of the triangles from the farthest middle to the nearest. */
export function backToFront(triangles: Triangle[], eye: Vec3): number[] {
  const distanceAway = triangles.map(({ corners: [a, b, c] }) => distance(mix(mix(a, b, 1 / 2), c, 1 / 3), eye));
  return [...triangles.keys()].sort((i, j) => distanceAway[j] - distanceAway[i]);
}
