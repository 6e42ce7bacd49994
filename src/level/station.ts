import { cornersOf } from '../optics/bounds';
import { transformDirection, transformPoint, type Mat4 } from '../optics/mat4';
import { round } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';
import type { Camera } from '../state/state';
import { signFoot, type Sign } from './sign';

/** An exhibit's own space: its origin is on the floor, +z is toward the audience, and +x to their right. */
export interface Station {
  placement: Mat4;
  /** The audience's right. */
  right: Vec3;
  point(local: Vec3): Vec3;
  /** The corners of a box. */
  box(min: Vec3, max: Vec3): Vec3[];
  /** Looks at a point from an eye. The aim is a little to the right, as the panel covers that side of the screen. */
  view(eye: Vec3, point: Vec3): Camera;
  sign(x: number, z: number, turnDegrees?: number): Sign;
}

const AIM_ASIDE = 0.17;

export function station(at: Vec3, yawDegrees: number): Station {
  const placement = signFoot({ at, yawDegrees });
  const point = (local: Vec3): Vec3 => transformPoint(placement, local).map((x) => round(x, 3)) as Vec3;
  return {
    placement,
    right: transformDirection(placement, [1, 0, 0]),
    point,
    box: (min, max) => cornersOf({ min, max }).map(point),
    view: (eye, [x, y, z]) => ({
      position: point(eye),
      target: point([x + AIM_ASIDE * (eye[2] - z), y, z + AIM_ASIDE * (x - eye[0])]),
    }),
    sign: (x, z, turnDegrees = 0) => ({ at: point([x, 0, z]), yawDegrees: yawDegrees + turnDegrees }),
  };
}
