import type { Explanation } from '../../src/level/explanation';
import { APPROXIMATE, SNELL } from '../gem/explanation';

const tex = String.raw;
const file = 'water.frag.glsl';

export const WATER_REFRACTIONS = {
  snell: {
    title: 'Refraction by Snell’s law',
    how: 'Each pixel of the surface bends its ray, and meets it exactly with the basin, the steps, the ball and the pole. From above, the floor appears at 1/n of its depth.',
    formulas: SNELL,
    fails: 'The shader has to know every shape under the water. Anything else that fell in would be invisible.',
    file,
  },
  approximate: {
    title: 'Approximate refraction',
    how: 'The ray is pulled toward the inward normal by a fixed amount, which for water is 0.88.',
    formulas: APPROXIMATE,
    fails: 'It is right at a grazing angle, and makes the pool too shallow from above.',
    file,
  },
  screen: {
    title: 'Screen-space refraction',
    how: 'The basin is drawn without water into a texture. The wave’s slope nudges the ray, and the texture is read where a point d = 2 m along it appears. Many games do this.',
    formulas: [
      tex`T = \operatorname{normalize}\left(I - (1 - \eta)\,(N_x, 0, N_z)\right)`,
      tex`uv = \operatorname{project}(P + d\,T)`,
    ],
    fails:
      'Flat water bends nothing, so the floor does not rise. And the offset can land on things above the water, which leak into it.',
    file,
  },
  none: {
    title: 'No refraction',
    how: 'The ray goes straight through the surface.',
    formulas: [tex`T = I`],
    fails: 'The tiles stay still under moving water, and the pole stays straight.',
    file,
  },
} satisfies Record<string, Explanation>;

export const WATER_REFLECTION: Explanation = {
  title: 'Reflection in water',
  how: 'A planar reflection draws the courtyard from the eye mirrored in the still surface. Waves then shift the lookup, as if all that is reflected lay a distance d along the ray. A cube map is drawn once, from the middle of the pool.',
  formulas: [tex`uv = \operatorname{project}_{\text{mirrored}}(P + d\,R)`],
  fails:
    'The planar picture holds only what a flat mirror would show. The cube map has no parallax, so reflections leave their columns.',
  file,
};

export const WAVES: Explanation = {
  title: 'Waves',
  how: 'A texture holds the height of a sum of sine waves, and its slopes. Geometry moves the vertices by it; a bump map only tilts the normal. Ripples come from the wave equation, stepped on a grid.',
  formulas: [
    tex`h = \sum_i a_i \sin(k_i \cdot x - \omega_i t) \qquad N \propto \left(-\frac{\partial h}{\partial x},\ 1,\ -\frac{\partial h}{\partial z}\right)`,
  ],
  fails: 'A bump map leaves the waterline straight. And no height field can break or splash.',
  file: 'water.vert.glsl',
};

export const CAUSTICS: Explanation = {
  title: 'Caustics',
  how: 'A grid of sunbeams is refracted through the surface and drawn where it lands on the floor. Where a cell shrinks, the same light falls on less floor.',
  formulas: [
    tex`\frac{E_{\text{floor}}}{E_{\text{flat}}} = \frac{A_{\text{surface}}}{A_{\text{floor}}} = \frac{1}{|\det J|}`,
  ],
  fails:
    'The pattern is right at the depth of the floor only. The walls and steps borrow it, faded toward the surface.',
  file: 'caustics.vert.glsl',
};

export const ABSORPTION: Explanation = {
  title: 'Absorption',
  how: 'Water takes the same share of light in every metre, and most of it from red. The light loses on its way down and again on its way back.',
  formulas: [tex`C = C_0\,e^{-\sigma d} + C_{\text{water}}\left(1 - e^{-\sigma d}\right)`],
  fails: 'Scattered light is one fixed colour, so there are no shafts of sun.',
  file: 'lib/refraction.glsl',
};
