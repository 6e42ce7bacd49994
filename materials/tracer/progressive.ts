import type { Scene } from '@babylonjs/core/scene';
import { t } from '../../src/language/t';
import { sampleAt } from '../../src/optics/samples';
import { clamp } from '../../src/optics/scalar';
import { abilitiesOf } from '../../src/render/abilities';
import { fillPass, SQUARE } from '../../src/render/fill';
import fillVertex from '../../src/render/fill.vert.glsl';
import type { Frame, Size } from '../../src/render/frame';
import { BLACK, type Draw, type Pass, type Shader } from '../../src/render/pass';
import { Targets, type Target } from '../../src/render/target';
import { WHOLE } from '../../src/render/view';
import { roughnessOf, type World } from '../../src/render/world';
import { PackedSolids } from '../../src/trace/packed-solids';
import { withTrueShapes } from '../../src/trace/solids';
import type { Refinement, Tracer, TracerFocus } from '../../src/trace/tracer';
import { only, outline, thingsPass } from '../surface/surface';
import { QuadList, QUADS_A_TILE, quadsIn } from './quads';
import { Schedule, type Round } from './schedule';
import { stagesOf, type Stages } from './stages';
import { TILE } from './tiles';
import { tracedWorld, type TracedWorld } from './traced-world';

/** After each of these counts of samples, only the pixels that have not converged go on. */
const ROUNDS = [1, 5, 10, 20];
/** A lobe of rays leaves more grain than an edge does. */
const ROUGH_ROUNDS = [...ROUNDS, 40, 80, 160];

/** One picture, from its first sample to its last. */
interface Job {
  inputs: string;
  /** With its true shapes. */
  solid: World;
  world: TracedWorld;
  stages: Stages;
  schedule: Schedule;
  /** The round that is being drawn, and how many of its quads have all their samples. */
  current?: { round: Round; list: QuadList; done: number };
}

/** Ray-traces a picture in short steps: first coarsely, then zone by zone until each has converged. */
class ProgressiveTracer implements Tracer {
  private readonly packed: PackedSolids;
  private readonly targets: Targets;
  triangles = 0;
  private job: Job | undefined;
  /** How many tiles' worth of samples a step can afford, and how many the coarse picture can. */
  private tilesAStep = 4;
  private coarseTiles = 6;
  private last = { coarse: true, tiles: 0, budget: 1 };

  constructor(
    private readonly scene: Scene,
    private readonly seed: number,
  ) {
    this.packed = new PackedSolids(scene);
    this.targets = new Targets(scene);
  }

  shadersFor(world: World): Shader[] {
    return Object.values(stagesOf(world));
  }

  async refine(
    world: World,
    frame: Frame,
    inputs: string,
    milliseconds: number,
    focus: TracerFocus = {},
  ): Promise<Refinement> {
    const starting = this.job?.inputs !== inputs;
    if (starting) {
      this.job?.current?.list.dispose();
      const rounds = world.things.some(roughnessOf) ? ROUGH_ROUNDS : ROUNDS;
      // Bytes cannot hold a sum.
      const schedule = new Schedule(frame.size, abilitiesOf(this.scene).halfFloatTargets ? rounds : [1]);
      const solid = await withTrueShapes(world);
      this.job = { inputs, solid, world: tracedWorld(solid, this.packed), stages: stagesOf(world), schedule };
      this.triangles = solid.things.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0);
    }
    const job = this.job as Job;
    // A target that was borrowed from the other side of a comparison may have been replaced since the last step.
    Object.assign(job.world.uniforms, world.ownSurface?.uniforms, world.caustics);
    const { passes, tiles } = starting ? this.coarseStep(job, frame) : await this.fineStep(job, frame, focus);
    this.last = { coarse: starting, tiles, budget: milliseconds };
    const [even, odd] = this.sums(frame.size);
    const average = {
      mesh: SQUARE,
      shader: job.stages.average,
      uniforms: { even, odd, coarse: this.targets.find({ id: 'coarse-rays', name: t('Coarse rays') }) },
    };
    const { shader, uniforms } = this.sampleDraw(job, even, 0);
    const underWay = job.current?.list.count ? job.current.done / job.current.list.count : 0;
    return {
      passes,
      resolve: fillPass(
        { id: 'average-the-samples', name: t('Average the samples') },
        t('Divides each pixel’s sum by its count.'),
        frame.output,
        average,
      ),
      centralRays: this.tracePass(even, frame, [
        {
          mesh: SQUARE,
          shader: { ...shader, vertex: fillVertex },
          uniforms: { ...uniforms, samplePoint: [0.5, 0.5, 0, 0] },
        },
      ]),
      progress: job.schedule.progressIn(WHOLE, underWay),
      shownProgress: job.schedule.progressIn(focus.shown ?? WHOLE, underWay),
    };
  }

  took(milliseconds: number): void {
    const { coarse, tiles, budget } = this.last;
    const affordable = (tiles * budget) / Math.max(milliseconds, 1);
    if (coarse) {
      this.coarseTiles = (this.coarseTiles + affordable) / 2;
      this.tilesAStep = clamp(affordable, 1, 2048);
    } else if (tiles >= this.tilesAStep / 2 || milliseconds > budget) {
      // Costs vary across a picture, so the step grows slowly and shrinks at once. The short end of a round says little.
      this.tilesAStep = clamp(affordable, 1, Math.min(1.5 * this.tilesAStep, 2048));
    }
  }

  depthPasses(world: World, frame: Frame): Pass[] {
    const renderView = { target: frame.output, view: frame.view };
    // Diagrams show through water.
    const solid = only(this.job?.solid ?? world, ({ trueShape, optics }) => !trueShape || optics?.kind !== 'glass');
    const about = t('Rasterises depth alone, for the diagrams to hide behind.');
    return [
      {
        ...thingsPass({ id: 'draw-depth', name: t('Draw depth') }, about, renderView, solid, () => outline()),
        clear: BLACK,
        colour: false,
      },
    ];
  }

  dispose(): void {
    this.job?.current?.list.dispose();
    this.packed.dispose();
    this.targets.dispose();
  }

  /** The even and the odd samples are added up apart, so that they can be compared. */
  private sums(size: Size): Target[] {
    return [
      { id: 'even-samples', name: t('Even samples') },
      { id: 'odd-samples', name: t('Odd samples') },
    ].map((title) => this.targets.get(title, size));
  }

  private mask(size: Size): Target {
    return this.targets.get({ id: 'unsettled-pixels', name: t('Unsettled pixels') }, { ...size, format: 'bytes' });
  }

  private coarseStep(job: Job, frame: Frame): { passes: Pass[]; tiles: number } {
    const { width, height } = frame.size;
    // Halvings only, so that the target is not made anew each frame.
    const scale = 2 ** clamp(Math.round(Math.log2((this.coarseTiles * TILE * TILE) / (width * height)) / 2), -5, -1);
    const coarse = this.targets.get(
      { id: 'coarse-rays', name: t('Coarse rays') },
      {
        width: Math.ceil(scale * width),
        height: Math.ceil(scale * height),
      },
    );
    const list = new QuadList(this.scene, quadsIn(coarse, WHOLE));
    job.current = { round: { quads: [], from: 0, to: 0 }, list, done: list.count };
    const clears = [...this.sums(frame.size), coarse].map((target) => ({
      id: 'start-again',
      name: t('Start again'),
      about: t('Forgets the samples so far.'),
      target,
      clear: BLACK,
      draws: [],
    }));
    const rays = this.tracePass(coarse, frame, list.draws(this.sampleDraw(job, coarse, 0), 0, list.count));
    return { passes: [...clears, rays], tiles: list.count / QUADS_A_TILE };
  }

  /** Gives the next quads all the samples of their round. The end of a round marks the pixels that need another. */
  private async fineStep(job: Job, frame: Frame, focus: TracerFocus): Promise<{ passes: Pass[]; tiles: number }> {
    const { size } = frame;
    if (!job.current || job.current.done === job.current.list.count) {
      const round = await job.schedule.next(focus, () => this.mask(size).read());
      job.current?.list.dispose();
      job.current = round && { round, list: new QuadList(this.scene, round.quads), done: 0 };
    }
    if (!job.current) return { passes: [], tiles: 0 };

    const { round, list, done } = job.current;
    const samples = round.to - round.from;
    const count = Math.min(Math.ceil((this.tilesAStep * QUADS_A_TILE) / samples), list.count - done);
    const sums = this.sums(size);
    const passes = sums.map((target, parity) => {
      const draws: Draw[] = [];
      for (let sample = round.from; sample < round.to; sample++)
        if (sample % 2 === parity) draws.push(...list.draws(this.sampleDraw(job, target, sample), done, count));
      return this.tracePass(target, frame, draws);
    });
    const [even, odd] = sums;
    const uniforms = { even, odd, pixels: [size.width, size.height] };
    // The margin of an earlier zone has its first sample already.
    if (!round.from) {
      const draws = list.draws({ shader: job.stages.forget, uniforms: { pixels: uniforms.pixels } }, done, count);
      const about = t('Empties the pixels that are to get their first sample.');
      passes.unshift({ id: 'empty-the-pixels', name: t('Empty the pixels'), about, target: even, draws, depth: 'off' });
    }
    job.current.done += count;
    if (job.current.done === list.count && round.to < (job.schedule.rounds.at(-1) as number)) {
      const shader = round.to === 1 ? job.stages.edges : job.stages.unsettled;
      const about = t('Marks where more samples would change the picture.');
      const mask = this.mask(size);
      const draws = list.draws({ shader, uniforms }, 0, list.count);
      passes.push({
        id: 'find-unsettled-pixels',
        name: t('Find unsettled pixels'),
        about,
        target: mask,
        draws,
        depth: 'off',
      });
    }
    return { passes, tiles: (count * samples) / QUADS_A_TILE };
  }

  private sampleDraw({ world, stages }: Job, target: Target, index: number): Omit<Draw, 'mesh'> {
    const { seed } = this;
    const { point, wavelength } = sampleAt(index, seed);
    const own = {
      pixels: [target.width, target.height],
      samplePoint: point,
      sampleIndex: index + 1000 * seed,
      channelIor: world.channelIor(wavelength),
    };
    return { shader: stages.sample, uniforms: { ...world.uniforms, ...own } };
  }

  /** It always adds, as some drivers compile the whole ray tracer again for another way of blending. */
  private tracePass(target: Target, { view }: Frame, draws: Draw[]): Pass {
    const about = t('Follows one ray tree through each of a few pixels.');
    return {
      id: 'trace-rays',
      name: t('Trace rays'),
      about,
      target,
      view,
      draws,
      depth: 'off',
      blend: 'add',
      isSlow: true,
    };
  }
}

/** Another seed gives the same picture from other samples. */
export const createTracer = (scene: Scene, seed = 0): Tracer => new ProgressiveTracer(scene, seed);
