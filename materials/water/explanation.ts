import { t, tIn } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';
import { APPROXIMATE, SNELL } from '../gem/explanation';

const tex = String.raw;
const file = 'water.frag.glsl';

export const WATER_REFRACTIONS = {
  snell: {
    title: t('Refraction by Snell’s law'),
    example: 'pool',
    how: t(
      'For each pixel of the surface, the shader refracts the ray by Snell’s law. It then intersects the ray with the pool, the steps, the ball and the pole. From above, the floor appears at 1/n of its real depth.',
    ),
    formulas: SNELL,
    fails: t(
      'The shader must know every shape under the water. Any other object, such as your own model, has to be drawn into a picture for the rays to meet.',
    ),
    file,
    source: 'Born and Wolf, Principles of Optics, 1959.',
    steps: [
      { title: t('Compute the waves'), pass: 'shape-the-water' },
      { title: t('Draw the reflection'), pass: 'reflection' },
      { title: t('Draw the water'), pass: 'draw-the-water' },
    ],
  },
  approximate: {
    title: t('Approximate refraction'),
    example: 'pool',
    how: t(
      'This is cheaper than Snell’s law: the ray is pulled toward the inward normal by a fixed amount c. For water, c is 0.88.',
    ),
    formulas: APPROXIMATE,
    fails: t('It is exact at a grazing angle. From above, the pool looks too shallow.'),
    file,
    source: 'Oliveira, “Refractive Texture Mapping, Part Two”, Gamasutra, 2000.',
  },
  screen: {
    title: t('Screen-space refraction'),
    example: 'pool',
    how: t(
      'First the pool is drawn into a texture, without the water. The slope of each wave then shifts the ray a little. The texture is read where a point d = 2 m along that ray appears on the screen. Many games do this.',
    ),
    formulas: [
      tex`T = \operatorname{normalize}\left(I - (1 - \eta)\,(N_x, 0, N_z)\right)`,
      tex`uv = \operatorname{project}(P + d\,T)`,
    ],
    fails: t(
      'Flat water bends nothing, so the pool does not look shallower. The shifted lookup can also hit objects that are above the water.',
    ),
    file,
    source: 'Sousa, “Generic Refraction Simulation”, GPU Gems 2, 2005.',
    steps: [
      { title: t('Draw the pool without water'), pass: 'refraction' },
      { title: t('Draw the water'), pass: 'draw-the-water' },
    ],
  },
  none: {
    title: t('No refraction'),
    how: t('The ray goes straight through the surface, as with alpha blending.'),
    formulas: [tex`T = I`],
    fails: t('The tiles do not move under the waves, and the pole stays straight.'),
    file,
    source: 'Porter and Duff, “Compositing Digital Images”, 1984.',
  },
} satisfies Record<string, Explanation>;

export const WATER_REFLECTION: Explanation = {
  title: t('Reflection in water'),
  example: 'pool',
  how: t(
    'A planar reflection draws the scene into a texture, from a camera that is mirrored in the still water. The waves shift the lookup, as if every reflected object were at distance d. A cube map is cheaper: it is drawn once, from the middle of the pool.',
  ),
  formulas: [tex`uv = \operatorname{project}_{\text{${tIn('camera', 'mirrored')}}}(P + d\,R)`],
  fails: t(
    'The planar texture holds only what a flat mirror would show. The cube map has no parallax, so the reflections do not meet their columns.',
  ),
  file,
  source: 'Vlachos, Isidoro and Oat, “Rippling Reflective and Refractive Water”, ShaderX, 2002.',
  steps: [
    { title: t('Draw the reflection'), pass: 'reflection' },
    { title: t('Draw the cube map'), pass: 'environment-minus-z' },
    { title: t('Draw the water'), pass: 'draw-the-water' },
  ],
};

export const WAVES: Explanation = {
  title: t('Waves'),
  example: 'pool',
  how: t(
    'A texture stores the height and the slopes of a sum of sine waves. Displacement moves the vertices by this height. Bump mapping changes only the normal. Ripples come from the wave equation, solved on a grid.',
  ),
  formulas: [
    tex`h = \sum_i a_i \sin(k_i \cdot x - \omega_i t) \qquad N \propto \left(-\frac{\partial h}{\partial x},\ 1,\ -\frac{\partial h}{\partial z}\right)`,
  ],
  fails: t('With bump mapping, the waterline stays straight. A height field cannot show breaking waves or splashes.'),
  file: 'water.vert.glsl',
  source: 'Finch, “Effective Water Simulation from Physical Models”, GPU Gems, 2004.',
  steps: [
    { title: t('Compute the waves'), pass: 'shape-the-water' },
    { title: t('Draw the water'), pass: 'draw-the-water' },
  ],
};

export const CAUSTICS: Explanation = {
  title: t('Caustics'),
  how: t(
    'A grid of sun rays is refracted at the surface, and drawn where it reaches the floor. Where a cell of the grid becomes smaller, the same light falls on less floor, so the floor is brighter.',
  ),
  formulas: [
    tex`\frac{E_{\text{${tIn('pool', 'floor')}}}}{E_{\text{${tIn('water', 'flat')}}}} = \frac{A_{\text{${t('surface')}}}}{A_{\text{${tIn('pool', 'floor')}}}} = \frac{1}{|\det J|}`,
  ],
  fails: t(
    'The pattern is correct only at the depth of the floor. The walls and the steps use the same pattern, faded toward the surface.',
  ),
  file: 'caustics.vert.glsl',
  source: 'Watt, “Light-Water Interaction using Backward Beam Tracing”, 1990.',
  steps: [
    { title: t('Compute the waves'), pass: 'shape-the-water' },
    { title: t('Draw the caustics'), pass: 'focus-the-sunlight' },
    { title: t('Draw the water'), pass: 'draw-the-water' },
  ],
};

export const ABSORPTION: Explanation = {
  title: t('Absorption'),
  example: 'pool',
  how: t(
    'The Beer–Lambert law: water absorbs the same fraction of the light in every metre. It absorbs red the most. Light is absorbed on its way down, and again on its way up.',
  ),
  formulas: [tex`C = C_0\,e^{-\sigma d} + C_{\text{${t('water')}}}\left(1 - e^{-\sigma d}\right)`],
  fails: t('Scattered light has one fixed colour, so there are no visible sun beams in the water.'),
  file: 'lib/refraction.glsl',
  source: 'Pharr, Jakob and Humphreys, Physically Based Rendering, 4th edition, 2023.',
};
