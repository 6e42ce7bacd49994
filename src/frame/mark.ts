import { rgb } from '../optics/colour';
import { distance, subtract, type Vec3 } from '../optics/vec3';
import { outlined, ring, type Notes } from '../render/notes/notes';
import type { State } from '../state/state';

/** As an angle. */
const WIDTH = 0.008;

/** The ring with which a slide points at a place. */
export function markOf({ mark, camera: { position: eye } }: State): Notes | undefined {
  if (mark === 'off') return undefined;
  const centre = mark.slice(0, 3) as Vec3;
  const metres = distance(eye, centre);
  const lines =
    metres > 0
      ? ring(centre, subtract(eye, centre), mark[3], rgb(0xff40c8, 1.5), Math.min(WIDTH * metres, mark[3] / 4))
      : [];
  return { lines: outlined(lines), labels: [], onTop: true };
}
