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
      ? `${wrong} of ${count} pictures ${wrong > 1 ? 'are' : 'is'} wrong. Leave them out of the class, or try another browser.`
      : `All ${count} pictures are right.`,
    (jerky && `Movement will be jerky in: ${jerky}. Teach from still pictures there.`) ||
      (reduced && `To move smoothly, it will lower the quality in: ${reduced}.`) ||
      'It is fast enough for full quality.',
  ];
}

export function levelLine({ title, findings, milliseconds }: CheckedLevel): string[] {
  const right = findings.filter(({ problem }) => !problem).length;
  const time =
    milliseconds === undefined ? 'not timed' : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms a frame`;
  return [title, `${right} of ${findings.length} right`, time];
}

export const reportOf = (checked: Checked): string =>
  [
    'Lustro: Check this computer',
    ...verdictOf(checked),
    '',
    `Browser: ${checked.browser}`,
    `GPU: ${checked.renderer}`,
    `Timed at ${checked.size.width}×${checked.size.height}, at full quality.`,
    '',
    ...checked.levels.map((level) => levelLine(level).join(', ')),
    ...problemsOf(checked).map(({ title, problem }) => `Wrong in ${title}. ${problem}`),
  ].join('\n');
