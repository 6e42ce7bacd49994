import type { Scene } from '@babylonjs/core/scene';
import type { Title } from './named';
import { bytesOf, TARGET_BYTES, Targets, type Target, type TargetSpec } from './target';

/** A view is drawn into it from the start for each picture. With their depth and samples, these are by far the largest. */
const isScratch = ({ spec }: Target): boolean => spec.depth === 'buffer';

/** The stores that have any targets just now. */
const stores = new Set<SharedTargets>();

/** One renderer's targets. The screen, the captures and the measurements share those that are scratch, if they fit. */
export class SharedTargets extends Targets {
  constructor(
    scene: Scene,
    /** Called before another renderer draws over one of these, or frees it. */
    private readonly onLoss: () => void,
  ) {
    super(scene);
  }

  override get(title: Title, spec: TargetSpec): Target {
    const target = super.get(title, spec);
    stores.add(this);
    if (!isScratch(target)) return target;
    const isCrowded = bytesOf(new Set([...stores].flatMap(({ all }) => all.filter(isScratch)))) > TARGET_BYTES;
    for (const other of this.others()) {
      const theirs = other.find(title);
      if (!theirs || (theirs !== target && !isCrowded)) continue;
      other.onLoss();
      theirs.holds = undefined;
      if (theirs !== target) other.release(theirs);
    }
    return target;
  }

  override dispose(): void {
    super.dispose();
    stores.delete(this);
  }

  protected override make(title: Title, spec: TargetSpec): Target {
    const lent = this.others()
      .map((other) => other.find(title))
      .find((each) => each?.fits(spec) && isScratch(each));
    return lent ?? super.make(title, spec);
  }

  protected override free(target: Target): void {
    if (!this.others().some(({ all }) => all.includes(target))) super.free(target);
  }

  private others(): SharedTargets[] {
    return [...stores].filter((other) => other !== this && other.scene === this.scene);
  }
}
