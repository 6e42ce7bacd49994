// One vertex of the jet, and how it gets onto the ground.
import { INKS } from '../../src/level/working';
import { rgb } from '../../src/optics/colour';
import { rotationZ, transformDirection, transformPoint, type Mat4 } from '../../src/optics/mat4';
import { heightAbove, normalOf, planeThrough, shadowMatrix, type Plane } from '../../src/optics/planes';
import { radians } from '../../src/optics/scalar';
import { add, along, distance, normalize, UP, type Vec3, type Vec4 } from '../../src/optics/vec3';
import { outlined, type Notes } from '../../src/render/notes/notes';
import { attitudeOf, placementOf } from './flight';
import type { JetSettings } from './options';

export const NOSE: Vec3 = [0, -0.228, 7];

/** How far each label is above its point, as an angle. L must clear the lamp's glow. */
const LIFTS: Record<string, number> = { L: 0.14, P: 0.06, S: -0.05 };

export const groundOf = ({ groundTilt }: JetSettings): Mat4 => rotationZ(radians(groundTilt));
export const planeOf = (settings: JetSettings): Plane =>
  planeThrough([0, 0, 0], transformDirection(groundOf(settings), UP));

export function noseOf(settings: JetSettings, time: number): { plane: Plane; light: Vec4; M: Mat4; P: Vec3; S: Vec3 } {
  const plane = planeOf(settings);
  const light: Vec4 = [settings.lightX, settings.lightY, settings.lightZ, Number(settings.light === 'point')];
  const M = shadowMatrix(plane, light);
  const P = transformPoint(placementOf(attitudeOf(settings, time)), NOSE);
  return { plane, light, M, P, S: transformPoint(M, P) };
}

/** The light and the vertex each make a triangle with the shadow and the ground. The sun's is too large to draw. */
export function similarTriangles(settings: JetSettings, time: number, eye: Vec3): Notes {
  const { plane, light, P, S } = noseOf(settings, time);
  const size = distance(eye, P);
  const toTheLight = normalize([P[0] - S[0], 0, P[2] - S[2]]);
  const tops = [
    ...(light[3] ? [{ text: 'L', top: light.slice(0, 3) as Vec3, ink: INKS.refracted, width: 0.011 }] : []),
    { text: 'P', top: P, ink: INKS.reflected, width: 0.006 },
  ];
  const lines = tops.flatMap(({ top, ink, width }) => {
    const corners = [top, along(top, normalOf(plane), -heightAbove(plane, top)), S];
    return outlined(
      corners.map((from, i) => ({ from, to: corners[(i + 1) % 3], colour: rgb(ink, 1.5), width: width * size })),
    );
  });
  const labels = [...tops, { text: 'S', top: S, ink: INKS.incoming }].map(({ text, top, ink }) => ({
    text,
    at: add(top, [0, LIFTS[text] * size, 0]),
    colour: rgb(ink, 1.5),
    height: 0.11 * size,
  }));
  const heights = tops.map(({ text, top, ink }) => ({
    text: `h${text}`,
    at: along(along(top, normalOf(plane), -0.6 * heightAbove(plane, top)), toTheLight, 0.07 * size),
    colour: rgb(ink, 1.5),
    height: 0.11 * size,
  }));
  return { lines, labels: [...labels, ...heights], onTop: true };
}
