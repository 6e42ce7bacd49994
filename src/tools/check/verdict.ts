import { decimal, t } from '../../language/t';
import type { Size } from '../../render/frame';

/** GPUs filter textures each in its own way. A picture is wrong beyond this mean ΔE, or with this much of it far off. */
const ALLOWED = { mean: 3, farOff: 15, fraction: 0.02 };
/** A frame that takes longer is not smooth, and `auto` makes up for at most this many times that. */
const SMOOTH_MILLISECONDS = 36;
const MADE_UP = 4;

export interface Finding {
  id: string;
  title: string;
  /** The mean ΔE from the reference. */
  difference?: number;
  problem?: string;
  /** What this computer drew, and the reference. */
  pictures?: ImageData[];
}

export interface CheckedLevel {
  id: string;
  title: string;
  findings: Finding[];
  /** Of a frame of its first exhibit, at full quality. */
  milliseconds?: number;
}

export interface Checked {
  browser: string;
  renderer: string;
  size: Size;
  levels: CheckedLevel[];
}

/** From the ΔE of each pixel. */
export function findingOf(differences: Float32Array): Pick<Finding, 'difference' | 'problem'> {
  const difference = differences.reduce((sum, each) => sum + each) / differences.length;
  const fraction = differences.filter((each) => each > ALLOWED.farOff).length / differences.length;
  if (difference < ALLOWED.mean && fraction < ALLOWED.fraction) return { difference };
  return {
    difference,
    problem: `Mean ΔE ${difference.toFixed(1)}, and ${Math.round(100 * fraction)}% of it is far off.`,
  };
}

export const problemsOf = ({ levels }: Checked): Finding[] =>
  levels.flatMap(({ title, findings }) =>
    findings.filter(({ problem }) => problem).map((each) => ({ ...each, title: `${title}: ${each.title}` })),
  );

/** One sentence on the pictures, and one on the speed. */
export function verdictOf(checked: Checked): string[] {
  const { levels } = checked;
  const count = levels.flatMap(({ findings }) => findings).length;
  const wrong = problemsOf(checked).length;
  const over = (limit: number): string =>
    levels.flatMap(({ title, milliseconds = 0 }) => (milliseconds > limit ? title : [])).join(', ');
  const jerky = over(MADE_UP * SMOOTH_MILLISECONDS);
  const reduced = over(SMOOTH_MILLISECONDS);
  return [
    wrong
      ? t(
          '{wrong, plural, one {# of {count} pictures is wrong.} other {# of {count} pictures are wrong.}} Leave them out of the class, or try another browser.',
          { wrong, count },
        )
      : t('All {count} pictures are right.', { count }),
    (jerky && t('Movement will be jerky in: {levels}. Teach from still pictures there.', { levels: jerky })) ||
      (reduced && t('To move smoothly, it will lower the quality in: {levels}.', { levels: reduced })) ||
      t('It is fast enough for full quality.'),
  ];
}

function figuresOf({ findings, milliseconds }: CheckedLevel): { right: number; count: number; time?: string } {
  const right = findings.filter(({ problem }) => !problem).length;
  return { right, count: findings.length, time: milliseconds?.toFixed(milliseconds < 10 ? 1 : 0) };
}

export function levelLine(level: CheckedLevel): string[] {
  const { right, count, time } = figuresOf(level);
  return [
    level.title,
    t('{right} of {count} right', { right, count }),
    time ? t('{time} ms a frame', { time: decimal(time) }) : t('not timed'),
  ];
}

function reportLine(level: CheckedLevel): string {
  const { right, count, time } = figuresOf(level);
  return `${level.id}, ${right} of ${count} right, ${time ? `${time} ms a frame` : 'not timed'}`;
}

/** It is pasted into bug reports, so it is in English, with ids in place of titles. */
export const reportOf = (checked: Checked): string =>
  [
    'Lustro: Check this computer',
    `Wrong pictures: ${problemsOf(checked).length} of ${checked.levels.flatMap(({ findings }) => findings).length}.`,
    '',
    `Browser: ${checked.browser}`,
    `GPU: ${checked.renderer}`,
    `Timed at ${checked.size.width}×${checked.size.height}, at full quality.`,
    '',
    ...checked.levels.map(reportLine),
    ...problemsOf(checked).map(({ id, problem }) => `Wrong in ${id}. ${problem}`),
  ].join('\n');
