import type { Vehicle } from '../../src/level/stage';
import { product, rotationX, rotationY, rotationZ, translation, type Mat4 } from '../../src/optics/mat4';
import { clamp, degrees, modulo, radians, round, TAU } from '../../src/optics/scalar';
import { add, dot, length, scale, subtract, type Vec3 } from '../../src/optics/vec3';
import { options, type JetSettings } from './options';

export const SECONDS_A_LAP = 16;
/** A real jet would need a circuit a mile wide. This one banks as if gravity were this weak in proportion. */
const GRAVITY = 7;
/** At so low a speed the nose stays nearer to level than the path does. */
const NOSE_FOLLOWS = 0.55;

/** In radians. A heading of 0 is toward +z, and a positive bank raises the left wing. */
export interface Attitude {
  position: Vec3;
  heading: number;
  pitch: number;
  bank: number;
}

/** An oval that passes low over the runway and the mesa's edge, clears the hangar, and climbs above the light at the other end. */
function onCircuit(time: number): Vec3 {
  const angle = (TAU * time) / SECONDS_A_LAP;
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  return [22.5 * sin, 6.5 + 15.5 * ((1 - sin) / 2) ** 3 + 2.5 * (1 - cos), 3 - 17 * cos];
}

export function attitudeOf(settings: JetSettings, time: number): Attitude {
  if (settings.flight === 'manual') {
    return {
      position: [settings.jetX, settings.jetY, settings.jetZ],
      heading: radians(settings.jetHeading),
      pitch: 0,
      bank: radians(settings.jetBank),
    };
  }
  const dt = 0.01;
  const [before, position, after] = [-dt, 0, dt].map((offset) => onCircuit(time + offset));
  const velocity = scale(subtract(after, before), 0.5 / dt);
  const acceleration = scale(subtract(add(after, before), scale(position, 2)), 1 / dt ** 2);
  const heading = Math.atan2(velocity[0], velocity[2]);
  const leftward: Vec3 = [Math.cos(heading), 0, -Math.sin(heading)];
  return {
    position,
    heading,
    pitch: NOSE_FOLLOWS * Math.asin(velocity[1] / length(velocity)),
    bank: -Math.atan2(dot(acceleration, leftward), GRAVITY),
  };
}

export const placementOf = ({ position, heading, pitch, bank }: Attitude): Mat4 =>
  product(translation(position), rotationY(heading), rotationX(-pitch), rotationZ(bank));

type Axis = 'jetX' | 'jetY' | 'jetZ' | 'jetHeading' | 'jetBank';

function manualAt([x, y, z]: Vec3, headingDegrees: number, bankDegrees: number): Partial<JetSettings> {
  const values = {
    jetX: x,
    jetY: y,
    jetZ: z,
    jetHeading: modulo(headingDegrees, options.jetHeading.max),
    jetBank: bankDegrees,
  };
  const entries = Object.entries(values).map(([id, value]) => [
    id,
    round(clamp(value, options[id as Axis].min, options[id as Axis].max), 2),
  ]);
  return { flight: 'manual', ...Object.fromEntries(entries) };
}

/** Arcade controls: it hovers when let go, so that a class can study the shadow. */
export const controls: Vehicle<JetSettings> = {
  board({ settings, time }) {
    const { position, heading, bank } = attitudeOf(settings, time);
    return manualAt(position, degrees(heading), degrees(bank));
  },
  release: { flight: 'circuit' },
  position: ({ settings, time }) => attitudeOf(settings, time).position,
  steer(settings, { move: [turn, forward], rise, run }, seconds) {
    if (settings.flight !== 'manual') return {};
    const { position, heading } = attitudeOf(settings, 0);
    const metres = (run ? 30 : 14) * seconds;
    const travel: Vec3 = [forward * Math.sin(heading), 0.6 * rise, forward * Math.cos(heading)];
    const bank = settings.jetBank + clamp(35 * turn - settings.jetBank, -90 * seconds, 90 * seconds);
    return manualAt(add(position, scale(travel, metres)), settings.jetHeading - 70 * turn * seconds, bank);
  },
};
