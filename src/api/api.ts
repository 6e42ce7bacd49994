import { finishedImage, withCapture } from '../frame/capture';
import type { Cost } from '../frame/rendered-frame';
import { t } from '../language/t';
import type { Answer } from '../level/exercise';
import type { Level } from '../level/level';
import type { Verdict } from '../marking/verdict';
import type { Difference, OptionDifference } from '../measure/error';
import type { RankedValue, Ranking } from '../measure/rank';
import type { Session } from '../measure/session';
import type { Ray } from '../optics/ray';
import type { Size } from '../render/frame';
import { passIds, trianglesIn } from '../render/pass';
import { quote } from '../state/change';
import { parseLink } from '../state/link';
import type { Value } from '../state/options';
import type { State } from '../state/state';
import type { Finding } from '../tools/check/verdict';
import type { Loaded, LoadOptions } from '../tools/files/load-files';
import type { ToolHost } from '../tools/tool';
import { notifyFailure } from '../ui/notices';
import { levelInfo, type LevelInfo } from './level-info';
import type { PixelInfo } from './pixel-info';

/** What the API acts on: what a tool is given, and the GUI's controls. */
export interface ApiTargets extends ToolHost {
  locate(id: string, value?: Value): DOMRect | null;
}

/** A ranking without its pictures. */
export type RankingInfo = Pick<Ranking, 'fairWith' | 'noiseFloor' | 'coverage'> & {
  values: Omit<RankedValue, 'picture'>[];
};

/** `window.lustro`. docs/api.md describes it. */
export interface Lustro {
  ready: Promise<void>;
  levels(): Promise<LevelInfo[]>;
  state(): State;
  apply(change: Partial<State>): Promise<void>;
  capture(size?: Size): Promise<ImageData>;
  locate(id: string, value?: Value): DOMRect | null;
  stats(): {
    frames: number;
    drawCalls: number;
    triangles: number;
    textures: number;
    passes: string[];
    passIds: string[];
  };
  compare(size?: Size, options?: { option?: string }): Promise<Difference | OptionDifference>;
  cost(): Promise<{ left: Cost; right?: Cost }>;
  rank(option: string, size?: Size): Promise<RankingInfo>;
  probe(x: number, y: number): Promise<Ray>;
  inspect(x: number, y: number): Promise<PixelInfo>;
  exercises(): Promise<{ id: string; level: string; title: string; starter: Answer }[]>;
  mark(id: string, answer: Answer): Promise<Omit<Verdict, 'line'>>;
  load(files: File[], options?: LoadOptions): Promise<Loaded>;
  check(): Promise<{ report: string; pictures: (Omit<Finding, 'pictures'> & { drawn?: ImageData })[] }>;
}

type Measures = typeof import('../measure/measure');

const MAX_SIDE = 4096;

function checkedSize(size: Size | undefined): Size | undefined {
  if (size === undefined) return undefined;
  for (const side of ['width', 'height'] as const) {
    const pixels = size?.[side];
    if (Number.isInteger(pixels) && pixels >= 1 && pixels <= MAX_SIDE) continue;
    throw new Error(`size.${side} must be a whole number from 1 to ${MAX_SIDE}, not ${quote(pixels)}.`);
  }
  return { width: size.width, height: size.height };
}

function checkPoint(method: string, ...coordinates: unknown[]): void {
  for (const coordinate of coordinates) {
    if (!(typeof coordinate === 'number' && coordinate >= 0 && coordinate <= 1))
      throw new Error(`${method} takes two numbers from 0 to 1, not ${quote(coordinate)}.`);
  }
}

/** The API exists from the first moment. Whatever needs the playground waits for it to start. */
export function createApi(levels: Level[], started: Promise<ApiTargets>): Lustro {
  let running: ApiTargets | undefined;
  const ready = started.then((targets) => (running = targets).frames.draw());
  // A failure is already on the page; only a script that waits for `ready` needs to hear of it too.
  ready.catch(() => {});
  /** Measures the state as it is at the call. Nothing else is drawn meanwhile. */
  const measured = async <T>(work: (session: Session, measures: Measures) => Promise<T>): Promise<T> => {
    const { frames } = running ?? (await started);
    return withCapture(frames, undefined, async (request) => {
      const measures = await import('../measure/measure');
      return new measures.Session(frames.renderer, request, 'camera').using((session) => work(session, measures));
    });
  };
  return {
    ready,
    levels: async () => structuredClone(levels.map(levelInfo)),
    state: () => structuredClone(running?.store.state ?? parseLink(levels, location.hash).state),
    async apply(change) {
      const { store, frames } = running ?? (await started);
      store.change(change);
      await frames.draw();
    },
    async capture(size) {
      const { frames } = running ?? (await started);
      return withCapture(frames, checkedSize(size), (request) => finishedImage(frames, request));
    },
    locate: (id, value) => running?.locate(id, value) ?? null,
    stats() {
      const passes = running?.frames.latest?.frame.passes ?? [];
      return {
        frames: running?.frames.count ?? 0,
        drawCalls: passes.reduce((sum, pass) => sum + pass.draws.length, 0),
        triangles: passes.reduce((sum, pass) => sum + trianglesIn(pass), 0),
        textures: running?.frames.gpu.engine.getLoadedTexturesCache().length ?? 0,
        passes: passes.map((pass) => pass.name),
        passIds: passIds(passes),
      };
    },
    async compare(size, { option } = {}) {
      const checked = checkedSize(size);
      return measured((session, { wholeDifference, optionDifference }) =>
        option === undefined ? wholeDifference(session, checked) : optionDifference(session, option, checked),
      );
    },
    cost: () => measured((session, { costsOfSides }) => costsOfSides(session)),
    async rank(option, size) {
      const checked = checkedSize(size);
      const { fairWith, noiseFloor, coverage, values } = await measured((session, { rank }) =>
        rank(session, option, checked),
      );
      const figures = values.map(({ value, mean, p95, cost }) => ({ value, mean, p95, cost }));
      return { fairWith: { ...fairWith }, noiseFloor, coverage, values: figures };
    },
    async load(files, options) {
      const reader = import('../tools/files/load-files');
      reader.catch((error) => notifyFailure('files', t('The file was not loaded.'), error));
      return (await reader).loadFiles(await started, files, options);
    },
    async check() {
      const [{ checkComputer }, { reportOf }] = await Promise.all([
        import('../tools/check/check'),
        import('../tools/check/verdict'),
      ]);
      const checked = await checkComputer(await started);
      const findings = checked.levels.flatMap((level) => level.findings);
      return {
        report: reportOf(checked),
        pictures: findings.map(({ pictures, ...finding }) => ({ ...finding, drawn: pictures?.[0] })),
      };
    },
    exercises: async () => (await import('./exercises')).listed(levels),
    mark: async (id, answer) => (await import('./exercises')).marked(levels, id, answer),
    async inspect(x, y) {
      checkPoint('inspect', x, y);
      const { frames } = running ?? (await started);
      return withCapture(frames, undefined, async (request) =>
        (await import('./pixel-info')).pixelInfo(frames, request, [x, y]),
      );
    },
    async probe(x, y) {
      checkPoint('probe', x, y);
      const { frames } = running ?? (await started);
      return withCapture(frames, undefined, async (request) =>
        (await import('../frame/probing/pixel-rays')).pixelRays(frames.renderer, request, [x, y]),
      );
    },
  };
}
