import { QUERY } from '../browser/embed';
import { readStored, writeStored } from '../browser/storage';
import type { Reduction } from '../frame/frame-request';
import { t } from '../language/t';
import type { Size } from '../render/frame';
import type { State } from '../state/state';
import type { Cause } from '../state/store';
import { DynamicResolution } from './dynamic-resolution';

const KEY = 'lustro.resolution';
const SETTINGS = ['auto', 'full', 'half'] as const;
type Setting = (typeof SETTINGS)[number];

/** The picture's shorter side is not taken much below this many pixels. */
const FEWEST_PIXELS = 360;
/** This long after the last movement, the picture is drawn once more at full size. */
const SETTLING_MILLISECONDS = 300;
const TELLING_MILLISECONDS = 7000;

function firstSetting(): Setting {
  const asked = [QUERY.get('resolution'), readStored(KEY)];
  return asked.flatMap((text) => SETTINGS.filter((setting) => setting === text))[0] ?? 'auto';
}

/** How finely the screen's 3D picture is drawn. It belongs to the machine, so it is not in the state or in links. */
export class Resolution {
  setting = firstSetting();
  private readonly dynamic = new DynamicResolution();
  private movedAt = -Infinity;
  private finishedAt = 0;
  private loweredAt = 0;
  /** With these options the picture builds up over frames, which a change of size would start again. */
  isProgressive = false;

  noteChange(change: Partial<State>, cause: Cause, isDragging: boolean): void {
    if (cause === 'play' ? change.time === undefined : isDragging) this.movedAt = performance.now();
    if (cause === 'jump' && (change.level || change.options || change.versus)) this.isProgressive = false;
  }

  /** Whether the picture is in motion, which is when the frame rate matters. The ray tracer paces itself. */
  isMoving({ playing, options, versus, view }: State): boolean {
    if (options.renderer === 'traced' || (view !== 'single' && versus.renderer === 'traced')) return false;
    return (playing && !this.isProgressive) || performance.now() - this.movedAt < SETTLING_MILLISECONDS;
  }

  /** The scale of a picture that stands still, and what a moving one gives up. */
  qualityWhen(moving: boolean): { scale: number; reduction?: Reduction } {
    if (!moving || !this.isLowered) return { scale: this.setting === 'half' ? 0.5 : 1 };
    const { scale, economy } = this.dynamic;
    return { scale: 1, reduction: { scale: scale * (economy?.scale ?? 1), economy } };
  }

  /** Whether `auto` has stepped down. */
  get isLowered(): boolean {
    return this.setting === 'auto' && !this.dynamic.isFull;
  }

  get text(): string {
    if (this.isLowered) return t('Resolution: auto, lowered');
    return { auto: t('Resolution: auto'), full: t('Resolution: full'), half: t('Resolution: half') }[this.setting];
  }

  /** Whether it did so a moment ago, which is when it says so. */
  get isNewlyLowered(): boolean {
    return this.isLowered && performance.now() - this.loweredAt < TELLING_MILLISECONDS;
  }

  /** The GPU has finished a moving frame. It began that no sooner than it finished the one before. */
  noteFinished(startedAt: number, full: Size): void {
    const cost = performance.now() - Math.max(startedAt, this.finishedAt);
    this.finishedAt = performance.now();
    if (!this.isLowered) this.loweredAt = this.finishedAt;
    if (this.setting === 'auto') this.dynamic.note(cost, FEWEST_PIXELS / Math.min(full.width, full.height));
  }

  cycle(): void {
    this.setting = SETTINGS[(SETTINGS.indexOf(this.setting) + 1) % SETTINGS.length];
    // If this fails, the page said at the start that nothing is kept.
    writeStored(KEY, this.setting);
  }
}
