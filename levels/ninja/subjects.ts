import { product, rotationX, rotationY, translation, type Mat4 } from '../../src/optics/mat4';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { insideOut, sheet, transformed, type Shape } from '../../src/shapes/patch';
import { sphere, torus } from '../../src/shapes/solids';
import { SUBJECT_CENTRE } from './layout';
import type { NinjaSettings } from './options';

type Simple = Exclude<NinjaSettings['subject'], 'ninja'>;

function plate(cells: number): Shape {
  const face = sheet(cells, cells, (u, v) => [1.5 * (u - 0.5), 1.5 * (v - 0.5), 0]);
  return [...face, ...insideOut(face)];
}

const fineAndCoarse = (fine: Shape, coarse: Shape): Record<NinjaSettings['lookup'], Mesh> => ({
  fragment: meshOf([fine, { gloss: 1 }]),
  vertex: meshOf([coarse, { gloss: 1 }]),
});

/** The subjects other than the ninja. A lookup per vertex gets a coarse mesh, as it did when it was in use. */
export const simpleMeshes = (): Record<Simple, Record<NinjaSettings['lookup'], Mesh>> => ({
  sphere: fineAndCoarse(sphere(0.85, 72), sphere(0.85, 14, 9)),
  torus: fineAndCoarse(
    ...([torus(0.66, 0.3, 72, 36), torus(0.66, 0.3, 14, 8)].map((ring) => transformed(ring, rotationX(1.15))) as [
      Shape,
      Shape,
    ]),
  ),
  plate: fineAndCoarse(plate(1), plate(1)),
});

/** They hover at the maps' centre, and sway so that the reflection moves. */
export const simplePlacement = (subject: Simple, time: number): Mat4 =>
  product(translation(SUBJECT_CENTRE), rotationY(subject === 'sphere' ? 0 : 0.5 * Math.sin(0.4 * time + 0.6)));
