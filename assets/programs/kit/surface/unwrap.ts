import { lerp, times } from '../../../../src/optics/scalar';
import type { Vec2 } from '../../../../src/optics/vec3';
import { chartsOf, type Chart } from './charts';
import type { Face, Shell, Unwrapped } from './shell';

/** The atlas is packed in this many columns, with a margin of one column's width around each chart. */
const COLUMNS = 256;

/** Turns a chart to lie as flat as it can, with its bounding box starting at the origin. */
function laidFlat(triangles: Vec2[][]): Vec2[][] {
  const candidates = times(24, (step) => {
    const cos = Math.cos((step * Math.PI) / 24);
    const sin = Math.sin((step * Math.PI) / 24);
    const turned = triangles.map((corners) => corners.map(([x, y]): Vec2 => [x * cos - y * sin, x * sin + y * cos]));
    const [xs, ys] = [0, 1].map((k) => turned.flat().map((corner) => corner[k]));
    const left = Math.min(...xs);
    const top = Math.min(...ys);
    return { turned, left, top, height: Math.max(...ys) - top };
  });
  const { turned, left, top } = candidates.reduce((best, next) => (next.height < best.height ? next : best));
  return turned.map((corners) => corners.map(([x, y]) => [x - left, y - top]));
}

/** Where the triangles start and end in each column, margins included. */
function outline(triangles: Vec2[][]): { starts: number[]; ends: number[] } {
  const starts: number[] = [];
  const ends: number[] = [];
  for (const corners of triangles) {
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % 3];
      const steps = 1 + Math.ceil(2 * Math.abs(to[0] - from[0]));
      for (let step = 0; step <= steps; step++) {
        const x = Math.floor(lerp(from[0], to[0], step / steps));
        const y = lerp(from[1], to[1], step / steps);
        for (let column = Math.max(0, x - 1); column <= x + 1; column++) {
          starts[column] = Math.min(starts[column] ?? Infinity, y - 1);
          ends[column] = Math.max(ends[column] ?? -Infinity, y + 1);
        }
      }
    });
  }
  return { starts, ends };
}

/** Drops each chart where it settles deepest on those before it: Lévy et al. (2002). Fails if they overflow. */
function packed(charts: Vec2[][][], columnsPerMetre: number): Vec2[][][] | undefined {
  const horizon = times(COLUMNS, () => 0);
  const placed: Vec2[][][] = [];
  for (const chart of charts) {
    const sized = chart.map((corners) => corners.map(([x, y]): Vec2 => [1 + x * columnsPerMetre, y * columnsPerMetre]));
    const { starts, ends } = outline(sized);
    let left = 0;
    let top = Infinity;
    for (let x = 0; x + starts.length <= COLUMNS; x++) {
      const y = starts.reduce((rest, start, column) => Math.max(rest, horizon[x + column] - start), 0);
      if (y < top) {
        left = x;
        top = y;
      }
    }
    if (top + Math.max(...ends) > COLUMNS) return undefined;
    ends.forEach((end, column) => (horizon[left + column] = top + end));
    placed.push(sized.map((corners) => corners.map(([x, y]) => [(left + x) / COLUMNS, (top + y) / COLUMNS])));
  }
  return placed;
}

/** A copy of the shell whose vertices are split along the seams between its charts. */
function cutOpen<S extends Shell>(shell: S, charts: Chart[]): Unwrapped<S> {
  const cut: Unwrapped<S> = { ...shell, positions: [], normals: [], uvs: [], faces: [] };
  for (const chart of charts) {
    const copies = new Map<number, number>();
    const copyOf = (vertex: number, uv: Vec2): number => {
      if (!copies.has(vertex)) {
        copies.set(vertex, cut.uvs.push(uv) - 1);
        cut.positions.push(shell.positions[vertex]);
        cut.normals.push(shell.normals[vertex]);
      }
      return copies.get(vertex)!;
    };
    chart.faces.forEach((f, i) => cut.faces.push(shell.faces[f].map((v, k) => copyOf(v, chart.corners[i][k])) as Face));
  }
  return cut;
}

/** Gives the shells texture coordinates in one square atlas, as large as will fit. */
export function unwrap<S extends Shell>(shells: S[]): Unwrapped<S>[] {
  const chartsByShell = shells.map(chartsOf);
  const charts = chartsByShell.flat();
  for (const chart of charts) chart.corners = laidFlat(chart.corners);
  const extent = ({ corners }: Chart, k: number): number => Math.max(...corners.flat().map((corner) => corner[k]));
  const boxAreas = new Map(charts.map((chart) => [chart, extent(chart, 0) * extent(chart, 1)]));
  charts.sort((a, b) => boxAreas.get(b)! - boxAreas.get(a)!);

  const totalArea = [...boxAreas.values()].reduce((sum, area) => sum + area);
  const flat = charts.map((chart) => chart.corners);
  for (let columnsPerMetre = (1.1 * COLUMNS) / Math.sqrt(totalArea); columnsPerMetre > 1; columnsPerMetre *= 0.98) {
    const placed = packed(flat, columnsPerMetre);
    if (!placed) continue;
    charts.forEach((chart, i) => (chart.corners = placed[i]));
    return shells.map((shell, i) => cutOpen(shell, chartsByShell[i]));
  }
  throw new Error(`${charts.length} charts do not fit in the atlas.`);
}
