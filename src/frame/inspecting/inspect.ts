// Finds a pixel's history, and the working of each fragment that it is made of.
import type { Buffers, Event, Working } from '../../level/working';
import type { Vec3 } from '../../optics/vec3';
import { glowReach } from '../../render/finish/finish';
import { passIds, type Pass } from '../../render/pass';
import type { Shaders } from '../../render/programs';
import { overlap, type ScissorRect } from '../../render/scissor';
import { Targets } from '../../render/target';
import { isTraced } from '../../state/comparison';
import type { Turn } from '../background-turns';
import type { SideRequest } from '../frame-request';
import { rasterPasses, type SceneOptions, type SideScene } from '../passes';
import { mapImage } from '../probing/map-image';
import type { RenderedSide } from '../rendered-frame';
import type { Renderer } from '../renderer';
import { Cells, scissorOfPixel, type Pixel } from './cells';
import { historyOf, historyShaders } from './history';
import type { Inspection } from './inspection';
import { Layer } from './layer';

const NOTHING: Buffers = { colour: [0, 0, 0], depth: 1, stencil: 0 };

/** One pixel of one side's picture. */
export interface Inspected {
  request: SideRequest;
  pixel: Pixel;
  isSupersampled: boolean;
  /** Takes the place of the direction that a map is read in. */
  direction?: Vec3;
}

/** The drawn fragments, from the last one that hides all before it. */
function contributing(history: Event[]): Event[] {
  const coloured = history.filter(({ outcome, pass }) => outcome === 'drawn' && pass.colour !== false);
  return coloured.slice(
    Math.max(
      coloured.findLastIndex(({ pass }) => !pass.blend),
      0,
    ),
  );
}

const shadersOf = (layers: Layer[]): Shaders[] => [{ draws: layers.map(({ variant }) => variant) }];

/** It works in short steps. Others may draw over its targets in between, so a step that reads them draws them first. */
class Inspector {
  private readonly renderer: Renderer;
  private readonly cells: Cells;
  /** All that the pixel's glow comes from. */
  private readonly surroundings: ScissorRect;
  private history: Event[] | undefined;

  constructor(
    parent: Renderer,
    private readonly inspected: Inspected,
    private readonly workings: Working[],
    private readonly turn: Turn,
  ) {
    const { pixel } = inspected;
    this.renderer = parent.offScreen({ maps: new Targets(parent.gpu.scene) });
    this.cells = new Cells(parent.gpu, pixel);
    this.surroundings = scissorOfPixel(pixel, Math.ceil((glowReach(pixel.size) * pixel.size.width) / 2));
  }

  async inspect(): Promise<Inspection> {
    const { request, pixel } = this.inspected;
    try {
      const layers = await (isTraced(request.settings) ? this.traced() : this.rasterised());
      return { pixel, view: request.view, history: this.history ?? [], layers };
    } finally {
      this.cells.dispose();
      this.renderer.dispose();
    }
  }

  private async rasterised(): Promise<Inspection['layers']> {
    const { gpu } = this.renderer;
    const { pixel, isSupersampled } = this.inspected;
    while (!(await this.turn(() => this.drawFrame())));
    const layers = await this.turn(async () => {
      const { passes, frame } = await this.listed({ complete: true });
      const ids = passIds(passes);
      const drawing = new Map(passes.flatMap((pass, i) => (pass.target === frame.output ? [[ids[i], pass]] : [])));
      await gpu.compile(historyShaders([...drawing.values()]));
      if (!this.history) {
        await this.drawFrame();
        this.history = await historyOf(gpu, this.cells, pixel, [...drawing]);
      }
      const fragments = contributing(this.history).map((event) => this.layerOf(drawing.get(event.id) as Pass, event));
      const all = [...fragments, this.layerOf(passes[passes.length - 1])];
      await gpu.compile(shadersOf(all));
      await this.drawFrame();
      return this.read(all);
    });
    if (!isSupersampled) return layers;
    return [...layers.slice(0, -1), ...(await this.refined(({ passes }) => passes.slice(-1)))];
  }

  private async traced(): Promise<Inspection['layers']> {
    const passesOf = ({ passes, centralRays }: RenderedSide): Pass[] => [centralRays as Pass, ...passes.slice(-1)];
    const coarse = await this.turn(() => this.refine());
    await this.renderer.gpu.waitForShaders(shadersOf(passesOf(coarse).map((pass) => this.layerOf(pass))));
    return this.refined(passesOf);
  }

  private refine(): Promise<RenderedSide> {
    const { request, isSupersampled: supersample } = this.inspected;
    return this.renderer.renderSide(request, { supersample, focus: this.surroundings });
  }

  /** Finishes the picture around the pixel as the screen does, and reads some passes of the last step. */
  private async refined(passesOf: (side: RenderedSide) => Pass[]): Promise<Inspection['layers']> {
    const layers = await this.turn(async () => {
      const side = await this.refine();
      return (side.shownProgress ?? side.progress) === 1 && this.read(passesOf(side).map((pass) => this.layerOf(pass)));
    });
    return layers || this.refined(passesOf);
  }

  private async listed(options?: SceneOptions): Promise<SideScene & { passes: Pass[] }> {
    const scene = await this.renderer.sceneOf(this.inspected.request, 'left', options);
    const all = rasterPasses(scene, this.renderer.pictureTarget('Probed picture', scene.frame.size));
    return { ...scene, passes: all.filter((pass) => !options?.complete || pass.draws.length || pass.clear) };
  }

  /** Draws the frame, or one more step of what a technique adds up near the pixel. Says whether it is finished. */
  private async drawFrame(): Promise<boolean> {
    const { gpu } = this.renderer;
    const { passes, frame } = await this.listed();
    const near = (pass: Pass): Pass => ({
      ...pass,
      draws: pass.draws.flatMap((draw) =>
        overlap(draw.scissor ?? this.surroundings, this.surroundings).map((scissor) => ({ ...draw, scissor })),
      ),
    });
    const preparation = passes.slice(
      0,
      passes.findIndex(({ target }) => target === frame.output),
    );
    await gpu.draw(frame.progress ? preparation.map((pass) => (pass.isSlow ? near(pass) : pass)) : passes);
    await gpu.idle();
    return !frame.progress;
  }

  /** Without an event, the pass fills its whole target. */
  private layerOf(pass: Pass, event?: Event): Layer {
    const { history = [] } = this;
    const { settings, time } = this.inspected.request;
    const last = history.at(-1)?.after ?? NOTHING;
    const { before = last, after = last } = event ?? {};
    return new Layer(this.renderer.gpu, this.workings, { pass, before, after, history, settings, time }, event);
  }

  private async read(layers: Layer[]): Promise<Inspection['layers']> {
    const done: Inspection['layers'] = [];
    for (const layer of layers) {
      const { typed, ...found } = await layer.read(this.cells, this.inspected.direction);
      const map = typed?.texel && (await mapImage(this.renderer, typed.texel));
      done.push({ ...found, event: layer.event, typed: typed && { ...typed, map } });
    }
    return done;
  }
}

export async function inspect(parent: Renderer, inspected: Inspected, turn: Turn): Promise<Inspection> {
  return new Inspector(parent, inspected, await inspected.request.loaded.level.workings(), turn).inspect();
}
