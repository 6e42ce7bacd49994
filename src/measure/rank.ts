import type { Cost } from '../frame/rendered-frame';
import type { Size } from '../render/frame';
import { truthOf } from '../state/comparison';
import { offeredValues, type Choice, type Settings, type Toggle, type Value } from '../state/options';
import { costOf } from './cost';
import { coverageOf, differenceOf, eachValueOf, maskOf, optionNamed, type Difference, type Mask } from './error';
import type { Session } from './session';

export interface RankedValue extends Difference {
  value: Value;
  cost: Cost;
  picture: Uint8Array;
}

/** Every value of a trick, against the ray-traced truth. Pictures are RGBA bytes, from the bottom row up. */
export interface Ranking {
  /** The settings that all the values were given, so that other tricks add as little error as they can. */
  fairWith: Settings;
  /** From the least error to the most. */
  values: RankedValue[];
  noiseFloor: number;
  coverage: number;
  size: Size;
  mask: Mask;
  truth: Uint8Array;
}

/** Two truths that agree at this size are of the same scene. */
const THUMBNAIL: Size = { width: 32, height: 18 };

/** Most values have one truth, but some change the scene: a soft shadow's light has a size. */
function truthsIn(
  session: Session,
  size: Size,
): (settings: Settings, onProgress: (progress: number) => void) => Promise<Uint8Array> {
  const known = new Map<string, Uint8Array>();
  return async (settings, onProgress) => {
    const traced = truthOf(settings);
    const scene = `${await session.picture(traced, THUMBNAIL, { withoutAids: true })}`;
    if (!known.has(scene)) known.set(scene, await session.picture(traced, size, { withoutAids: true, onProgress }));
    return known.get(scene) as Uint8Array;
  };
}

/** The settings that an option's values are ranked under. Whichever of them is chosen makes no difference. */
export const rankedSettings = (settings: Settings, id: string, option: Choice | Toggle): Settings => ({
  ...settings,
  ...option.fairWith,
  [id]: option.truthAt ?? option.default,
  renderer: 'raster',
});

export async function rank(
  session: Session,
  id: string,
  size = session.measuredSize,
  onProgress: (progress: number) => void = () => {},
): Promise<Ranking> {
  const option = optionNamed(session, id);
  if (option.kind === 'range' || !option.imitates)
    throw new Error(`"${option.label}" does not choose a trick, so its values have no error to rank by.`);
  const { fairWith = {}, aliases, truthAt } = option;
  const common = rankedSettings(session.state.options, id, option);
  const between = (from: number, to: number) => (progress: number) => onProgress(from + (to - from) * progress);
  const traced = truthsIn(session, size);

  const mask = await maskOf(session, id, eachValueOf(session, id, common), size, between(0, 0.1));
  const truth = await traced(common, between(0.1, 0.35));
  const resampling = { seed: 1, withoutAids: true, onProgress: between(0.35, 0.6) };
  const resampled = await session.picture(truthOf(common), size, resampling);
  const all = offeredValues(option);
  const values: RankedValue[] = [];
  for (const value of all) {
    const settings = { ...common, [id]: value };
    const picture = await session.picture(settings, size, { supersample: !aliases, withoutAids: true });
    const difference = differenceOf(picture, truthAt ? truth : await traced(settings, () => {}), mask);
    values.push({ value, ...difference, cost: await costOf(session, settings), picture });
    between(0.6, 1)(values.length / all.length);
  }
  values.sort((a, b) => a.mean - b.mean);
  return {
    fairWith,
    values,
    noiseFloor: differenceOf(truth, resampled, mask).mean,
    coverage: coverageOf(mask),
    size,
    mask,
    truth,
  };
}
