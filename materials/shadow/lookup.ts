import { transformPoint, type Mat4 } from '../../src/optics/mat4';
import { along, normalize } from '../../src/optics/vec3';
import type { Target } from '../../src/render/target';
import type { Trick } from '../../src/render/trick';
import type { Light } from '../../src/render/world';

/** For the ray probe: a texel is read in place of a shadow ray. */
export const shadowLookup =
  (target: Target, worldToTarget: Mat4, { position: [x, y, z, w] }: Light): Trick =>
  ({ hit: { point } }) => {
    const [u, v] = transformPoint(worldToTarget, point);
    return [
      {
        name: target.name,
        from: point,
        direction: normalize(along([x, y, z], point, -w)),
        map: { target, uv: [(u + 1) / 2, (v + 1) / 2] },
      },
    ];
  };
