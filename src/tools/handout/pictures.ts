// Draws slides off the screen, as a link to each would show it. The user's own picture stays as it is.
import { backgroundTurns, type Turn } from '../../frame/background-turns';
import { requestOf, type FrameRequest } from '../../frame/frame-request';
import { arrowsOf } from '../../frame/inspecting/arrows';
import { inspect } from '../../frame/inspecting/inspect';
import { type Inspection, type Section } from '../../frame/inspecting/inspection';
import { pixelOf } from '../../frame/inspecting/pixel-of';
import { loadLevel, type LoadedLevel } from '../../frame/loaded-level';
import type { RenderedFrame } from '../../frame/rendered-frame';
import type { FrameScheduler } from '../../frame/scheduler';
import { doorsOf } from '../../level/doors';
import type { Vec4 } from '../../optics/vec3';
import { imageOf } from '../../render/copy';
import { NO_EDITS } from '../../render/glsl';
import { screenUvOf } from '../../render/view';
import { levelNamed } from '../../state/change';
import { DIAGRAMS, type State } from '../../state/state';
import { sideNames } from '../../ui/side-names';
import { signFaces } from '../../ui/signs';

/** About 170 pixels to the inch, as it is printed. */
const SIZE = { width: 640, height: 400 };

export interface Picture {
  image: ImageData;
  /** The names of a comparison's sides, or of the pass that the frame stops at. */
  tags: string[];
  /** Where across it the sides of a split view meet. */
  divider?: number;
  /** The formula with one pixel's numbers, if the step shows that. */
  worked: Section['lines'];
}

const linesOf = ({ layers }: Inspection, working: string): Section['lines'] =>
  layers
    .flatMap(({ sections, typed }) => sections.map((section) => (typed?.id === section.id ? typed : section)))
    .flatMap(({ id, lines }) => (working === 'all' || id === working ? lines : []));

/** It keeps one level loaded, until it is disposed of. */
export class Pictures {
  private loaded: LoadedLevel | undefined;
  private readonly turn: Turn;

  constructor(
    private readonly frames: FrameScheduler,
    signal: AbortSignal,
  ) {
    this.turn = backgroundTurns(frames, signal);
  }

  async of(state: State, onProgress: (progress: number) => void): Promise<Picture> {
    const loaded = await this.load(state.level);
    // A subject's labels stand around it.
    const area: Vec4 = state.view === 'pair' ? [0, 0, 1, 1] : [0.06, 0.08, 0.94, 0.9];
    const still = { ...state, playing: false };
    const plain = requestOf({ loaded, state: still, size: SIZE, area, imports: {}, edits: NO_EDITS });
    const inspection = await this.inspectionOf(plain);
    const request = { ...plain, arrows: inspection && arrowsOf(inspection) };
    const renderer = this.frames.renderer.offScreen();
    try {
      let frame: RenderedFrame;
      while ((frame = await this.turn(() => renderer.render(request))).progress < 1) onProgress(frame.progress);
      const image = await this.turn(() => imageOf(frame.picture));
      const pass = frame.stepped?.all[frame.stepped.index];
      const tags = state.view === 'single' ? (pass ? [pass.name] : []) : Object.values(sideNames({ request, frame }));
      return {
        image,
        tags,
        divider: state.view === 'split' ? state.divider : undefined,
        worked: inspection ? linesOf(inspection, state.working) : [],
      };
    } finally {
      renderer.dispose();
    }
  }

  dispose(): void {
    this.loaded?.owner.dispose();
    this.loaded = undefined;
    this.frames.gpu.runner.buffers.dispose();
  }

  private async load(id: string): Promise<LoadedLevel> {
    if (this.loaded?.level.id === id) return this.loaded;
    this.dispose();
    const { gpu, store } = this.frames;
    const level = levelNamed(store.levels, id);
    return (this.loaded = await loadLevel(gpu, level, doorsOf(store.levels, level), signFaces, () => {}));
  }

  private async inspectionOf(request: FrameRequest): Promise<Inspection | undefined> {
    const { probe, working, direction } = request.state;
    if (probe === 'off' || ['', 'history', ...DIAGRAMS].includes(working)) return undefined;
    const aimed = requestOf({ ...request, state: { ...request.state, camera: probe } });
    const pixel = pixelOf(aimed, probe.side ?? 'left', screenUvOf(aimed.layout.view, probe.target) ?? [0.5, 0.5]);
    return inspect(
      this.frames.renderer,
      { ...pixel, direction: direction === 'off' ? undefined : direction },
      this.turn,
    );
  }
}
