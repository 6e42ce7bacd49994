import { t } from '../../src/language/t';
import { smoothstep, times } from '../../src/optics/scalar';
import type { Vec3, Vec4 } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import rippleFragment from './ripple.frag.glsl';

const STEPS_PER_SECOND = 60;
/** A slow machine sees slow ripples, and does not fall further behind. */
const MAX_STEPS_A_TICK = 10;
/** After this many, friction has left less than a hundredth of a ripple. */
const STEPS_TO_CALM = 1200;
const STEPS_TO_PRESENCE = 30;
const TEXELS_PER_METRE = 48;
const NO_DROP: Vec4 = [0, 0, 1, 0];

/** All that decides the ripples: how many steps the wave equation has taken, and what fell in at which. */
export interface RippleHistory {
  /** Counts the times that calm water has been disturbed. */
  readonly serial: number;
  readonly steps: number;
  /** x, z, radius and depth. */
  readonly drops: readonly { step: number; drop: Vec4 }[];
  /** Rises to 1 as the ripples start, and falls to 0 as they die away. */
  readonly presence: number;
}

/** Keeps the history of the ripples as time passes. */
export class Ripples {
  /** Calm water has none. */
  history: RippleHistory | undefined;
  private serial = 0;
  private simulatedTo = 0;

  /** A drop takes a step of its own, so that it shows while time is paused too. */
  drop(x: number, z: number, radius: number, depth: number, time: number): void {
    const history = this.history ?? { serial: ++this.serial, steps: 0, drops: [], presence: 0 };
    this.simulatedTo = this.history ? Math.min(this.simulatedTo + 1 / STEPS_PER_SECOND, time) : time;
    const drops = history.drops.filter(({ step }) => step > history.steps - STEPS_TO_CALM);
    this.take(1, { ...history, drops: [...drops, { step: history.steps, drop: [x, z, radius, depth] }] });
  }

  advance(time: number): void {
    const due = Math.floor((time - this.simulatedTo) * STEPS_PER_SECOND);
    if (!this.history || due <= 0) return;
    this.simulatedTo += due / STEPS_PER_SECOND;
    this.take(Math.min(due, MAX_STEPS_A_TICK), this.history);
  }

  forget(): void {
    this.history = undefined;
  }

  private take(count: number, history: RippleHistory): void {
    const steps = history.steps + count;
    const left = history.drops[history.drops.length - 1].step + STEPS_TO_CALM - steps;
    const presence = Math.min(history.presence + count / STEPS_TO_PRESENCE, smoothstep(0, STEPS_TO_CALM / 2, left));
    this.history = left > 0 ? { ...history, steps, presence } : undefined;
  }
}

export interface Rippling {
  passes: Pass[];
  /** The target that holds the ripples after those passes, unless the water is calm. */
  field?: Target;
  /** Changes whenever the field does. */
  stamp?: number[];
}

/** Which history a pair of targets holds, and after how many steps. */
const held = new WeakMap<Target, { key: string; other: Target; steps: number }>();

/** Brings a height field on the GPU to the end of a history, from where it was left or else from still water. */
export function ripplePasses(frame: Frame, poolSize: Vec3, history?: RippleHistory): Rippling {
  if (!history) return { passes: [] };
  const { serial, steps, drops } = history;
  const spec = { width: 2 * poolSize[0] * TEXELS_PER_METRE, height: 2 * poolSize[2] * TEXELS_PER_METRE, signed: true };
  // A pass may not sample its own target, so two take turns.
  const fields = ['A', 'B'].map((letter) =>
    frame.target({ id: `ripples-${letter.toLowerCase()}`, name: t('Ripples {letter}', { letter }) }, spec),
  );
  const key = frame.keyOf(serial);
  const reached = (step: number) => (): void => void held.set(fields[0], { key, other: fields[1], steps: step });

  const oldest = (drops.find(({ step }) => step >= steps - STEPS_TO_CALM) ?? drops[0]).step;
  const known = held.get(fields[0]);
  const goesOn =
    known?.key === key && known.other === fields[1] && known.steps <= steps && known.steps >= steps - STEPS_TO_CALM;
  const first = goesOn ? known.steps : oldest;
  const calm: Pass = {
    id: 'calm-the-ripples',
    name: t('Calm the ripples'),
    about: t('Starts from still water.'),
    target: fields[first % 2],
    clear: BLACK,
    draws: [],
    onDrawn: reached(first),
  };
  const passes = times(steps - first, (i): Pass => {
    const step = first + i;
    const drop = drops.find((each) => each.step === step)?.drop ?? NO_DROP;
    const draw = fillDraw(rippleFragment, { previous: fields[step % 2], poolSize, drop });
    const title = { id: 'move-the-ripples-on', name: t('Move the ripples on') };
    return {
      ...fillPass(title, t('Takes one step of the wave equation.'), fields[(step + 1) % 2], draw),
      onDrawn: reached(step + 1),
    };
  });
  return { passes: goesOn ? passes : [calm, ...passes], field: fields[steps % 2], stamp: [serial, steps] };
}
