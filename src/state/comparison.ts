import { valuesOf, type Option, type Settings } from './options';
import type { State } from './state';

/** The change that puts the current picture beside one with these settings. */
export const compareWith = (versus: Settings): Partial<State> => ({ view: 'split', versus });

export const TRUTH: Partial<State> = { ...compareWith({ renderer: 'traced' }), options: { renderer: 'raster' } };

/** Compares an option with its next value, and with the one after that when asked again. */
export function compareWithAnother(
  state: Pick<State, 'options' | 'versus' | 'view'>,
  id: string,
  option: Option,
): Partial<State> {
  const values = valuesOf(option);
  const from = values.indexOf((state.view === 'single' ? undefined : state.versus[id]) ?? state.options[id]);
  const following = [...values.slice(from + 1), ...values];
  return compareWith({ [id]: following.find((value) => value !== state.options[id]) ?? values[0] });
}
