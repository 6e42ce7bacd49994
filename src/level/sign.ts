import { product, rotationX, rotationY, scaling, translation, type Mat4 } from '../optics/mat4';
import { radians } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';

/** A lectern. `at` is its foot; a yaw of 0 faces +z. */
export interface Sign {
  at: Vec3;
  yawDegrees: number;
  scale?: number;
}

export const SIGN_WIDTH = 1;
export const SIGN_HEIGHT = 0.625;

export const signFoot = ({ at, yawDegrees, scale = 1 }: Sign): Mat4 =>
  product(translation(at), rotationY(radians(yawDegrees)), scaling(scale));

/** From the foot to the middle of the face, which leans back. */
export const SIGN_FACE: Mat4 = product(translation([0, 1, 0.06]), rotationX(radians(-28)));
