import { t } from '../language/t';
import type { Vec3 } from '../optics/vec3';
import { applyChange, levelNamed, quote } from './change';
import type { Value } from './options';
import { exhibitOf, initialState, nearestExhibit, type Camera, type LevelOutline, type State } from './state';

const VERSUS = 'vs.';
const RIGHT = ',right';
const LISTS = ['direction', 'mark', 'framed'] as const;

const cameraText = ({ position, target }: Camera): string => [...position, ...target].join(',');

/** The link to a state, from its `#` on. Defaults are left out, and a time means paused there. */
export function formatLink(levels: LevelOutline[], state: State): string {
  const level = levelNamed(levels, state.level);
  const defaults = initialState(level);
  const pairs = Object.entries(state.options).filter(([id, value]) => value !== defaults.options[id]);
  if (state.view !== defaults.view) pairs.push(['view', state.view]);
  for (const [id, value] of Object.entries(state.versus)) pairs.push([VERSUS + id, value]);
  if (state.divider !== defaults.divider) pairs.push(['divider', state.divider]);
  if (state.compared) pairs.push(['compared', state.compared]);
  if (state.loupe !== 'off') pairs.push(['loupe', `${state.loupe}`]);
  if (state.pass) pairs.push(['pass', encodeURIComponent(state.pass)]);
  if (state.buffer !== defaults.buffer) pairs.push(['buffer', state.buffer]);
  if (state.topic) pairs.push(['topic', state.topic]);
  if (state.formula) pairs.push(['formula', state.formula]);
  if (state.probe !== 'off') pairs.push(['probe', cameraText(state.probe) + (state.probe.side ? RIGHT : '')]);
  if (state.working) pairs.push(['working', state.working]);
  for (const key of LISTS) if (state[key] !== 'off') pairs.push([key, `${state[key]}`]);
  if (state.painted) pairs.push(['painted', encodeURIComponent(state.painted)]);
  if (state.cost) pairs.push(['cost', true]);
  if (state.tour) pairs.push(['tour', state.tour]);
  if (state.exercise) pairs.push(['exercise', state.exercise]);
  if (state.homework) pairs.push(['homework', state.homework.replaceAll(' ', '')]);
  if (state.largeText) pairs.push(['largeText', true]);
  // Each of these two is the other's default.
  const namesExhibit = state.exhibit !== nearestExhibit(level, state.camera);
  if (namesExhibit) pairs.push(['exhibit', state.exhibit]);
  if (namesExhibit || cameraText(state.camera) !== cameraText(defaults.camera))
    pairs.push(['camera', cameraText(state.camera)]);
  if (!state.playing) pairs.push(['time', state.time]);
  const query = pairs.map(([key, value]) => `${key}=${value}`).join('&');
  return `#/${state.level}${query && '?'}${query}`;
}

/** A state without what its view makes no use of, such as the right side of a comparison that has ended. */
export function withoutUnused(state: State): State {
  const isSingle = state.view === 'single';
  return {
    ...state,
    ...(isSingle && { versus: {}, compared: '', loupe: 'off' }),
    ...(state.view !== 'split' && { divider: 0.5 }),
    ...(!(isSingle && state.pass) && { pass: '', buffer: 'colour', topic: '' }),
  };
}

/** The link to a state's picture alone, for someone else to open. Unlike the address bar's, it keeps the time while that runs. */
export const pictureLink = (levels: LevelOutline[], state: State): string =>
  formatLink(levels, { ...withoutUnused(state), tour: '', largeText: false, playing: false }) +
  (state.playing ? '&playing=true' : '');

// Text that does not spell a number or a boolean stays text, so that the complaint can quote it.
const readNumber = (text: string): Value =>
  /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : text;

function readBoolean(text: string): Value {
  if (/^(true|on|1)$/i.test(text)) return true;
  return /^(false|off|0)$/i.test(text) ? false : text;
}

function readOption({ options }: LevelOutline, id: string, text: string): Value {
  const kind = Object.hasOwn(options, id) ? options[id].kind : 'choice';
  if (kind === 'choice') return text;
  return kind === 'toggle' ? readBoolean(text) : readNumber(text);
}

function readCamera(key: string, text: string): Camera {
  const numbers = text.split(',').map((part) => readNumber(part.trim()));
  if (numbers.length !== 6) throw new Error(t('{name} must be six numbers: a position and a target.', { name: key }));
  return { position: numbers.slice(0, 3) as Vec3, target: numbers.slice(3) as Vec3 };
}

function readProbe(text: string): State['probe'] {
  if (text === 'off') return text;
  if (!text.endsWith(RIGHT)) return readCamera('probe', text);
  return { ...readCamera('probe', text.slice(0, -RIGHT.length)), side: 'right' };
}

/** The change that one key of a link asks for. It has yet to be checked. */
function changeFor(level: LevelOutline, state: State, key: string, text: string): object {
  if (key === 'camera') return { camera: readCamera(key, text) };
  if (key === 'time') return { time: readNumber(text), playing: false };
  if (key === 'playing') return { playing: readBoolean(text) };
  if (key === 'divider') return { divider: readNumber(text) };
  if (key === 'view') return { view: text };
  // A level may have an option that is named like one of the keys below.
  if (Object.hasOwn(level.options, key)) return { options: { [key]: readOption(level, key, text) } };
  if (
    [
      'compared',
      'pass',
      'buffer',
      'topic',
      'formula',
      'tour',
      'exhibit',
      'working',
      'painted',
      'exercise',
      'homework',
    ].includes(key)
  )
    return { [key]: text };
  if (key === 'cost' || key === 'largeText') return { [key]: readBoolean(text) };
  if (key === 'probe') return { probe: readProbe(text) };
  if (['loupe', ...LISTS].includes(key))
    return { [key]: text.includes(',') ? text.split(',').map((part) => readNumber(part.trim())) : text };
  if (!key.startsWith(VERSUS)) return { options: { [key]: readOption(level, key, text) } };
  const id = key.slice(VERSUS.length);
  return { versus: { ...state.versus, [id]: readOption(level, id, text) } };
}

/** Opens what it can of a link, and names the rest in `problems`. */
export function parseLink(levels: LevelOutline[], link: string): { state: State; problems: string[] } {
  const [, path, query = ''] = /^#?\/?([^?]*)(?:\?(.*))?$/s.exec(link) as RegExpExecArray;
  const problems: string[] = [];
  let level = levels[0];
  try {
    if (path) level = levelNamed(levels, path.replace(/\/$/, '').toLowerCase());
  } catch (error) {
    problems.push((error as Error).message);
  }
  let state = initialState(level);
  const given: Partial<State> = {};
  for (const [key, text] of new URLSearchParams(query)) {
    try {
      const change = changeFor(level, state, key.trim(), text.trim());
      state = applyChange(levels, state, change);
      Object.assign(given, change);
    } catch (error) {
      problems.push(t('Skipped {key}: {cause}', { key: quote(key), cause: (error as Error).message }));
    }
  }
  const { exhibit } = given;
  if (exhibit)
    state = applyChange(levels, state, { exhibit, camera: given.camera ?? exhibitOf(level, { exhibit }).camera });
  return { state, problems };
}
