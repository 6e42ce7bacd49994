import { t } from '../language/t';
import { differences } from '../optics/lab';
import type { Size } from '../render/frame';
import { quote } from '../state/change';
import { comparedSettings, isSupersampled, isTraced } from '../state/comparison';
import { valuesToTry, type Option, type Settings } from '../state/options';
import type { Session } from './session';

/** The least ΔE that the eye notices. A smaller change, such as the edge of a glow, does not count as one. */
const NOTICEABLE = 2.3;

/** CIE76 ΔE*ab. */
export interface Difference {
  mean: number;
  p95: number;
}

export interface OptionDifference extends Difference {
  /** The fraction of the picture that was measured. */
  coverage: number;
}

/** For each pixel, whether it is measured. */
export type Mask = boolean[];

export function differenceOf(a: Uint8Array, b: Uint8Array, mask?: Mask): Difference {
  const sorted = differences(a, b)
    .filter((_, pixel) => !mask || mask[pixel])
    .sort();
  return {
    mean: sorted.reduce((sum, deltaE) => sum + deltaE, 0) / sorted.length,
    p95: sorted[Math.ceil(0.95 * sorted.length) - 1],
  };
}

export const coverageOf = (mask: Mask): number => mask.filter(Boolean).length / mask.length;

export function optionNamed({ level }: Session, id: unknown): Option {
  if (typeof id === 'string' && Object.hasOwn(level.options, id)) return level.options[id];
  throw new Error(`The level "${level.id}" has no option ${quote(id)}.`);
}

/** The rasteriser's settings for each value of an option, with the others as they are. A wrong edit must not hide where it acts. */
export const eachValueOf = (session: Session, id: string, settings: Settings): Settings[] =>
  valuesToTry(optionNamed(session, id)).map((value) => ({
    ...settings,
    renderer: 'raster',
    shaders: 'original',
    [id]: value,
  }));

/** The pixels where an option acts: those in which any two of these pictures differ. */
export async function maskOf(
  session: Session,
  id: string,
  alternatives: Settings[],
  size: Size,
  onProgress?: (progress: number) => void,
): Promise<Mask> {
  const pictures: Uint8Array[] = [];
  const mask: Mask = new Array(size.width * size.height).fill(false);
  for (const settings of alternatives) {
    const picture = await session.picture(settings, size, { withoutAids: true });
    for (const other of pictures) differences(picture, other).forEach((deltaE, i) => (mask[i] ||= deltaE > NOTICEABLE));
    pictures.push(picture);
    onProgress?.(pictures.length / alternatives.length);
  }
  if (!mask.includes(true))
    throw new Error(t('"{option}" changes no pixel of this picture.', { option: optionNamed(session, id).label }));
  return mask;
}

/** Between the whole of the left and the right side. */
export async function wholeDifference(session: Session, size = session.fullSize): Promise<Difference> {
  const { left, right } = comparedSettings(session.state);
  return differenceOf(await session.picture(left, size), await session.picture(right, size));
}

/** Between the sides, where an option acts. With `withNoise`, also between a ray-traced side and itself resampled. */
export async function optionDifference(
  session: Session,
  id: string,
  size = session.fullSize,
  withNoise = false,
): Promise<OptionDifference & { noiseFloor?: number }> {
  const sides = Object.values(comparedSettings(session.state));
  const supersample = isSupersampled({ ...session.state, playing: false }, optionNamed(session, id));
  const rasterised = sides.find((settings) => !isTraced(settings));
  const mask = await maskOf(session, id, rasterised ? eachValueOf(session, id, rasterised) : sides, size);
  const pictures: Uint8Array[] = [];
  for (const settings of sides)
    pictures.push(await session.picture(settings, size, { supersample, withoutAids: true }));
  const difference = { ...differenceOf(pictures[0], pictures[1], mask), coverage: coverageOf(mask) };

  const traced = sides.findIndex(isTraced);
  if (!withNoise || traced < 0) return difference;
  const resampled = await session.picture(sides[traced], size, { seed: 1, withoutAids: true });
  return { ...difference, noiseFloor: differenceOf(pictures[traced], resampled, mask).mean };
}
