import { clamp, radians, round } from '../optics/scalar';
import { along, distance, subtract, type Vec2, type Vec3 } from '../optics/vec3';
import type { Camera } from '../state/state';

const MAX_PITCH = radians(88);

/** Where a camera looks. A yaw of 0 is toward +z, and grows to the left. */
export interface Gaze {
  yaw: number;
  pitch: number;
  /** From the position to the target. */
  metres: number;
}

export function gazeOf({ position, target }: Camera): Gaze {
  const [x, y, z] = subtract(target, position);
  return { yaw: Math.atan2(x, z), pitch: Math.atan2(y, Math.hypot(x, z)), metres: distance(position, target) };
}

export const turned = (gaze: Gaze, [right, up]: Vec2): Gaze => ({
  ...gaze,
  yaw: gaze.yaw - right,
  pitch: clamp(gaze.pitch + up, -MAX_PITCH, MAX_PITCH),
});

export const headingOf = ({ yaw, pitch }: Pick<Gaze, 'yaw' | 'pitch'>): Vec3 => [
  Math.sin(yaw) * Math.cos(pitch),
  Math.sin(pitch),
  Math.cos(yaw) * Math.cos(pitch),
];

export const rightOf = ({ yaw }: Gaze): Vec3 => [-Math.cos(yaw), 0, Math.sin(yaw)];

export const cameraAt = (position: Vec3, gaze: Gaze): Camera => ({
  position,
  target: along(position, headingOf(gaze), gaze.metres),
});

/** To the millimetre, which keeps links short. */
export const rounded = ({ position, target }: Camera): Camera => ({
  position: position.map((x) => round(x, 3)) as Vec3,
  target: target.map((x) => round(x, 3)) as Vec3,
});
