import { t } from '../../src/language/t';
import type { Mat4 } from '../../src/optics/mat4';
import { TAU } from '../../src/optics/scalar';
import type { Vec3, Vec4 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { meshOf } from '../../src/shapes/mesh';
import { sheet } from '../../src/shapes/patch';
import fragment from './lobe.frag.glsl';
import vertex from './lobe.vert.glsl';

/** A ball of directions, with its rings crowded toward the top. */
const DIRECTIONS = meshOf([
  sheet(48, 48, (u, v) => {
    const angle = Math.PI * (1 - v) ** 2;
    return [Math.sin(angle) * Math.sin(u * TAU), Math.cos(angle), Math.sin(angle) * Math.cos(u * TAU)];
  }),
]);

/** Phong's reflectance for a light in the plane z = 0, as a solid over a level surface. */
export const lobePass = (frame: Frame, placement: Mat4, terms: Vec4, lobeLight: Vec3): Pass => ({
  id: 'draw-the-reflectance-lobe',
  name: t('Draw the reflectance lobe'),
  about: t('Draws a shape whose radius is the light that leaves in each direction.'),
  target: frame.output,
  view: frame.view,
  twoSided: true,
  draws: [{ mesh: DIRECTIONS, shader: { vertex, fragment }, uniforms: { placement, terms, lobeLight } }],
});
