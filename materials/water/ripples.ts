import { smoothstep, times } from '../../src/optics/scalar';
import type { Vec3, Vec4 } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import rippleFragment from './ripple.frag.glsl';

const STEPS_PER_SECOND = 60;
/** A slow machine sees slow ripples, and does not fall further behind. */
const MAX_STEPS_PER_FRAME = 10;
/** After this many, friction has left less than a hundredth of a ripple. */
const STEPS_TO_CALM = 1200;
const STEPS_TO_PRESENCE = 30;
const TEXELS_PER_METRE = 48;
const NO_DROP: Vec4 = [0, 0, 1, 0];

export interface Rippling {
  passes: Pass[];
  /** The target that holds the ripples after those passes, unless the water is calm. */
  field?: Target;
  /** Changes whenever the field does. */
  stamp?: number[];
  /** Rises to 1 as the ripples start, and falls to 0 as they die away. */
  presence?: number;
}

/** Ripples in a height field on the GPU. Calm water costs nothing. */
export class Ripples {
  /** Counts the drops and resets. */
  revision = 0;
  private drops: Vec4[] = [];
  private steps = 0;
  private stepsLeft = 0;
  private simulatedTo = 0;
  private presence = 0;

  constructor(private readonly poolSize: Vec3) {}

  drop(x: number, z: number, radius: number, depth: number, time: number): void {
    if (!this.stepsLeft) {
      this.steps = 0;
      this.presence = 0;
      this.simulatedTo = time;
    }
    this.drops = [...this.drops.slice(-4 * MAX_STEPS_PER_FRAME), [x, z, radius, depth]];
    this.stepsLeft = STEPS_TO_CALM;
    this.revision++;
  }

  forget(): void {
    if (this.stepsLeft) this.revision++;
    this.drops = [];
    this.stepsLeft = 0;
  }

  /** Brings the field up to `time`. */
  advance(frame: Frame, time: number): Rippling {
    if (!this.stepsLeft) return { passes: [] };
    const { poolSize, drops, steps } = this;
    const spec = {
      width: 2 * poolSize[0] * TEXELS_PER_METRE,
      height: 2 * poolSize[2] * TEXELS_PER_METRE,
      signed: true,
    };
    // A pass may not sample its own target, so two take turns.
    const field = (step: number): Target => frame.sharedTarget(`Ripples ${'AB'[step % 2]}`, spec);
    const due = Math.floor((time - this.simulatedTo) * STEPS_PER_SECOND);
    const count = Math.min(MAX_STEPS_PER_FRAME, Math.max(due, drops.length));
    const passes = times(count, (i): Pass => {
      const draw = fillDraw(rippleFragment, { previous: field(steps + i), poolSize, drop: drops[i] ?? NO_DROP });
      return fillPass(
        { id: 'move-the-ripples-on', name: 'Move the ripples on' },
        'Takes one step of the wave equation.',
        field(steps + i + 1),
        draw,
      );
    });
    if (count) {
      passes[count - 1].onDrawn = () => {
        this.drops = this.drops.filter((drop) => !drops.slice(0, count).includes(drop));
        this.presence = this.presenceAfter(count);
        this.steps = steps + count;
        this.stepsLeft = Math.max(this.stepsLeft - count, 0);
        this.simulatedTo = due > count ? time : Math.min(time, this.simulatedTo + count / STEPS_PER_SECOND);
      };
    }
    const calm: Pass = {
      id: 'calm-the-ripples',
      name: 'Calm the ripples',
      about: 'Starts from still water.',
      target: field(0),
      clear: BLACK,
      draws: [],
    };
    return {
      passes: steps ? passes : [calm, ...passes],
      field: field(steps + count),
      stamp: [this.revision, steps + count],
      presence: this.presenceAfter(count),
    };
  }

  private presenceAfter(count: number): number {
    return Math.min(
      this.presence + count / STEPS_TO_PRESENCE,
      smoothstep(0, STEPS_TO_CALM / 2, this.stepsLeft - count),
    );
  }
}
