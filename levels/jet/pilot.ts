// Arcade flying. With time paused the jet hovers instead, so that it can be placed for a lesson.
import type { Moment, Vehicle } from '../../src/level/stage';
import { clamp, degrees, modulo, radians, round } from '../../src/optics/scalar';
import { add, along, distance, dot, mix, subtract, UP, type Vec3 } from '../../src/optics/vec3';
import { highestNear, type Terrain } from '../../src/player/colliders';
import type { Intent } from '../../src/player/intent';
import type { Camera } from '../../src/state/state';
import { attitudeOf, type Attitude } from './flight';
import { MESA } from './layout';
import { options, type JetSettings } from './options';

const SPEED = { onBoarding: 9, most: 18, gain: 12, hovering: 14 };
/** Shift multiplies the speed by this. */
const RUN = 1.5;
const BANK = { most: radians(50), rate: radians(130) };
const PITCH = { most: radians(22), rate: radians(50) };
/** At the steepest bank. */
const TURN_A_SECOND = radians(75);
const RISE_A_SECOND = 8;
const HALF_SPAN = 4.5;
/** From its middle, it keeps this far from buildings: sideways, and over them. */
const CLEAR = { around: 7, over: 2 };
/** However long the shadows are, this leaves room to fly. */
const MOST_FROM_CLIFF = 15;
const MIDDLE: Vec3 = [-10, 0, -2];

type Axis = 'jetX' | 'jetY' | 'jetZ' | 'jetHeading' | 'jetPitch' | 'jetBank';

function manual({ position: [jetX, jetY, jetZ], heading, pitch, bank }: Attitude): Partial<JetSettings> {
  const jetHeading = modulo(degrees(heading), options.jetHeading.max);
  const values = { jetX, jetY, jetZ, jetHeading, jetPitch: degrees(pitch), jetBank: degrees(bank) };
  const entries = Object.entries(values).map(([id, value]) => [
    id,
    round(clamp(value, options[id as Axis].min, options[id as Axis].max), 2),
  ]);
  return { flight: 'manual', ...Object.fromEntries(entries) };
}

const forwardOf = (heading: number): Vec3 => [Math.sin(heading), 0, Math.cos(heading)];
const toward = (value: number, goal: number, most: number): number => value + clamp(goal - value, -most, most);

/** Where the shadow of a point falls. */
function shadowOf(settings: JetSettings, position: Vec3): Vec3 {
  const light: Vec3 = [settings.lightX, settings.lightY, settings.lightZ];
  const toLight = settings.light === 'point' ? subtract(light, position) : light;
  // Near a lamp's height, the shadow is too far off to follow.
  const isNear = toLight[1] > 0.3 * Math.hypot(toLight[0], toLight[2]);
  const ray = isNear ? toLight : UP;
  return along(position, ray, -position[1] / ray[1]);
}

/** Past the cliff, there is no ground for the shadow to fall on. */
function isOverAirfield(settings: JetSettings, position: Vec3): boolean {
  const [x, , z] = position;
  const [dx, , dz] = subtract(shadowOf(settings, position), position).map((d) => clamp(d, 0, MOST_FROM_CLIFF));
  return x > options.jetX.min && x + dx < MESA.x[1] && z > options.jetZ.min && z + dz < MESA.z[1];
}

/** Behind and above, and far enough off to hold both the jet and its shadow. */
function chase({ settings, time }: Moment<JetSettings>): Camera {
  const { position, heading } = attitudeOf(settings, time);
  const shadow = shadowOf(settings, position);
  const target = mix(position, shadow, 0.5);
  const metres = 18 + 1.35 * distance(position, shadow);
  return { position: along(along(target, forwardOf(heading), -0.93 * metres), UP, 0.37 * metres), target };
}

export function pilot(terrain: Terrain): Vehicle<JetSettings> {
  let speed = 0;
  const lowestAt = (point: Vec3, bank: number): number =>
    Math.max(highestNear(terrain, point, CLEAR.around), 0) + CLEAR.over + HALF_SPAN * Math.abs(Math.sin(bank));

  /** The stick, but for where the jet would leave the airfield or meet a building. There it turns back, or climbs. */
  function guarded(settings: JetSettings, { move: [turn], rise, run }: Intent): { turn: number; rise: number } {
    const { position, heading } = attitudeOf(settings, 0);
    const ahead = (seconds: number): Vec3 => along(position, forwardOf(heading), seconds * speed);
    const isTooLow = [0.3, 0.7, 1.2].some((seconds) => position[1] < lowestAt(ahead(seconds), 0) - 0.01);
    const isHomeLeft = dot(subtract(MIDDLE, position), forwardOf(heading + Math.PI / 2)) > 0;
    const isLeaving = speed > 0 && !isOverAirfield(settings, ahead(1.25 * (run ? RUN : 1)));
    return { turn: isLeaving ? (isHomeLeft ? -1 : 1) : turn, rise: isTooLow && speed > 0 ? 1 : rise };
  }

  return {
    board({ settings, time }) {
      speed = settings.flight === 'circuit' ? SPEED.onBoarding : 0;
      return manual(attitudeOf(settings, time));
    },
    release: { flight: 'circuit' },
    position: ({ settings, time }) => attitudeOf(settings, time).position,
    chase,
    steer(settings, intent, seconds, isPlaying) {
      if (settings.flight !== 'manual') return {};
      const now = attitudeOf(settings, 0);
      const [, throttle] = intent.move;
      speed = isPlaying ? clamp(speed + SPEED.gain * throttle * seconds, 0, SPEED.most) : 0;
      const { turn, rise } = guarded(settings, intent);
      const bank = toward(now.bank, BANK.most * turn, BANK.rate * seconds);
      const pitch = toward(now.pitch, PITCH.most * rise * Math.min(speed / SPEED.onBoarding, 1), PITCH.rate * seconds);
      // In flight it is the bank that turns it.
      const heading = now.heading - TURN_A_SECOND * (speed ? bank / BANK.most : turn) * seconds;
      const metres = seconds * (isPlaying ? speed : SPEED.hovering * throttle) * (intent.run ? RUN : 1);
      const moved = add(along(now.position, forwardOf(heading), metres), [0, RISE_A_SECOND * rise * seconds, 0]);
      const highest = Math.max(moved[1], now.position[1] + RISE_A_SECOND * seconds);
      const isBlocked = lowestAt(moved, 0) > Math.max(highest, lowestAt(now.position, 0));
      const [x, , z] = isBlocked ? now.position : moved;
      return manual({
        position: [x, Math.min(Math.max(moved[1], lowestAt([x, 0, z], bank)), highest), z],
        heading,
        pitch,
        bank,
      });
    },
  };
}
