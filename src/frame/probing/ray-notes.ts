import { decimal, t } from '../../language/t';
import { rgb } from '../../optics/colour';
import { childOf, type Ray } from '../../optics/ray';
import { degrees } from '../../optics/scalar';
import {
  add,
  along,
  cross,
  distance,
  dot,
  mix,
  multiply,
  normalize,
  scale,
  subtract,
  type Vec3,
} from '../../optics/vec3';
import { arc, arrow, dashed, type Label, type Line, type Notes } from '../../render/notes/notes';
import type { Lookup } from '../../render/trick';

/** In sRGB, for the world and the legend alike. */
export const RAY_COLOURS = {
  primary: 0xffffff,
  reflected: 0xffc23c,
  refracted: 0x3cd8ff,
  shadow: 0x7dff6a,
  blocked: 0xff4838,
  trick: 0xff4dd8,
};

/** Fainter rays are drawn, but not labelled. */
const LABELLED = 0.08;
/** The ray tree leaves out rays that are fainter than this, so a smaller difference in weight is none. */
const NOTICED = 0.008;
const MAX_LABELLED_HITS = 5;
/** Sizes are angles, so that the diagram is legible from any distance. */
const WIDTH = 0.0075;
const TEXT = 0.055;

export const colourOf = (ray: Ray): number => RAY_COLOURS[ray.kind === 'shadow' && ray.hit ? 'blocked' : ray.kind];
export const percent = (fraction: number): string =>
  `${decimal(100 * fraction, fraction > 0 && fraction < 0.1 ? 1 : 0)}%`;
export const angleFromNormal = (direction: Vec3, normal: Vec3): number =>
  degrees(Math.acos(Math.min(Math.abs(dot(direction, normal)), 1)));

export function isTotal({ hit, direction }: Ray): boolean {
  return hit !== undefined && (hit.etaFrom / hit.etaTo) ** 2 * (1 - dot(direction, hit.normal) ** 2) > 1;
}

/** The first split, and from there only the strongest ray of each. */
export function mainPath(ray: Ray, isFirst = true): Ray {
  const [strongest, ...others] = ray.children
    .filter(({ kind }) => kind !== 'shadow')
    .sort((a, b) => b.weight - a.weight);
  const ends = isFirst ? others.map((other) => ({ ...other, children: [] })) : [];
  return { ...ray, children: strongest ? [mainPath(strongest, false), ...ends] : [] };
}

export interface TrickArrow {
  name: string;
  from: Vec3;
  to: Vec3;
}

interface Labelling {
  /** How the technique weighs the first two rays. */
  mixed?: Lookup['mix'];
  /** Angles are left out, but for those of total reflections. */
  onlyTotalAngles?: boolean;
}

/** A ray tree as arrows, normals and numbers, sized for an eye. */
export function rayNotes(root: Ray, tricks: TrickArrow[], eye: Vec3, { mixed, onlyTotalAngles }: Labelling): Notes {
  const outlines: Line[] = [];
  const lines: Line[] = [];
  const labels: Label[] = [];
  const size = (at: Vec3): number => Math.max(distance(eye, at), 0.05);
  const room = root.hit ? distance(root.origin, root.hit.point) : 5;
  const label = (text: string, at: Vec3, hex: number): void => {
    const height = TEXT * size(at);
    // A label that would cover an earlier, more important one is left out.
    const bearing = (point: Vec3): Vec3 => normalize(along(point, eye, -1));
    if (labels.every((other) => distance(bearing(other.at), bearing(at)) > 0.6 * TEXT))
      labels.push({ text, at, colour: rgb(hex, 1.5), height });
  };
  /** Beside a ray, and not on it. A letter is about a third of a label's height wide. */
  const labelBeside = (text: string, at: Vec3, direction: Vec3, hex: number): void => {
    const across = normalize(cross(direction, subtract(at, eye)));
    const heights =
      0.45 + 0.17 * text.length * Math.min(Math.abs(normalize(direction)[1]), 1 - Math.abs(across[1]) ** 2);
    label(text, along(at, across, Math.sign(across[1] || 1) * heights * TEXT * size(at)), hex);
  };
  const draw = (from: Vec3, to: Vec3, hex: number, boldness: number, broken = false): void => {
    const line = { from, to, colour: rgb(hex, 1.5), width: boldness * WIDTH * size(to) };
    const pieces = broken ? dashed(line, 12) : arrow(line);
    const widths = (piece: Line): Line => ({
      ...piece,
      width: (piece.width * size(piece.from)) / size(to),
      endWidth: piece.endWidth ?? (piece.width * size(piece.to)) / size(to),
    });
    lines.push(...pieces.map(widths));
    outlines.push(
      ...pieces.map(widths).map((piece): Line => ({
        ...piece,
        colour: [0, 0, 0],
        width: piece.width + WIDTH * size(piece.from),
        endWidth: (piece.endWidth ?? 0) + WIDTH * size(piece.to),
      })),
    );
  };

  // Where the technique's weights are not the true ones, each number says which it is.
  const isOff = (['reflected', 'refracted'] as const).some(
    (kind) => mixed && Math.abs(mixed[kind] - (childOf(root, kind)?.weight ?? 0)) > NOTICED,
  );
  const weightText = (ray: Ray, kind: 'reflected' | 'refracted'): string => {
    if (!mixed || !isOff) return percent(ray.weight);
    const weights = { drawn: percent(mixed[kind]), truth: percent(ray.weight) };
    return root.children.includes(ray) ? t('drawn {drawn}, true {truth}', weights) : t('true {truth}', weights);
  };

  for (const { name, from, to } of tricks) {
    draw(from, to, RAY_COLOURS.trick, 1);
    const direction = normalize(subtract(to, from));
    labelBeside(
      name,
      along(from, direction, Math.min(0.7 * distance(from, to), 0.45 * room)),
      direction,
      RAY_COLOURS.trick,
    );
  }
  let labelledHits = 0;
  /** After a total reflection, a ray has the weight that was written before. */
  const whole = new Set<Ray>();
  // Breadth first, so that the first hits get their labels.
  for (const queue = [root]; queue.length;) {
    const ray = queue.shift() as Ray;
    const { origin, direction, hit, weight, kind } = ray;
    const end = hit?.point ?? along(origin, direction, ray.reach ?? 1.5 * room);
    queue.push(...ray.children);
    if (ray !== root && isTotal(ray)) for (const child of ray.children) whole.add(child);
    if (kind === 'shadow') {
      if (weight >= LABELLED) draw(origin, end, colourOf(ray), 0.6, true);
      continue;
    }
    draw(origin, end, colourOf(ray), 0.3 + 0.9 * Math.sqrt(weight));
    if (weight < LABELLED && !root.children.includes(ray)) continue;
    if (hit && ray.children.some((child) => child.kind !== 'shadow') && labelledHits++ < MAX_LABELLED_HITS) {
      const { point, normal } = hit;
      const radius = 0.055 * size(point);
      const refracted = childOf(ray, 'refracted');
      lines.push(
        ...dashed(
          {
            from: along(point, normal, -2 * radius * Number(!!refracted)),
            to: along(point, normal, 2.2 * radius),
            colour: [1.5, 1.5, 1.5],
            width: 0.45 * WIDTH * size(point),
          },
          7,
        ),
      );
      const angle = (side: Vec3, toward: Vec3, hex: number, total = false): void => {
        if (onlyTotalAngles && !total) return;
        const written = `${angleFromNormal(toward, side).toFixed(0)}°`;
        lines.push(...arc(point, side, toward, radius, rgb(hex, 1.5), 0.45 * WIDTH * size(point)));
        // No ray is on the far side of a total reflection. The label is wider than it is high.
        const beyond = along(point, multiply(side, [2, 1, 2]), -2 * radius);
        if (total) label(t('100% at {angle}', { angle: written }), beyond, hex);
        else label(written, along(point, normalize(add(side, toward)), 1.7 * radius), hex);
      };
      angle(normal, scale(direction, -1), colourOf(ray), isTotal(ray));
      if (refracted) angle(scale(normal, -1), refracted.direction, RAY_COLOURS.refracted);
    }
    if (kind !== 'primary' && !whole.has(ray))
      labelBeside(
        weightText(ray, kind),
        mix(origin, end, Math.min(0.6, (0.3 * room) / distance(origin, end))),
        direction,
        colourOf(ray),
      );
  }
  return { lines: [...outlines, ...lines], labels, onTop: true };
}
