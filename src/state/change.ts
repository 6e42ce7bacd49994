import { t } from '../language/t';
import { distance, vec3At, type Vec2, type Vec3 } from '../optics/vec3';
import { expectedInstead, numberWithin, oneOf, trueOrFalse, type Expectation, type Settings } from './options';
import { slugOf } from './slug';
import {
  BUFFERS,
  initialState,
  nearestExhibit,
  VIEWS,
  type Camera,
  type LevelOutline,
  type ProbedRay,
  type State,
} from './state';

/** Farther out than this, 32-bit floats can no longer place a vertex or phase a wave. */
const MAX_METRES = 2000;
const MAX_SECONDS = 1e7;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;

/** A value as it appears in a message, cut short if it is long. */
export function quote(value: unknown): string {
  const text = Array.isArray(value) ? `[${value.join(', ')}]` : isRecord(value) ? t('an object') : String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? `"${short}"` : short;
}

function demand(holds: boolean, name: string, value: unknown, expected: Expectation): void {
  if (!holds) throw new Error(expected({ name, value: quote(value) }));
}

function checkedSettings(level: LevelOutline, field: string, settings: unknown): Settings {
  demand(isRecord(settings), field, settings, (wrong) =>
    t('{name} must be an object of option ids and values, not {value}.', wrong),
  );
  for (const [id, value] of Object.entries(settings as Settings)) {
    if (!Object.hasOwn(level.options, id))
      throw new Error(t('The level "{level}" has no option {option}.', { level: level.id, option: quote(id) }));
    const expected = expectedInstead(level.options[id], value);
    if (expected) demand(false, id, value, expected);
  }
  return { ...(settings as Settings) };
}

function checkedCamera(camera: unknown, field = 'camera'): Camera {
  demand(isRecord(camera), field, camera, (wrong) =>
    t('{name} must be an object with a position and a target, not {value}.', wrong),
  );
  const [position, target] = (['position', 'target'] as const).map((key): Vec3 => {
    const point = (camera as Camera)[key];
    const fits =
      Array.isArray(point) && point.length === 3 && [...point].every((x) => isWithin(x, -MAX_METRES, MAX_METRES));
    demand(fits, `${field}.${key}`, point, (wrong) =>
      t('{name} must be three numbers from −{max} to {max}, not {value}.', { ...wrong, max: MAX_METRES }),
    );
    return [...point];
  });
  if (distance(position, target) < 1e-3)
    throw new Error(t('{name}.target must differ from {name}.position.', { name: field }));
  return { position, target };
}

function checkedProbe(probe: unknown): State['probe'] {
  if (probe === 'off') return probe;
  const ray = checkedCamera(probe, 'probe');
  const { side } = probe as ProbedRay;
  demand(side === undefined || side === 'right', 'probe.side', side, (wrong) =>
    t('{name} must be "right", or left out, not {value}.', wrong),
  );
  return side ? { ...ray, side } : ray;
}

function checkedPass(pass: unknown): string {
  demand(typeof pass === 'string' && pass.length <= 300, 'pass', pass, (wrong) =>
    t('{name} must be the id of a pass, or empty, not {value}.', wrong),
  );
  return slugOf(pass as string);
}

const isTourPosition = (text: unknown): boolean =>
  typeof text === 'string' && /^([\w-]{1,60}(,[1-9]\d{0,3}(,predict)?)?)?$/.test(text);

function checkedLoupe(loupe: unknown): State['loupe'] {
  if (loupe === 'off' || loupe === 'auto') return loupe;
  const isSpot = Array.isArray(loupe) && loupe.length === 2 && [...loupe].every((x) => isWithin(x, 0, 1));
  demand(isSpot, 'loupe', loupe, (wrong) =>
    t('{name} must be "off", "auto" or two numbers from 0 to 1, not {value}.', wrong),
  );
  return [...(loupe as Vec2)];
}

const LISTS = {
  direction: {
    count: 3,
    expected: (wrong) => t('{name} must be "off", or three numbers that are not all 0, not {value}.', wrong),
    holds: (all: number[]) => Math.hypot(...all) > 1e-6,
  },
  mark: {
    count: 4,
    expected: (wrong) => t('{name} must be "off", or four numbers: a point, and a radius above 0, not {value}.', wrong),
    holds: (all: number[]) => all[3] > 0,
  },
  framed: {
    count: 12,
    expected: (wrong) =>
      t(
        '{name} must be "off", or twelve numbers: two different corners, a position and another target, not {value}.',
        wrong,
      ),
    holds: (all: number[]) => [0, 6].every((i) => distance(vec3At(all, i / 3), vec3At(all, i / 3 + 1)) >= 1e-3),
  },
} satisfies Record<string, { count: number; expected: Expectation; holds(all: number[]): boolean }>;

function checkedList(field: keyof typeof LISTS, list: unknown): 'off' | number[] {
  if (list === 'off') return list;
  const { count, expected, holds } = LISTS[field];
  const fits = Array.isArray(list) && list.length === count && [...list].every((x) => isWithin(x, -1e6, 1e6));
  demand(fits && holds(list), field, list, expected);
  return [...(list as number[])];
}

export function levelNamed<L extends LevelOutline>(levels: L[], id: unknown): L {
  const level = levels.find((each) => each.id === id);
  if (level) return level;
  const ids = levels.map((each) => each.id).join(', ');
  throw new Error(t('There is no level {level}. The levels are {ids}.', { level: quote(id), ids }));
}

/**
 * The one way to change the state. `options` merges, `versus` replaces, and naming `level` first resets to its
 * defaults. A `camera` without an `exhibit` brings the nearest. An invalid change throws its cause.
 */
export function applyChange(levels: LevelOutline[], state: State, change: Partial<State>): State {
  demand(isRecord(change), 'change', change, ({ value }) => t('A change must be an object, not {value}.', { value }));
  const level = levelNamed(levels, change.level === undefined ? state.level : change.level);
  const next = change.level === undefined ? { ...state } : { ...initialState(level), largeText: state.largeText };
  const exhibits = level.exhibits.map(({ id }) => id);
  for (const [field, value] of Object.entries(change)) {
    if (value === undefined || field === 'level') continue;
    const set = (holds: boolean, expected: Expectation): void => {
      demand(holds, field, value, expected);
      Object.assign(next, { [field]: value });
    };
    if (field === 'options') next.options = { ...next.options, ...checkedSettings(level, field, value) };
    else if (field === 'versus') next.versus = checkedSettings(level, field, value);
    else if (field === 'camera') next.camera = checkedCamera(value);
    else if (field === 'loupe') next.loupe = checkedLoupe(value);
    else if (field === 'probe') next.probe = checkedProbe(value);
    else if (Object.hasOwn(LISTS, field))
      Object.assign(next, { [field]: checkedList(field as keyof typeof LISTS, value) });
    else if (field === 'working')
      set(typeof value === 'string' && /^[\w-]{0,60}$/.test(value), (wrong) =>
        t('{name} must be the id of a part of the probe’s sheet, or empty, not {value}.', wrong),
      );
    else if (field === 'exercise' || field === 'homework')
      set(typeof value === 'string' && /^[\w, ]{0,600}$/.test(value), (wrong) =>
        t('{name} must be ids of exercises, or empty, not {value}.', wrong),
      );
    else if (field === 'painted')
      set(typeof value === 'string' && value.length <= 300, (wrong) =>
        t('{name} must be the text of a watch, or empty, not {value}.', wrong),
      );
    else if (field === 'pass') next.pass = checkedPass(value);
    else if (field === 'buffer') set(BUFFERS.includes(value as State['buffer']), oneOf(BUFFERS));
    else if (field === 'tour')
      set(isTourPosition(value), (wrong) =>
        t('{name} must be a lesson and a step, such as "floor,3", or empty, not {value}.', wrong),
      );
    else if (field === 'exhibit') set(exhibits.includes(value as string), oneOf(exhibits));
    else if (['compared', 'topic', 'formula'].includes(field))
      set(value === '' || (typeof value === 'string' && Object.hasOwn(level.options, value)), (wrong) =>
        t('{name} must be the id of one of the level’s options, or empty, not {value}.', wrong),
      );
    else if (field === 'view') set(VIEWS.includes(value as State['view']), oneOf(VIEWS));
    else if (field === 'divider') set(isWithin(value, 0, 1), numberWithin(0, 1));
    else if (field === 'time')
      set(isWithin(value, -MAX_SECONDS, MAX_SECONDS), (wrong) =>
        t('{name} must be seconds, up to {max}, not {value}.', { ...wrong, max: MAX_SECONDS }),
      );
    else if (['playing', 'cost', 'largeText'].includes(field)) set(typeof value === 'boolean', trueOrFalse);
    else {
      const fields = Object.keys(next).join(', ');
      throw new Error(t('The state has no field {field}. Its fields are {fields}.', { field: quote(field), fields }));
    }
  }
  if (change.camera && !change.exhibit) next.exhibit = nearestExhibit(level, next.camera);
  return next;
}
