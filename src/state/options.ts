import { decimal, t } from '../language/t';

export type Value = string | number | boolean;

/** One value of a choice or toggle: its name on the button, and a line on what to look for. */
export type Caption = [label: string, hint: string];

/** What a course can leave out. It is then offered nowhere, but a link or a script can still ask for it. */
export interface Optional {
  isLeftOut?: boolean;
}

export const offered = <T extends Optional>(all: T[]): T[] => all.filter(({ isLeftOut }) => !isLeftOut);

interface Declared extends Optional {
  label: string;
  /** The values that a course leaves out. */
  leftOut?: Value[];
  /** The option acts, and shows, only while each of these options has one of the listed values. */
  when?: Record<string, Value[]>;
  /** A condition that lists of values cannot state, in words and as a test. `when` then names one case of it. */
  condition?: { text: string; holds(settings: Settings): boolean };
  /**
   * Its value in the ray tracer's scene, or nothing if the ray tracer ignores it. Left out, it is ignored if it
   * chooses a trick, or acts only under an option that is ignored.
   */
  whenTraced?(settings: Settings): Value | undefined;
  /** The ray tracer ignores it, but draws the board that illustrates it. */
  isOnBoard?: boolean;
}

/** What Rank needs to know of an option with values of type V. */
interface Rankable<V> {
  /** Its values imitate one and the same truth, so their errors can be compared. */
  imitates?: boolean;
  /** The most accurate values of the other tricks that draw the same pixels. Their errors would hide its own. */
  fairWith?: Settings;
  /** The value whose scene is the truth for them all, where the others leave a part of that scene out. */
  truthAt?: V;
  /** Aliasing is what its values differ in, so they are never supersampled. */
  aliases?: boolean;
}

export interface Choice<V extends string = string> extends Declared, Rankable<V> {
  kind: 'choice';
  default: V;
  values: Record<V, Caption>;
  /** Groups of values that ought to give the same picture. */
  alike?: V[][];
  /** Groups of values that by their nature differ too little for the back row. Comparing them opens the loupe. */
  subtle?: V[][];
}

export interface Toggle extends Declared, Rankable<boolean> {
  kind: 'toggle';
  default: boolean;
  on: string;
  off: string;
  /** By its nature it changes too little for the back row. Comparing its values opens the loupe. */
  subtle?: boolean;
}

export interface Range extends Declared {
  kind: 'range';
  default: number;
  min: number;
  max: number;
  /** What a slider moves by. A step of 1 allows whole numbers only. */
  step: number;
  unit?: string;
  hint: string;
  /** By its nature it changes too little for the back row. */
  subtle?: boolean;
}

export type Option = Choice | Toggle | Range;
export type Options = Record<string, Option>;
export type Settings = Record<string, Value>;

/** The values of a set of options, each with its own type. */
export type SettingsOf<O extends Options> = {
  [Id in keyof O]: O[Id] extends Choice<infer V> ? V : O[Id] extends Toggle ? boolean : number;
};

export const choice = <V extends string>(
  declared: Omit<Choice<NoInfer<V>>, 'kind' | 'values'> & { values: Record<V, Caption> },
): Choice<V> => ({ kind: 'choice', ...declared });

export const toggle = (declared: Omit<Toggle, 'kind'>): Toggle => ({ kind: 'toggle', ...declared });
export const range = (declared: Omit<Range, 'kind'>): Range => ({ kind: 'range', ...declared });

export const defaultsOf = (options: Options): Settings =>
  Object.fromEntries(Object.entries(options).map(([id, option]) => [id, option.default]));

export const isActive = (option: Option, settings: Settings): boolean =>
  option.condition?.holds(settings) ??
  Object.entries(option.when ?? {}).every(([id, values]) => values.includes(settings[id]));

/** What an option gives a picture with these settings, if it has any part in it. */
export function valueInEffect(options: Options, id: string, settings: Settings): Value | undefined {
  const option = options[id];
  const value = isActive(option, settings) ? settings[id] : undefined;
  if (settings.renderer !== 'traced') return value;
  if (option.whenTraced) return option.whenTraced(settings);
  const isTrick =
    'imitates' in option ||
    Object.keys(option.when ?? {}).some((other) => valueInEffect(options, other, settings) === undefined);
  return isTrick ? undefined : value;
}

/** A range has none. */
export function valuesOf(option: Option): Value[] {
  if (option.kind === 'choice') return Object.keys(option.values);
  return option.kind === 'toggle' ? [true, false] : [];
}

/** The same, or for a range its ends and its default. */
export const valuesToTry = (option: Option): Value[] =>
  option.kind === 'range' ? [...new Set([option.min, option.default, option.max])] : valuesOf(option);

/** The values that have a button each, or that a key steps through. */
export const offeredValues = (option: Option, all = valuesOf(option)): Value[] =>
  all.filter((value) => !option.leftOut?.includes(value));

/** The settings under which an option acts: those of its conditions that do not hold yet, and theirs. */
export function conditionsOf(options: Options, id: string, settings: Settings): Settings {
  if (options[id].condition?.holds(settings)) return {};
  const each = Object.entries(options[id].when ?? {}).map(([other, values]) => ({
    ...conditionsOf(options, other, settings),
    ...(!values.includes(settings[other]) && { [other]: offeredValues(options[other], values)[0] ?? values[0] }),
  }));
  return Object.assign({}, ...each);
}

export function captionOf(option: Option, value: Value): Caption {
  if (option.kind === 'choice') return option.values[value as string];
  if (option.kind === 'toggle') return value ? [t('On'), option.on] : [t('Off'), option.off];
  return [`${decimal(value as number)}${option.unit ?? ''}`, option.hint];
}

/** Says what a field or an option takes, given its name and the wrong value in words. */
export type Expectation = (wrong: { name: string; value: string }) => string;

export const trueOrFalse: Expectation = (wrong) => t('{name} must be true or false, not {value}.', wrong);

export const oneOf =
  (values: readonly string[]): Expectation =>
  (wrong) =>
    t('{name} must be one of {values}, not {value}.', { ...wrong, values: values.join(', ') });

export const numberWithin =
  (min: number, max: number, isWhole = false): Expectation =>
  (wrong) => {
    const values = { ...wrong, min: `${min}`, max: `${max}` };
    return isWhole
      ? t('{name} must be a whole number from {min} to {max}, not {value}.', values)
      : t('{name} must be a number from {min} to {max}, not {value}.', values);
  };

/** What the option takes, if `value` is not that. */
export function expectedInstead(option: Option, value: unknown): Expectation | null {
  if (option.kind === 'toggle') return typeof value === 'boolean' ? null : trueOrFalse;
  if (option.kind === 'choice') {
    const values = Object.keys(option.values);
    return values.includes(value as string) ? null : oneOf(values.map((each) => `"${each}"`));
  }
  const whole = option.step === 1;
  const fits = typeof value === 'number' && value >= option.min && value <= option.max;
  if (fits && (!whole || Number.isInteger(value))) return null;
  return numberWithin(option.min, option.max, whole);
}
