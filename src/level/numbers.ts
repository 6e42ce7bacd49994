// Numbers, vectors and matrices as TeX.
import { linearToSrgb } from '../optics/colour';
import type { Mat4 } from '../optics/mat4';
import { clamp, degrees, times } from '../optics/scalar';
import type { Source } from './working';

type Look = Pick<Source, 'ink' | 'space' | 'isColour'>;

const looks = new WeakMap<number[], Look>();

/** From now on, the vector is written in this way. */
export const styled = <T extends number[]>(vector: T, look: Look): T => (looks.set(vector, look), vector);
export const asColour = (channels: ArrayLike<number>): number[] =>
  styled(Array.from(channels).slice(0, 3), { isColour: true });

/** Three significant digits, unless it is whole. What is nearer to 0 than `least` is a rounding error. */
export function digits(x: number, least = 5e-5): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 'NaN' : x > 0 ? '∞' : '−∞';
  const isWhole = Number.isInteger(x) || Math.abs(x) >= 999.5;
  const text = Math.abs(x) < least ? '0' : isWhole && Math.abs(x) < 1e7 ? x.toFixed(0) : x.toPrecision(3);
  return text.replace('-', '−');
}

export const hexOf = (ink: number): string => `#${ink.toString(16).padStart(6, '0')}`;

/** A colour as a screen shows it without tone mapping. */
export const swatchOf = (light: number[]): string =>
  hexOf(light.reduce((ink, x) => 256 * ink + Math.round(255 * linearToSrgb(clamp(x) || 0)), 0));

const numberTex = (x: number): string => `\\text{${digits(x)}}`;

/** A matrix from its rows, each entry of which is a number or TeX. */
export const rowsTex = (rows: (number | string)[][]): string =>
  `\\begin{bmatrix}${rows.map((row) => row.map((x) => (typeof x === 'string' ? x : numberTex(x))).join(' & ')).join(' \\\\ ')}\\end{bmatrix}`;

export const matrixTex = (m: Mat4): string => rowsTex(times(4, (row) => times(4, (column) => m[4 * column + row])));

/** A vector on one line, and a colour with a patch of it. */
export function inlineTex(vector: number[]): string {
  const patch = looks.get(vector)?.isColour ? `\\ \\textcolor{${swatchOf(vector)}}{\\rule{0.8em}{0.7em}}` : '';
  return `(${vector.map(numberTex).join(',\\ ')})${patch}`;
}

function vectorTex(vector: number[]): string {
  if (vector.length === 16) return matrixTex(vector);
  const { ink, space, isColour } = looks.get(vector) ?? {};
  if (vector.length === 2) return inlineTex(vector);
  const column = rowsTex(vector.map((x) => [x]));
  if (isColour) return `\\underset{\\textcolor{${swatchOf(vector)}}{\\rule{3em}{0.6em}}}{${column}}`;
  const named = space ? `\\underset{\\textstyle\\text{${space}}}{${column}}` : column;
  return ink === undefined ? named : `\\textcolor{${hexOf(ink)}}{${named}}`;
}

/** A line of TeX with numbers put in. There is no line if one of them is missing. */
export function worked(
  { raw }: TemplateStringsArray,
  ...parts: (string | number | number[] | undefined)[]
): string | undefined {
  if (parts.includes(undefined)) return undefined;
  const written = parts.map((part, i) => {
    if (typeof part !== 'number') return Array.isArray(part) ? vectorTex(part) : part;
    const needsBrackets = digits(part).startsWith('−') && (/([-+]|\\cdot)\s*$/.test(raw[i]) || raw[i + 1][0] === '^');
    return needsBrackets ? `(${numberTex(part)})` : numberTex(part);
  });
  return String.raw({ raw }, ...written);
}

/** Rows under their headings, with a line between. */
export function tableTex(headings: string[], rows: (string | number | number[])[][]): string {
  const cell = (x: string | number | number[]): string =>
    typeof x === 'string' ? x : typeof x === 'number' ? numberTex(x) : inlineTex(x);
  const body = rows.map((row) => row.map(cell).join(' & ')).join(' \\\\ ');
  return `\\begin{array}{${'r'.repeat(headings.length)}} ${headings.join(' & ')} \\\\ \\hline ${body} \\end{array}`;
}

/** An angle from its cosine. */
export const angleTex = (cosine: number): string => `\\text{${degrees(Math.acos(clamp(cosine, -1, 1))).toFixed(1)}°}`;

/** What three corners hold, each times its weight at the pixel. */
export const weightedTex = (weights: number[], corners: (number | number[])[]): string =>
  corners.map((corner, k) => worked`${weights[k]} ${typeof corner === 'number' ? '\\cdot' : ''} ${corner}`).join(' + ');
