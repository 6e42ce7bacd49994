import { cubeLookup } from '../../optics/mappings';
import type { Vec2, Vec3 } from '../../optics/vec3';
import type { Target } from '../target';

export const previewAspect = ({ spec, width, height }: Target): number => (spec.cube ? 4 / 3 : width / height);

/** Where preview.glsl's cross shows a direction, in 0..1 from the bottom left. */
export function uvOnCross(direction: Vec3): Vec2 {
  const { face, uv } = cubeLookup(direction);
  const [column, row] = [
    [0, 1],
    [2, 1],
    [1, 2],
    [1, 0],
    [1, 1],
    [3, 1],
  ][face];
  // OpenGL's faces are drawn as seen from outside, with t downward.
  return [(column + 1 - uv[0]) / 4, (row + 1 - uv[1]) / 3];
}
