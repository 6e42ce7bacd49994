import { backgroundTurns } from '../../frame/background-turns';
import { fetchBytes } from '../../level/download';
import { requestOf } from '../../frame/frame-request';
import { loadLevel, type LoadedLevel, type SignPainter } from '../../frame/loaded-level';
import { withoutCourse, type Level } from '../../level/level';
import { costOf } from '../../measure/cost';
import { Session } from '../../measure/session';
import { differences } from '../../optics/lab';
import { rendererOf } from '../../render/abilities';
import { imageOf } from '../../render/copy';
import { NO_EDITS } from '../../render/glsl';
import type { Gpu } from '../../render/gpu';
import { decodeImage } from '../../render/textures';
import { applyChange } from '../../state/change';
import { initialState } from '../../state/state';
import { messageOf } from '../../ui/notices';
import { signFaces } from '../../ui/signs';
import type { ToolHost } from '../tool';
import { casesOf, shrunk, SMALL, type Case } from './cases';
import REFERENCE_IDS from './reference.json';
import referenceUrl from './reference.webp';
import { findingOf, type Checked, type CheckedLevel, type Finding } from './verdict';

async function readReference(): Promise<Map<string, ImageData>> {
  const { data } = await decodeImage(await fetchBytes(referenceUrl));
  const bytes = 4 * SMALL.width * SMALL.height;
  return new Map(
    REFERENCE_IDS.map((id, i) => [id, new ImageData(data.slice(i * bytes, (i + 1) * bytes), SMALL.width)]),
  );
}

async function compare(session: Session, { id, title, size }: Case, expected?: ImageData): Promise<Finding> {
  const { picture } = await session.finished(session.state.options, size);
  const drawn = new ImageData(shrunk((await session.turn(() => imageOf(picture))).data, size), SMALL.width);
  // A user's own level has no reference, and need only draw.
  if (!expected) return { id, title, pictures: [drawn] };
  return { id, title, ...findingOf(differences(drawn.data, expected.data)), pictures: [drawn, expected] };
}

/** With no signs and no labels, one reference serves every language. */
async function loadWithoutWords(gpu: Gpu, level: Level): Promise<LoadedLevel> {
  const noSigns: SignPainter = async (...inputs) => ({ ...(await signFaces(...inputs)), things: [] });
  const loaded = await loadLevel(gpu, level, [], noSigns, () => {});
  return {
    ...loaded,
    world(moment, frame) {
      const world = loaded.world(moment, frame);
      return { ...world, notes: world.notes && { ...world.notes, labels: [] } };
    },
  };
}

/** Draws every exhibit off the screen with the shipped shaders, compares it with the reference, and times each level. The state stays as it is. */
export async function checkComputer(
  host: ToolHost,
  signal = new AbortController().signal,
  onProgress?: (title: string, progress: number) => void,
): Promise<Checked> {
  const { frames, store } = host;
  const { gpu } = frames;
  const all = withoutCourse(store.levels);
  const reference = await readReference();
  const total = all.flatMap(casesOf).length;
  let done = 0;

  const { size } = await frames.run(async (loaded) => frames.requests.forCapture(loaded));
  const turn = backgroundTurns(frames, signal);

  async function checkLevel(level: Level): Promise<CheckedLevel> {
    const loaded = await loadWithoutWords(gpu, level);
    const using = <T>({ change }: Case, work: (session: Session) => Promise<T>): Promise<T> => {
      const state = applyChange([level], initialState(level), change);
      const shipped = requestOf({ loaded, state, size, imports: {}, edits: NO_EDITS });
      return new Session(frames.renderer, shipped, 'camera', turn).using(work);
    };
    try {
      const cases = casesOf(level);
      const findings: Finding[] = [];
      for (const each of cases) {
        onProgress?.(`${level.title}: ${each.title}`, done++ / total);
        const failed = (error: unknown): Finding => ({
          id: each.id,
          title: each.title,
          problem: messageOf(error),
        });
        findings.push(await using(each, (session) => compare(session, each, reference.get(each.id))).catch(failed));
        // This throws if the check has been cancelled or the GPU lost, which is no fault of one picture.
        await turn(async () => {});
      }
      const cost = await using(cases[0], (session) => costOf(session, session.state.options)).catch(() => undefined);
      return { id: level.id, title: level.title, findings, milliseconds: cost?.milliseconds };
    } finally {
      loaded.owner.dispose();
      gpu.runner.buffers.dispose();
    }
  }

  return host.holdClockDuring(async () => {
    const levels: CheckedLevel[] = [];
    for (const level of all) levels.push(await checkLevel(level));
    return { browser: navigator.userAgent, renderer: rendererOf(gpu.gl), size, levels };
  });
}
