import { TAU, times } from '../../optics/scalar';
import { along, distance, mix, normalize, subtract, tangents, type Vec3 } from '../../optics/vec3';

/** A ribbon that always faces the eye. Its colour is linear light, and its widths are in metres. */
export interface Line {
  from: Vec3;
  to: Vec3;
  colour: Vec3;
  width: number;
  endWidth?: number;
  /** Adds its light to what is behind it, as a beam does. */
  glows?: boolean;
  /** Glows, and dies away toward `to`. */
  fades?: boolean;
}

export interface Label {
  text: string;
  at: Vec3;
  colour: Vec3;
  /** In metres. */
  height: number;
  /** Writes it on an upright board, along this level direction. Otherwise it turns to the eye. */
  right?: Vec3;
}

export interface Notes {
  lines: Line[];
  labels: Label[];
  /** Shows through whatever is in front. */
  onTop?: boolean;
}

export function arrow(line: Line): Line[] {
  const headLength = Math.min(7 * line.width, distance(line.from, line.to) / 2);
  const neck = along(line.to, normalize(subtract(line.from, line.to)), headLength);
  return [
    { ...line, to: neck },
    { ...line, from: neck, width: 4 * line.width, endWidth: 0 },
  ];
}

export const dashed = (line: Line, dashes: number): Line[] =>
  times(dashes, (i) => ({
    ...line,
    from: mix(line.from, line.to, i / dashes),
    to: mix(line.from, line.to, (i + 0.6) / dashes),
  }));

/** The arc about `centre` from one unit direction to another, less than a half turn away. */
export function arc(centre: Vec3, from: Vec3, to: Vec3, radius: number, colour: Vec3, width: number): Line[] {
  const point = (i: number): Vec3 => along(centre, normalize(mix(from, to, i / 6)), radius);
  return times(6, (i) => ({ from: point(i), to: point(i + 1), colour, width }));
}

/** A circle that faces along `normal`. */
export function ring(centre: Vec3, normal: Vec3, radius: number, colour: Vec3, width: number): Line[] {
  const [u, v] = tangents(normalize(normal));
  const point = (turn: number): Vec3 =>
    along(along(centre, u, radius * Math.cos(TAU * turn)), v, radius * Math.sin(TAU * turn));
  return times(32, (i) => ({ from: point(i / 32), to: point((i + 1.2) / 32), colour, width }));
}

/** The lines over wider black ones, so that they read on any background. */
export function outlined(lines: Line[]): Line[] {
  const rim = 0.7 * Math.min(...lines.map(({ width }) => width));
  const behind = lines.map(({ from, to, width, endWidth = width }): Line => ({
    from,
    to,
    colour: [0, 0, 0],
    width: width + rim,
    endWidth: endWidth + rim,
  }));
  return [...behind, ...lines];
}

export const joinedNotes = (all: (Notes | undefined)[]): Notes => ({
  lines: all.flatMap((notes) => notes?.lines ?? []),
  labels: all.flatMap((notes) => notes?.labels ?? []),
});
