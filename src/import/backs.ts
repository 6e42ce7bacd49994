import { t } from '../language/t';
import { scramble } from '../optics/random';
import { LIMITS, type Warn } from './limits';
import { welded } from './normals';
import { hasAlpha, type RawMesh, type Surface } from './raw-mesh';

/** In a closed surface each edge is gone along once each way, so a number for each cancels out. */
function isOpen(position: Float32Array, indices: Uint32Array): boolean {
  const same = welded(position);
  let sum = 0;
  indices.forEach((vertex, corner) => {
    const from = same[vertex];
    const to = same[indices[corner % 3 === 2 ? corner - 2 : corner + 1]];
    sum = (sum + scramble(from + scramble(to)) - scramble(to + scramble(from))) | 0;
  });
  return sum !== 0;
}

function twice(values: Float32Array, sign = 1): Float32Array {
  const both = new Float32Array(2 * values.length);
  both.set(values);
  both.set(
    values.map((value) => sign * value),
    values.length,
  );
  return both;
}

/** Gives two-sided triangles a back, unless they are closed and hide it. The backs come first, as blending needs. */
export function withBacks(raw: RawMesh, warn: Warn): RawMesh {
  const { indices, oneSided, animation, surfaceAt } = raw;
  const fronts = indices.filter((_, corner) => !oneSided?.[Math.floor(corner / 3)]);
  if (!fronts.length || !(hasAlpha(raw) || isOpen(raw.position, fronts))) return raw;
  if (indices.length + fronts.length > 3 * LIMITS.triangles) {
    warn(t('It has too many triangles to be drawn from behind too.'));
    return raw;
  }
  const all = new Uint32Array(indices.length + fronts.length);
  all.set(fronts.map((_, corner) => raw.layer.length + fronts[corner + [0, 1, -1][corner % 3]]));
  all.set(indices, fronts.length);
  const doubled = ({ position, normal }: Surface): Surface => ({
    position: twice(position),
    normal: twice(normal, -1),
  });
  return {
    ...raw,
    ...doubled(raw),
    uv: twice(raw.uv),
    tint: twice(raw.tint),
    layer: twice(raw.layer),
    glow: twice(raw.glow),
    opacity: twice(raw.opacity),
    indices: all,
    backs: fronts.length / 3,
    surfaceAt: surfaceAt && ((time) => doubled(surfaceAt(time))),
    animation: animation && { ...animation, joints: twice(animation.joints), weights: twice(animation.weights) },
  };
}
