import type { Loaded, LoadOptions } from '../tools/files/load-files';
import { ownOptions, type Level } from '../level/level';
import type { Ray } from '../optics/ray';
import type { Size } from '../render/frame';
import { trianglesIn } from '../render/pass';
import { quote } from '../state/change';
import { parseLink } from '../state/link';
import type { Option, Value } from '../state/options';
import type { Camera, State } from '../state/state';
import { notifyFailure } from '../ui/notices';
import type { App } from '../app/app';

export interface OptionInfo {
  id: string;
  kind: Option['kind'];
  label: string;
  default: Value;
  values?: string[];
  min?: number;
  max?: number;
  step?: number;
  when?: Record<string, Value[]>;
  /** Groups of values that ought to give the same picture. */
  alike?: string[][];
}

export interface ExhibitInfo {
  id: string;
  title: string;
  camera: Camera;
  time: number;
  options: OptionInfo[];
}

/** `window.lustro`. docs/api.md describes it. */
export interface Lustro {
  ready: Promise<void>;
  levels(): Promise<{ id: string; title: string; exhibits: ExhibitInfo[] }[]>;
  state(): State;
  apply(change: Partial<State>): Promise<void>;
  capture(size?: Size): Promise<ImageData>;
  locate(id: string, value?: Value): DOMRect | null;
  stats(): { frames: number; drawCalls: number; triangles: number; textures: number; passes: string[] };
  compare(size?: Size): Promise<{ mean: number; p95: number }>;
  probe(x: number, y: number): Promise<Ray>;
  load(files: File[], options?: LoadOptions): Promise<Loaded>;
}

const MAX_SIDE = 4096;

function optionInfo(id: string, option: Option): OptionInfo {
  const { kind, label, when } = option;
  const info: OptionInfo = { id, kind, label, default: option.default, ...(when && { when }) };
  if (kind === 'choice')
    return { ...info, values: Object.keys(option.values), ...(option.alike && { alike: option.alike }) };
  return kind === 'range' ? { ...info, min: option.min, max: option.max, step: option.step } : info;
}

const levelInfo = ({ id, title, exhibits, options }: Level): Awaited<ReturnType<Lustro['levels']>>[0] => ({
  id,
  title,
  exhibits: exhibits.map((exhibit) => ({
    id: exhibit.id,
    title: exhibit.title,
    camera: exhibit.camera,
    time: exhibit.time,
    options: ownOptions(exhibit).map((option) => optionInfo(option, options[option])),
  })),
});

function checkedSize(size: Size | undefined): Size | undefined {
  if (size === undefined) return undefined;
  for (const side of ['width', 'height'] as const) {
    const pixels = size?.[side];
    if (Number.isInteger(pixels) && pixels >= 1 && pixels <= MAX_SIDE) continue;
    throw new Error(`size.${side} must be a whole number from 1 to ${MAX_SIDE}, not ${quote(pixels)}.`);
  }
  return { width: size.width, height: size.height };
}

/** The API exists from the first moment. Whatever needs the playground waits for it to start. */
export function createApi(levels: Level[], started: Promise<App>): Lustro {
  let running: App | undefined;
  const ready = started.then((app) => (running = app).frames.draw());
  // A failure is already on the page; only a script that waits for `ready` needs to hear of it too.
  ready.catch(() => {});
  return {
    ready,
    levels: async () => structuredClone(levels.map(levelInfo)),
    state: () => structuredClone(running?.store.state ?? parseLink(levels, location.hash).state),
    async apply(change) {
      const app = running ?? (await started);
      app.store.change(change);
      await app.frames.draw();
    },
    capture: async (size) => (running ?? (await started)).frames.capture(checkedSize(size)),
    locate: (id, value) => running?.hud.locate(id, value) ?? null,
    stats() {
      const passes = running?.frames.take?.passes ?? [];
      return {
        frames: running?.frames.frames ?? 0,
        drawCalls: passes.reduce((sum, pass) => sum + pass.draws.length, 0),
        triangles: passes.reduce((sum, pass) => sum + trianglesIn(pass), 0),
        textures: running?.gpu.engine.getLoadedTexturesCache().length ?? 0,
        passes: passes.map((pass) => pass.name),
      };
    },
    compare: async (size) =>
      (running ?? (await started)).frames.offScreen(checkedSize(size), async (renderer, request) =>
        (await import('../frame/measure')).measure(renderer, request),
      ),
    async load(files, options) {
      const importer = import('../tools/files/load-files');
      importer.catch((error) => notifyFailure('files', 'The file was not loaded.', error));
      return (await importer).loadFiles(await started, files, options);
    },
    async probe(x, y) {
      for (const share of [x, y]) {
        if (!(typeof share === 'number' && share >= 0 && share <= 1))
          throw new Error(`probe takes two numbers from 0 to 1, not ${quote(share)}.`);
      }
      const app = running ?? (await started);
      return app.frames.withRequest(
        async (request) => (await (await import('../tools/probe/probe')).probe(app, request, [x, y])).ray,
      );
    },
  };
}
