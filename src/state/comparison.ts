import { offeredValues, type Option, type Settings, type Value } from './options';
import type { State } from './state';

export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];

export const isTraced = ({ renderer }: Settings): boolean => renderer === 'traced';

/** The ray-traced truth of some settings. No edit reaches it, or a student would not see their error. */
export const truthOf = (settings: Settings): Settings => ({ ...settings, renderer: 'traced', shaders: 'original' });

/** What the two sides of a comparison are drawn with. A ray-traced side is the truth, unless the ray tracer's own edit is compared. */
export function comparedSettings({ options, versus }: Pick<State, 'options' | 'versus'>): Record<Side, Settings> {
  const right = { ...options, ...versus };
  const comparesEdit = isTraced(options) && isTraced(right) && options.shaders !== right.shaders;
  const drawn = (settings: Settings): Settings => (isTraced(settings) && !comparesEdit ? truthOf(settings) : settings);
  return { left: drawn(options), right: drawn(right) };
}

/** What a side of the state's picture is drawn with. A single view has the left side alone. */
export const settingsOf = (state: State, side: Side): Settings =>
  state.view === 'single' ? state.options : comparedSettings(state)[side];

/** The change that puts the current picture beside one with these settings. */
export const compareWith = (versus: Settings): Partial<State> => ({ view: 'split', versus });

export const TRUTH: Partial<State> = { ...compareWith({ renderer: 'traced' }), options: { renderer: 'raster' } };

/** Whether the option declares that two of its values differ too little for the back row. */
export const isSubtle = ({ subtle = false }: Option, a: Value, b: Value): boolean =>
  typeof subtle === 'boolean'
    ? subtle
    : subtle.some((group) => [a, b].every((value) => group.includes(value as string)));

/** Compares an option with one of its values. The loupe opens on a subtle difference, and stays if it was put somewhere. */
export function compareWithValue(
  state: Pick<State, 'options' | 'loupe'>,
  id: string,
  option: Option,
  value: Value,
): Partial<State> {
  const subtle = isSubtle(option, state.options[id], value);
  return { ...compareWith({ [id]: value }), loupe: subtle ? 'auto' : state.loupe === 'auto' ? 'off' : state.loupe };
}

/** Compares an option with its next value, and with the one after that when asked again. */
export function compareWithAnother(
  state: Pick<State, 'options' | 'versus' | 'view' | 'loupe'>,
  id: string,
  option: Option,
): Partial<State> {
  const values = offeredValues(option);
  const from = values.indexOf((state.view === 'single' ? undefined : state.versus[id]) ?? state.options[id]);
  const following = [...values.slice(from + 1), ...values];
  return compareWithValue(state, id, option, following.find((value) => value !== state.options[id]) ?? values[0]);
}

/** Whether the rasterised side of a comparison is supersampled: beside the truth, unless aliasing is the lesson. */
export const isSupersampled = (state: State, compared: Option): boolean =>
  !state.playing &&
  state.options.renderer !== comparedSettings(state).right.renderer &&
  !(compared.kind === 'choice' && compared.aliases);
