import { times } from '../../../../src/optics/scalar';
import { add, dot, length, normalize, scale, tangents, type Vec2, type Vec3 } from '../../../../src/optics/vec3';
import { areaVector, barycentric, type Shell } from './shell';

/** A patch of faces that can all be seen from along `axis`, so projecting along it flattens them. */
export interface Chart {
  axis: Vec3;
  sharpness: number;
  faces: number[];
  /** The projected corners of each face. */
  corners: Vec2[][];
}

const AXES = times(6, (i) => times(3, (k) => (k === i % 3 ? (i < 3 ? 1 : -1) : 0)) as Vec3);

/** The cosine of the steepest face a chart grows over, and of the steepest it takes in to be rid of a scrap. */
const GROWING_COSINE = 0.42;
const ADOPTING_COSINE = 0.12;
const SCRAP_FACES = 60;

function neighboursOf({ faces, positions }: Shell): number[][] {
  const edge = (from: number, to: number): string => `${positions[from]} ${positions[to]}`;
  const owners = new Map<string, number>();
  faces.forEach((face, f) => face.forEach((vertex, k) => owners.set(edge(vertex, face[(k + 1) % 3]), f)));
  return faces.map((face) => face.flatMap((vertex, k) => owners.get(edge(face[(k + 1) % 3], vertex)) ?? []));
}

function covers(chart: Chart, [a, b, c]: Vec2[]): boolean {
  const x = (a[0] + b[0] + c[0]) / 3;
  const y = (a[1] + b[1] + c[1]) / 3;
  return chart.corners.some((corners) => barycentric(corners, x, y).every((weight) => weight > 0));
}

/** Cuts a shell into charts, grown from its largest faces. */
export function chartsOf(shell: Shell): Chart[] {
  const { faces, positions, sharpnessAt } = shell;
  const areas = faces.map((face) => areaVector(positions, face));
  const sharpness = faces.map((face) => sharpnessAt?.(scale(face.map((v) => positions[v]).reduce(add), 1 / 3)) ?? 1);
  const neighbours = neighboursOf(shell);
  const owners: (Chart | undefined)[] = [];

  const projected = (chart: Chart, f: number): Vec2[] =>
    faces[f].map((v) => tangents(chart.axis).map((tangent) => dot(tangent, positions[v]) * chart.sharpness) as Vec2);
  const fits = (chart: Chart, f: number, cosine: number): boolean =>
    sharpness[f] === chart.sharpness &&
    dot(normalize(areas[f]), chart.axis) > cosine &&
    !covers(chart, projected(chart, f));
  const join = (chart: Chart, f: number): void => {
    owners[f] = chart;
    chart.faces.push(f);
    chart.corners.push(projected(chart, f));
  };

  const charts: Chart[] = [];
  for (const seed of times(faces.length, (f) => f).sort((f, g) => length(areas[g]) - length(areas[f]))) {
    if (owners[seed]) continue;
    const axis = AXES.reduce((best, next) => (dot(next, areas[seed]) > dot(best, areas[seed]) ? next : best));
    const chart: Chart = { axis, sharpness: sharpness[seed], faces: [], corners: [] };
    join(chart, seed);
    for (const f of chart.faces) {
      for (const next of neighbours[f]) if (!owners[next] && fits(chart, next, GROWING_COSINE)) join(chart, next);
    }
    charts.push(chart);
  }

  for (const scrap of charts.toSorted((a, b) => a.faces.length - b.faces.length)) {
    if (scrap.faces.length > SCRAP_FACES) continue;
    const adjoining = new Set(scrap.faces.flatMap((f) => neighbours[f].map((next) => owners[next]!)));
    const host = [...adjoining].find((c) => c !== scrap && scrap.faces.every((f) => fits(c, f, ADOPTING_COSINE)));
    if (host) scrap.faces.splice(0).forEach((f) => join(host, f));
  }
  return charts.filter((chart) => chart.faces.length > 0);
}
