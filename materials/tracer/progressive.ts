import type { Scene } from '@babylonjs/core/scene';
import { clamp } from '../../src/optics/scalar';
import { abilitiesOf } from '../../src/render/abilities';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass } from '../../src/render/pass';
import { Targets, type Target } from '../../src/render/target';
import type { World } from '../../src/render/world';
import { PackedSolids } from '../../src/trace/packed-solids';
import { withTrueShapes } from '../../src/trace/solids';
import type { Refinement, Tracer } from '../../src/trace/tracer';
import { only, outline, thingsPass } from '../surface/surface';
import averageFragment from './average.frag.glsl';
import sampleFragment from './sample.frag.glsl';
import { TILE, tileCount, tileScissors } from './tiles';
import { tracedWorld } from './traced-world';
import unsettledFragment from './unsettled.frag.glsl';

/** Every pixel gets this many samples. After these and each doubling, only those that have not converged go on. */
const MIN_SAMPLES = 4;
const MAX_SAMPLES = 16;
/** A later sample takes about this fraction of the time of one that covers every pixel. */
const LATE_SAMPLE_COST = 0.4;

/** The `index`th point of Halton's sequence in one base. */
function halton(index: number, base: number): number {
  let value = 0;
  for (let digitValue = 1 / base; index > 0; index = Math.floor(index / base), digitValue /= base)
    value += (index % base) * digitValue;
  return value;
}

/** The first is the middle of the pixel. Odd bases keep both the even and the odd samples well spread. */
const samplePoint = (index: number): number[] =>
  [3, 5, 7, 11].map((base, i) => (i === 3 ? index * 0.618034 : 0.5 + halton(index, base)) % 1);

const workDone = (samples: number): number =>
  Math.min(samples, MIN_SAMPLES) + LATE_SAMPLE_COST * Math.max(samples - MIN_SAMPLES, 0);

/** Ray-traces a picture a few tiles at a time: first coarsely, then sample by sample until it has converged. */
class ProgressiveTracer implements Tracer {
  private readonly packed: PackedSolids;
  private readonly targets: Targets;
  private job: { inputs: string; world: ReturnType<typeof tracedWorld>; sample: number; tile: number } | undefined;
  private tilesAStep = 4;
  /** How many tiles the coarse picture can afford. */
  private coarseTiles = 6;
  private last = { coarse: true, tiles: 0, budget: 1 };

  /** Bytes cannot hold a sum. */
  private readonly samples: number;

  constructor(scene: Scene) {
    this.samples = abilitiesOf(scene).halfFloatTargets ? MAX_SAMPLES : 1;
    this.packed = new PackedSolids(scene);
    this.targets = new Targets(scene);
  }

  async refine(world: World, frame: Frame, inputs: string, milliseconds: number): Promise<Refinement> {
    const { size } = frame;
    const [even, odd] = ['Even samples', 'Odd samples'].map((name) => this.targets.get(name, size));
    const unsettled = this.targets.get('Unsettled pixels', { ...size, format: 'bytes' });
    const passes: Pass[] = [];
    const starting = this.job?.inputs !== inputs;
    if (starting)
      this.job = { inputs, world: tracedWorld(await withTrueShapes(world), this.packed), sample: 0, tile: 0 };
    const job = this.job as NonNullable<typeof this.job>;

    const traceTiles = (target: Target, sample: number, first: number, count: number): Pass[] => {
      const { prelude, defines, uniforms } = job.world;
      const own = {
        unsettled,
        everyPixel: Number(sample < MIN_SAMPLES),
        pixels: [target.width, target.height],
        samplePoint: samplePoint(sample),
        sampleIndex: sample,
        channelIor: job.world.channelIor((0.5 + halton(sample, 2) + 0.5 / MAX_SAMPLES) % 1),
      };
      const draw = fillDraw(sampleFragment, { ...uniforms, ...own }, { ...defines, SHADOW_RAYS: true });
      const pass = fillPass('Trace rays', 'Follows one ray tree through each pixel of a few tiles.', target, {
        ...draw,
        shader: { ...draw.shader, prelude },
      });
      return tileScissors(target, first, count).map((scissor) => ({
        ...pass,
        view: frame.view,
        scissor,
        blend: 'add',
      }));
    };

    if (starting) {
      // Halvings only, so that the target is not made anew each frame.
      const scale =
        2 ** clamp(Math.round(Math.log2((this.coarseTiles * TILE * TILE) / (size.width * size.height)) / 2), -5, -1);
      const coarse = this.targets.get('Coarse rays', {
        width: Math.ceil(scale * size.width),
        height: Math.ceil(scale * size.height),
      });
      passes.push(
        ...[even, odd, coarse].map((target) => ({
          name: 'Start again',
          about: 'Forgets the samples so far.',
          target,
          clear: BLACK,
          draws: [],
        })),
      );
      passes.push(...traceTiles(coarse, 0, 0, tileCount(coarse)));
      this.last = { coarse: true, tiles: (coarse.width * coarse.height) / TILE ** 2, budget: milliseconds };
    } else {
      let left = Math.ceil(this.tilesAStep);
      this.last = { coarse: false, tiles: left, budget: milliseconds };
      while (left > 0 && job.sample < this.samples) {
        if (!job.tile && job.sample >= MIN_SAMPLES && Number.isInteger(Math.log2(job.sample))) {
          passes.push(
            fillPass(
              'Find unsettled pixels',
              'Marks where the samples still disagree.',
              unsettled,
              fillDraw(unsettledFragment, { even, odd }),
            ),
          );
        }
        const count = Math.min(left, tileCount(size) - job.tile);
        passes.push(...traceTiles(job.sample % 2 ? odd : even, job.sample, job.tile, count));
        left -= count;
        job.tile = (job.tile + count) % tileCount(size);
        if (!job.tile) job.sample++;
      }
    }
    const average = fillDraw(averageFragment, { even, odd, coarse: this.targets.find('Coarse rays') });
    return {
      passes,
      resolve: fillPass('Average the samples', 'Divides each pixel’s sum by its count.', frame.output, average),
      progress: workDone(job.sample + job.tile / tileCount(size)) / workDone(this.samples),
    };
  }

  took(milliseconds: number): void {
    const { coarse, tiles, budget } = this.last;
    const affordable = (tiles * budget) / Math.max(milliseconds, 1);
    // Costs vary across a picture, so the step grows slowly and shrinks at once.
    if (coarse) {
      this.coarseTiles = (this.coarseTiles + affordable) / 2;
      this.tilesAStep = clamp(affordable, 1, 2048);
    } else this.tilesAStep = clamp(affordable, 1, Math.min(1.5 * tiles, 2048));
  }

  depthPasses(world: World, frame: Frame): Pass[] {
    const renderView = { target: frame.output, view: frame.view };
    const solid = only(world, (thing) => !thing.trueShape);
    return [
      {
        ...thingsPass('Draw depth', 'Rasterises depth alone, for the diagrams to hide behind.', renderView, solid, () =>
          outline(),
        ),
        clear: BLACK,
        colour: false,
      },
    ];
  }

  dispose(): void {
    this.packed.dispose();
    this.targets.dispose();
  }
}

export const createTracer = (scene: Scene): Tracer => new ProgressiveTracer(scene);
