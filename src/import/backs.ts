import { t } from '../language/t';
import { scramble } from '../optics/random';
import { LIMITS, type Warn } from './limits';
import { welded } from './normals';
import { hasAlpha, withLists, type RawMesh, type Surface } from './raw-mesh';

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

const twice = <M extends Surface>(mesh: M): M =>
  withLists(mesh, (values, _, name) => {
    const both = new Float32Array(2 * values.length);
    both.set(values);
    both.set(name === 'normal' ? values.map((value) => -value) : values, values.length);
    return both;
  });

/** Gives two-sided triangles a back, unless they are closed and hide it. The backs come first, as blending needs. */
export function withBacks(raw: RawMesh, warn: Warn): RawMesh {
  const { indices, oneSided, surfaceAt } = raw;
  const fronts = indices.filter((_, corner) => !oneSided?.[Math.floor(corner / 3)]);
  if (!fronts.length || !(hasAlpha(raw) || isOpen(raw.position, fronts))) return raw;
  if (indices.length + fronts.length > 3 * LIMITS.triangles) {
    warn(t('It has too many triangles to be drawn from behind too.'));
    return raw;
  }
  const all = new Uint32Array(indices.length + fronts.length);
  all.set(fronts.map((_, corner) => raw.layer.length + fronts[corner + [0, 1, -1][corner % 3]]));
  all.set(indices, fronts.length);
  return {
    ...twice(raw),
    indices: all,
    backs: fronts.length / 3,
    surfaceAt: surfaceAt && ((time) => twice(surfaceAt(time))),
  };
}
