// What the player's pointer and feet do to the water and the ball.
import type { RippleHistory, Ripples } from '../../materials/water/ripples';
import { t } from '../../src/language/t';
import type { Drag, Stage } from '../../src/level/stage';
import { distanceToPlane } from '../../src/optics/planes';
import { along, distance, mix, type Vec3 } from '../../src/optics/vec3';
import { EYE_HEIGHT } from '../../src/player/walk';
import { untilChanged } from '../../src/render/memo';
import type { Ball } from './ball';
import { isOverPool } from './layout';
import type { PoolSettings } from './options';

const METRES_BETWEEN_WADING_RIPPLES = 0.3;
const FINGER = { radius: 0.2, depth: 0.045, spacing: 0.3 };

export interface PoolPlay {
  ripples?: RippleHistory;
  /** Where the ball would be on still water, if it has been moved. */
  ball?: Vec3;
}

/** Where a ray from the air meets the water. */
function onWater(origin: Vec3, direction: Vec3): Vec3 | undefined {
  const metres = distanceToPlane([0, 1, 0, 0], origin, direction);
  const point = along(origin, direction, metres);
  return metres > 0 && isOverPool(point) ? point : undefined;
}

/** A finger drawn over the water. */
function trail(ripples: Ripples, start: Vec3): Drag {
  let last = start;
  return {
    move(origin, direction, time) {
      const point = onWater(origin, direction);
      while (point && distance(last, point) > FINGER.spacing) {
        last = mix(last, point, FINGER.spacing / distance(last, point));
        ripples.drop(last[0], last[2], FINGER.radius, FINGER.depth, time);
      }
    },
  };
}

export function poolPlay(ripples: Ripples, ball: Ball): Pick<Stage<PoolSettings, PoolPlay>, 'grab' | 'play'> {
  let lastWaded: Vec3 = [0, 0, 0];
  return {
    grab(origin, direction, { time }, isPlaying) {
      // Ripples need time to run, and from under the water a drag has to look around.
      const point = isPlaying && origin[1] > 0 && onWater(origin, direction);
      return ball.grab(origin, direction, time) ?? (point ? trail(ripples, point) : undefined);
    },
    play: {
      label: t('the ripples or a moved ball'),
      current: untilChanged(
        () => [ripples.history, ball.position],
        () => (ripples.history ?? ball.position) && { ripples: ripples.history, ball: ball.position },
      ),
      advance(time) {
        ball.advance(time);
        ripples.advance(time);
      },
      press(origin, direction, time) {
        const point = onWater(origin, direction);
        if (point) ripples.drop(point[0], point[2], 0.2, 0.1, time);
      },
      step(eye, time) {
        const isWading = isOverPool(eye) && eye[1] > -0.5 && eye[1] < EYE_HEIGHT;
        if (!isWading || distance(eye, lastWaded) < METRES_BETWEEN_WADING_RIPPLES) return;
        lastWaded = eye;
        ripples.drop(eye[0], eye[2], 0.3, 0.04, time);
      },
      forget() {
        ripples.forget();
        ball.forget();
      },
    },
  };
}
