// The mirror matrix as four movements: T, R, S, and back.
import { inverse, product, rigid, scaling, translation, type Mat4 } from '../../src/optics/mat4';
import { between, NO_ROTATION, slerp } from '../../src/optics/quaternion';
import { clamp } from '../../src/optics/scalar';
import { scale, UP, type Vec3 } from '../../src/optics/vec3';

/** Each movement, as far as it has got after `count` of the four. The mirror has this point and this normal. */
export function movements(point: Vec3, normal: Vec3, count: number): [T: Mat4, R: Mat4, S: Mat4, back: Mat4] {
  const [moved, turned, flipped, returned] = [0, 1, 2, 3].map((i) => clamp(count - i));
  const T = (part: number): Mat4 => translation(scale(point, -part));
  const R = (part: number): Mat4 => rigid(slerp(NO_ROTATION, between(normal, UP), part));
  return [T(moved), R(turned), scaling([1, 1 - 2 * flipped, 1]), inverse(product(R(returned), T(returned)))];
}

export const afterMovements = (point: Vec3, normal: Vec3, count: number): Mat4 =>
  product(...movements(point, normal, count).reverse());
