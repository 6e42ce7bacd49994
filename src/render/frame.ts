import { t } from '../language/t';
import type { Vec2 } from '../optics/vec3';
import { FULL_QUALITY, type Economy } from './economy';
import type { Title } from './named';
import type { Pass } from './pass';
import type { Target, Targets, TargetSpec } from './target';
import { croppedView, type View } from './view';

export interface Size {
  width: number;
  height: number;
}

export const scaled = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(1, Math.round(width * scale)),
  height: Math.max(1, Math.round(height * scale)),
});

/** What is being worked out. */
export interface Progress {
  label: string;
  /** How much of it is done, in 0..1. */
  fraction: number;
  /** Each frame adds as much to the picture as the first, so the picture costs all of them. */
  accumulates?: boolean;
}

/** Where a frame keeps its targets. */
export interface Stores {
  /** Targets that depend on the picture's size. */
  sized: Targets;
  /** Other targets of this side of a comparison. */
  side: Targets;
  /** Those of the side that was drawn first, if this is the other. */
  first?: Targets;
}

export interface FrameOptions {
  /** Lists every pass, even those whose result is still at hand. */
  complete?: boolean;
  /** Makes this one sample of a supersampled picture, taken this many pixels off the middle. */
  jitter?: Vec2;
  economy?: Economy;
  /** Stands for the user's files and edits, which any target may depend on. */
  context?: string;
}

/** What a technique needs to turn a scene into passes: the view, and somewhere to draw. */
export class Frame {
  /** The picture in linear light, with depth and stencil. */
  readonly output: Target;
  readonly view: View;
  readonly economy: Economy;
  /** Set by a technique whose picture is not final yet. It is then asked for passes again. */
  progress: Progress | undefined;

  constructor(
    readonly size: Size,
    /** The view without any jitter, for a technique that spreads its own samples over the pixel. */
    readonly steadyView: View,
    private readonly stores: Stores,
    private readonly options: FrameOptions = {},
  ) {
    const { jitter, economy = FULL_QUALITY } = options;
    this.economy = economy;
    if (jitter) {
      const x = (2 * jitter[0]) / size.width;
      const y = (2 * jitter[1]) / size.height;
      this.view = croppedView(steadyView, [x - 1, y - 1, x + 1, y + 1]);
      this.output = this.sizedTarget({ id: 'linear-sample', name: t('Linear sample') }, 1, { depth: 'buffer' });
    } else {
      this.view = steadyView;
      this.output = this.sizedTarget({ id: 'linear-picture', name: t('Linear picture') }, 1, {
        depth: 'buffer',
        samples: economy.samples,
      });
    }
  }

  /** What a target `holds` once it has the result of these inputs. */
  keyOf(inputs: unknown): string {
    return JSON.stringify([this.options.context, inputs]);
  }

  target(title: Title, spec: TargetSpec): Target {
    return this.stores.side.get(title, spec);
  }

  /** A target for the result of these inputs. The second side of a comparison borrows the first's, if that holds it. */
  targetFor(inputs: unknown, title: Title, spec: TargetSpec): Target {
    const lent = this.stores.first?.find(title);
    const isLent = lent?.fits(spec) && lent.holds === this.keyOf(inputs);
    return (isLent ? (this.stores.first as Targets) : this.stores.side).get(title, spec);
  }

  /** A target of the picture's size times `scale`. */
  sizedTarget(title: Title, scale: number, spec: Partial<TargetSpec> = {}): Target {
    const [width, height] = [this.size.width, this.size.height].map((pixels) => Math.ceil(pixels * scale));
    return this.stores.sized.get(title, { ...spec, width, height });
  }

  /** The passes that fill a target, or none if it already holds the result of the same inputs. */
  unlessHeld(target: Target, inputs: unknown, fill: () => Pass[]): Pass[] {
    const key = this.keyOf(inputs);
    if (target.holds === key && !this.options.complete) return [];
    const passes = fill();
    const last = passes[passes.length - 1];
    const onDrawn = (): void => {
      last.onDrawn?.();
      if (target.holds !== key) target.redraws++;
      target.holds = key;
    };
    return [...passes.slice(0, -1), { ...last, onDrawn }];
  }
}
