import { distance, vec3At, type Vec2, type Vec3 } from '../optics/vec3';
import { expectedInstead, type Settings } from './options';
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
  const text = Array.isArray(value) ? `[${value.join(', ')}]` : isRecord(value) ? 'an object' : String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? `"${short}"` : short;
}

function demand(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw new Error(`${name} must be ${expected}, not ${quote(value)}.`);
}

function checkedSettings(level: LevelOutline, field: string, settings: unknown): Settings {
  demand(isRecord(settings), field, 'an object of option ids and values', settings);
  for (const [id, value] of Object.entries(settings as Settings)) {
    if (!Object.hasOwn(level.options, id)) throw new Error(`The level "${level.id}" has no option ${quote(id)}.`);
    const expected = expectedInstead(level.options[id], value);
    demand(!expected, id, expected ?? '', value);
  }
  return { ...(settings as Settings) };
}

function checkedCamera(camera: unknown, field = 'camera'): Camera {
  demand(isRecord(camera), field, 'an object with a position and a target', camera);
  const [position, target] = (['position', 'target'] as const).map((key): Vec3 => {
    const point = (camera as Camera)[key];
    const fits =
      Array.isArray(point) && point.length === 3 && [...point].every((x) => isWithin(x, -MAX_METRES, MAX_METRES));
    demand(fits, `${field}.${key}`, `three numbers from −${MAX_METRES} to ${MAX_METRES}`, point);
    return [...point];
  });
  if (distance(position, target) < 1e-3) throw new Error(`${field}.target must differ from ${field}.position.`);
  return { position, target };
}

function checkedProbe(probe: unknown): State['probe'] {
  if (probe === 'off') return probe;
  const ray = checkedCamera(probe, 'probe');
  const { side } = probe as ProbedRay;
  demand(side === undefined || side === 'right', 'probe.side', '"right", or left out', side);
  return side ? { ...ray, side } : ray;
}

function checkedPass(pass: unknown): string {
  demand(typeof pass === 'string' && pass.length <= 300, 'pass', 'the id of a pass, or empty', pass);
  return slugOf(pass as string);
}

const isTourPosition = (text: unknown): boolean =>
  typeof text === 'string' && /^([\w-]{1,60}(,[1-9]\d{0,3}(,predict)?)?)?$/.test(text);

function checkedLoupe(loupe: unknown): State['loupe'] {
  if (loupe === 'off' || loupe === 'auto') return loupe;
  const isSpot = Array.isArray(loupe) && loupe.length === 2 && [...loupe].every((x) => isWithin(x, 0, 1));
  demand(isSpot, 'loupe', '"off", "auto" or two numbers from 0 to 1', loupe);
  return [...(loupe as Vec2)];
}

const LISTS = {
  direction: {
    count: 3,
    expected: 'three numbers that are not all 0',
    holds: (all: number[]) => Math.hypot(...all) > 1e-6,
  },
  mark: { count: 4, expected: 'four numbers: a point, and a radius above 0', holds: (all: number[]) => all[3] > 0 },
  framed: {
    count: 12,
    expected: 'twelve numbers: two different corners, a position and another target',
    holds: (all: number[]) => [0, 6].every((i) => distance(vec3At(all, i / 3), vec3At(all, i / 3 + 1)) >= 1e-3),
  },
};

function checkedList(field: keyof typeof LISTS, list: unknown): 'off' | number[] {
  if (list === 'off') return list;
  const { count, expected, holds } = LISTS[field];
  const fits = Array.isArray(list) && list.length === count && [...list].every((x) => isWithin(x, -1e6, 1e6));
  demand(fits && holds(list), field, `"off", or ${expected}`, list);
  return [...(list as number[])];
}

export function levelNamed<L extends LevelOutline>(levels: L[], id: unknown): L {
  const level = levels.find((each) => each.id === id);
  if (level) return level;
  throw new Error(`There is no level ${quote(id)}. The levels are ${levels.map((each) => each.id).join(', ')}.`);
}

/**
 * The one way to change the state. `options` merges, `versus` replaces, and naming `level` first resets to its
 * defaults. A `camera` without an `exhibit` brings the nearest. An invalid change throws its cause.
 */
export function applyChange(levels: LevelOutline[], state: State, change: Partial<State>): State {
  demand(isRecord(change), 'A change', 'an object', change);
  const level = levelNamed(levels, change.level === undefined ? state.level : change.level);
  const next = change.level === undefined ? { ...state } : { ...initialState(level), largeText: state.largeText };
  const exhibits = level.exhibits.map(({ id }) => id);
  for (const [field, value] of Object.entries(change)) {
    if (value === undefined || field === 'level') continue;
    const set = (holds: boolean, expected: string): void => {
      demand(holds, field, expected, value);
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
      set(typeof value === 'string' && /^[\w-]{0,60}$/.test(value), 'the id of a part of the probe’s sheet, or empty');
    else if (field === 'exercise' || field === 'homework')
      set(typeof value === 'string' && /^[\w, ]{0,600}$/.test(value), 'ids of exercises, or empty');
    else if (field === 'painted')
      set(typeof value === 'string' && value.length <= 300, 'the text of a watch, or empty');
    else if (field === 'pass') next.pass = checkedPass(value);
    else if (field === 'buffer') set(BUFFERS.includes(value as State['buffer']), `one of ${BUFFERS.join(', ')}`);
    else if (field === 'tour') set(isTourPosition(value), 'a lesson and a step, such as "floor,3", or empty');
    else if (field === 'exhibit') set(exhibits.includes(value as string), `one of ${exhibits.join(', ')}`);
    else if (['compared', 'topic', 'formula'].includes(field))
      set(
        value === '' || (typeof value === 'string' && Object.hasOwn(level.options, value)),
        'the id of one of the level’s options, or empty',
      );
    else if (field === 'view') set(VIEWS.includes(value as State['view']), `one of ${VIEWS.join(', ')}`);
    else if (field === 'divider') set(isWithin(value, 0, 1), 'a number from 0 to 1');
    else if (field === 'time') set(isWithin(value, -MAX_SECONDS, MAX_SECONDS), `seconds, up to ${MAX_SECONDS}`);
    else if (['playing', 'cost', 'largeText'].includes(field)) set(typeof value === 'boolean', 'true or false');
    else throw new Error(`The state has no field ${quote(field)}. Its fields are ${Object.keys(next).join(', ')}.`);
  }
  if (change.camera && !change.exhibit) next.exhibit = nearestExhibit(level, next.camera);
  return next;
}
