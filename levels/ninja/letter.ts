// A letter F before the tilting mirror, and its copy on the way to being its reflection.
import { afterMovements } from '../../materials/mirror/movements';
import { rgb } from '../../src/optics/colour';
import { originOf, product, rotationX, transformDirection, transformPoint, type Mat4 } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';
import { outlined, type Line, type Notes } from '../../src/render/notes/notes';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { rod } from '../../src/shapes/solids';
import { STANDING_MIRROR_SIZE, STANDING_MIRRORS } from './layout';
import type { NinjaSettings } from './options';

/** In the mirror's space, where it faces +z. The arms point at the glass. */
const STROKES: Vec3[][] = [[[0, -0.8, 1.4], [0, 0.8, 1.4]], [[0, 0.8, 1.4], [0, 0.8, 0.5]], [[0, 0.1, 1.4], [0, 0.1, 0.75]]]; // prettier-ignore
const CORNERS = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]): Vec3 => [(x * STANDING_MIRROR_SIZE[0]) / 2, (y * STANDING_MIRROR_SIZE[1]) / 2, 0]); // prettier-ignore

export const tiltingMirror = (wallTilt: number): Mat4 => product(STANDING_MIRRORS[0], rotationX(-radians(wallTilt)));

/** A point of the tilting mirror, and its normal. */
export const mirrorOf = ({ wallTilt }: NinjaSettings): [Vec3, Vec3] => [
  originOf(tiltingMirror(wallTilt)),
  transformDirection(tiltingMirror(wallTilt), [0, 0, 1]),
];

export const letterMesh = (): Mesh =>
  meshOf([STROKES.flatMap(([from, to]) => rod(from, to, 0.09)), { tint: rgb(0x30c8e8, 0.1), emission: 10 }]);

export function movedLetter(settings: NinjaSettings): Notes {
  const placement = product(
    afterMovements(...mirrorOf(settings), settings.movements),
    tiltingMirror(settings.wallTilt),
  );
  const linesOf = (strokes: Vec3[][], colour: Vec3, width: number): Line[] =>
    outlined(
      strokes.map(([from, to]) => ({
        from: transformPoint(placement, from),
        to: transformPoint(placement, to),
        colour,
        width,
      })),
    );
  const frame = CORNERS.map((corner, i) => [corner, CORNERS[(i + 1) % 4]]);
  return {
    lines: [...linesOf(frame, rgb(0xffffff, 1.5), 0.07), ...linesOf(STROKES, rgb(0xffd030, 1.5), 0.11)],
    labels: [],
    onTop: true,
  };
}
