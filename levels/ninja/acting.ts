// What moves the ninja: his own kata, or a user's motion capture.
import { t } from '../../src/language/t';
import { noteUnder, type Extra } from '../../src/level/extras';
import type { Motion } from '../../src/level/motion';
import { rgb } from '../../src/optics/colour';
import { add, type Vec3 } from '../../src/optics/vec3';
import { remembered } from '../../src/render/memo';
import type { Line } from '../../src/render/notes/notes';
import type { Pose, Rig } from '../../src/render/rig';
import type { Performance } from './captured';
import { boneLines, kata, skeletonLines } from './kata';
import type { NinjaSettings } from './options';

/** Where the captured skeleton stands from the ninja: to the audience's left, away from the panel. */
const BESIDE: Vec3 = [-1.05, 0, -0.3];

export interface Act {
  /** Left out while a stick figure takes his place. */
  pose?: Pose;
  /** Where the lantern is that he reaches for. */
  lantern?: Vec3;
  lines: Line[];
}

function capturedAct(
  { poseAt, jointsAt }: Performance,
  { joints }: Motion,
  { keyEvery, capturedSkeleton }: NinjaSettings,
  time: number,
): Act {
  const sticks = (positions: Vec3[]): Line[] => boneLines(joints, positions, rgb(0x6dd8ff, 1.5));
  if (!poseAt) return { lines: sticks(jointsAt(time, keyEvery)) };
  return {
    pose: poseAt(time, keyEvery),
    lines: capturedSkeleton ? sticks(jointsAt(time, 1).map((position) => add(position, BESIDE))) : [],
  };
}

export class Acting {
  private readonly performances = new WeakMap<Motion, Performance>();
  private perform?: (rig: Rig, motion: Motion) => Performance;

  constructor(private readonly rig: Rig) {}

  /** Few people have a capture, so what plays one is fetched only when it is chosen. */
  fetchFor({ animation }: NinjaSettings): Promise<void> | undefined {
    if (animation !== 'captured' || this.perform) return undefined;
    return import('./captured').then(({ performanceOf }) => void (this.perform = performanceOf));
  }

  at(settings: NinjaSettings, time: number, motion?: Motion): Act {
    const performance = settings.animation === 'captured' && motion && this.performanceOf(motion);
    const act = performance
      ? capturedAct(performance, motion, settings, time)
      : { ...kata(this.rig, settings.animation, time), lines: [] };
    return act.pose && settings.skeleton
      ? { ...act, lines: [...act.lines, ...skeletonLines(this.rig, act.pose)] }
      : act;
  }

  extras({ animation }: NinjaSettings, motion?: Motion): Extra[] {
    if (animation !== 'captured') return [];
    if (!motion)
      return noteUnder(
        'animation',
        true,
        t(
          'No capture is loaded. Drop a .bvh file on the page. Free ones: search for “CMU motion capture BVH”, or see cgspeed.com.',
        ),
      );
    return [
      ...noteUnder(
        'animation',
        !motion.body,
        t('The ninja cannot follow this skeleton. Not found: {joints}.', { joints: motion.missing.join(', ') }),
      ),
      ...noteUnder(
        'animation',
        (this.performanceOf(motion)?.travel ?? 1) < 0.9,
        t('Its path is shortened to fit the mirror, so the feet slide.'),
      ),
    ];
  }

  private performanceOf(motion: Motion): Performance | undefined {
    const { perform } = this;
    return perform && remembered(this.performances, motion, () => perform(this.rig, motion));
  }
}
