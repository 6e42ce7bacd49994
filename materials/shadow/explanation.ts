import { t } from '../../src/language/t';
import type { Explanation, KeyStep } from '../../src/level/explanation';
import type { Faces } from './shadow-volume';

const tex = String.raw;
const MATRIX = tex`M = (\pi \cdot l)\,\mathrm{I} - l\,\pi^{\mathsf{T}}`;

const mapSteps = (lookup: string): KeyStep[] => [
  { title: t('Draw depth from the light'), pass: 'draw-depths-from-the-light' },
  { title: lookup, pass: 'draw-the-world' },
];

const ADD = { front: t('Add the front faces'), back: t('Add the back faces') };
const SUBTRACT = { front: t('Subtract the front faces'), back: t('Subtract the back faces') };

const volumeSteps = (up: Faces, down: Faces): KeyStep[] => [
  { title: t('Draw the world in shadow'), pass: 'draw-the-world-in-shadow' },
  { title: ADD[up], pass: `count-the-${up}-faces`, buffer: 'stencil' },
  { title: SUBTRACT[down], pass: `count-the-${down}-faces`, buffer: 'stencil' },
  { title: t('Light where the count is 0'), pass: 'light-what-is-outside' },
];

export const SHADOWS = {
  projected: {
    title: t('Planar projected shadow'),
    example: 'shadow',
    how: t(
      'The shadow matrix M moves every vertex along the light’s ray, onto the plane π. The light l has w = 1 for a point light, and w = 0 for a directional light. The flattened model darkens the ground.',
    ),
    formulas: [MATRIX],
    fails: t(
      'The shadow falls on only one plane. It can z-fight with that plane. An object above a point light casts a false anti-shadow, and a mast that is as high as the light casts an endless stripe.',
    ),
    file: 'flatten.vert.glsl',
    source: 'Blinn, “Me and My (Fake) Shadow”, 1988.',
    steps: [
      { title: t('Mark the ground'), pass: 'draw-and-mark-the-ground', buffer: 'stencil' },
      { title: t('Draw the shadows'), pass: 'draw-the-shadows' },
      { title: t('See them in the stencil buffer'), pass: 'draw-the-shadows', buffer: 'stencil' },
      { title: t('Draw the rest'), pass: 'draw-the-rest' },
    ],
    algorithm: 'materials/shadow/projected-shadow.ts',
  },
  cached: {
    title: t('Cached shadow texture'),
    how: t(
      'The flattened objects are drawn into a texture that covers the ground. While nothing moves, the same texture is used again. Pause time, and the count of redraws stops.',
    ),
    formulas: [MATRIX, tex`C = C_{\text{${t('ambient')}}} + (1 - s(x, z))\,C_{\text{${t('direct')}}}`],
    fails: t('The texels can be seen at the shadow’s edge. While an object moves, nothing is saved.'),
    file: 'texture-lookup.glsl',
    source: 'Heckbert and Herf, “Simulating Soft Shadows with Graphics Hardware”, 1997.',
    steps: [
      { title: t('Draw the shadow texture'), pass: 'draw-the-shadow-texture' },
      { title: t('Draw the world, and read the texture'), pass: 'draw-the-world' },
    ],
  },
  soft: {
    title: t('Soft shadow'),
    how: t(
      'An area light is treated as many point lights. Their shadows are averaged in one texture. The umbra is where all the points are hidden. The penumbra is where only some are.',
    ),
    formulas: [
      tex`s = \frac{1}{n} \sum_{i=1}^{n} s_i \qquad w_{\text{${t('penumbra')}}} = w_{\text{${t('light')}}}\,\frac{d_{\text{${t('ground')}}}}{d_{\text{${t('light')}}}}`,
    ],
    fails: t(
      'The objects are drawn once for each point. With too few points, the penumbra shows steps. The shadow still falls on only one plane.',
    ),
    file: 'texture-lookup.glsl',
    source: 'Heckbert and Herf, “Simulating Soft Shadows with Graphics Hardware”, 1997.',
    steps: [
      { title: t('One point of the light'), pass: 'add-the-shadow-from-point-1-of-the-light' },
      { title: t('Eight points'), pass: 'add-the-shadow-from-point-8-of-the-light' },
      { title: t('All the points'), pass: 'point-of-the-light' },
      { title: t('Draw the world, and read the texture'), pass: 'draw-the-world' },
    ],
  },
  map: {
    title: t('Shadow map'),
    how: t(
      'Shadow mapping first draws the depth of the scene from the light. A point is in shadow if the map holds something nearer to the light. Any surface can receive a shadow: look at the hangar.',
    ),
    formulas: [tex`\text{${t('lit')}} \iff z_{\text{${t('light')}}}(P) \le z_{\text{${t('map')}}}(u, v) + \varepsilon`],
    fails: t(
      'The map’s texels show at the edges. If the bias ε is too small, a surface shadows itself (shadow acne). If it is too large, the shadow separates from its object.',
    ),
    file: 'map-lookup.glsl',
    source: 'Williams, “Casting Curved Shadows on Curved Surfaces”, 1978.',
    steps: mapSteps(t('Draw the world, and compare depths')),
  },
  none: {
    title: t('No shadow'),
    how: t('Local lighting: each surface is lit as if nothing stood between it and the light.'),
    formulas: [tex`C = \rho\,\left(E + I \max(N \cdot L, 0)\right)`],
    fails: t('You cannot tell how high an object is above the ground.'),
    file: 'lib/lighting.glsl',
    source: 'Foley, van Dam, Feiner and Hughes, Computer Graphics: Principles and Practice, 2nd edition, 1990.',
  },
} satisfies Record<string, Explanation>;

export const SHADOW_FILTERS = {
  hard: {
    ...SHADOWS.map,
    title: t('Shadow map with no filter'),
    how: t(
      'Each pixel makes one depth test, against the nearest texel of the map. The result is either lit or in shadow.',
    ),
  },
  pcf: {
    title: t('Percentage-closer filtering'),
    how: t(
      'The mean of a near and a far depth is a surface that does not exist, so a shadow map cannot be blurred. PCF tests several texels first, and averages the results of the tests.',
    ),
    formulas: [
      tex`\text{${t('lit')}} = \sum_i w_i\,\left[z_{\text{${t('light')}}}(P) \le z_{\text{${t('map')}}}(u_i, v_i) + \varepsilon\right]`,
    ],
    fails: t(
      'The blur is a few texels wide everywhere. It hides the texels, but it is not a penumbra: it ignores the light’s size and the object’s distance.',
    ),
    file: 'map-lookup.glsl',
    source: 'Reeves, Salesin and Cook, “Rendering Antialiased Shadows with Depth Maps”, 1987.',
    steps: mapSteps(t('Draw the world, and average depth tests')),
  },
  pcss: {
    title: t('Percentage-closer soft shadows'),
    how: t(
      'PCSS first searches the map around the point, and finds the mean depth of what blocks the light. Similar triangles then give the width of the penumbra. PCF with that width makes the shadow sharp at contact, and soft far from the object.',
    ),
    formulas: [
      tex`w_{\text{${t('penumbra')}}} = w_{\text{${t('light')}}}\,\frac{d_{\text{${t('receiver')}}} - d_{\text{${t('blocker')}}}}{d_{\text{${t('blocker')}}}}`,
    ],
    fails: t(
      'The map holds only the nearest blocker, and the search gives one mean depth. Where the shadows of a near and a far object meet, both get the wrong width. Few samples make grain.',
    ),
    file: 'pcss.glsl',
    source: 'Fernando, “Percentage-Closer Soft Shadows”, 2005.',
    steps: mapSteps(t('Search, estimate the penumbra, and filter')),
  },
} satisfies Record<string, Explanation>;

const VOLUME = t(
  'The silhouette of each object is stretched away from the light. This makes a volume that holds its shadow.',
);

export const SHADOW_VOLUMES = {
  pass: {
    title: t('Shadow volume, depth-pass'),
    how: `${VOLUME} ${t('The stencil buffer counts along the ray from the eye to the surface: +1 where it enters a volume, and −1 where it leaves. A surface with a count of 0 is lit.')}`,
    formulas: [tex`n = \#\,\text{${t('front faces before')} } P - \#\,\text{${t('back faces before')} } P`],
    fails: t(
      'The count assumes that the eye is in the light. When the eye is in a shadow, every count is too low: lit surfaces turn dark, and the shadow turns light.',
    ),
    file: 'extrude.vert.glsl',
    source: 'Crow, “Shadow Algorithms for Computer Graphics”, 1977; Heidmann, “Real Shadows, Real Time”, 1991.',
    steps: volumeSteps('front', 'back'),
    algorithm: 'materials/shadow/shadow-volume.ts',
  },
  fail: {
    title: t('Shadow volume, depth-fail'),
    how: `${VOLUME} ${t('The stencil buffer counts the faces that are hidden behind the surface: +1 for a back face, and −1 for a front face. A surface with a count of 0 is lit. It does not matter where the eye is.')}`,
    formulas: [tex`n = \#\,\text{${t('back faces behind')} } P - \#\,\text{${t('front faces behind')} } P`],
    fails: t(
      'Each volume must be closed with a cap at both ends. Its faces cover many pixels, which is slow. The edge is always hard, and holes in a texture let no light through.',
    ),
    file: 'extrude.vert.glsl',
    source:
      'Crow, “Shadow Algorithms for Computer Graphics”, 1977; Everitt and Kilgard, “Practical and Robust Stenciled Shadow Volumes for Hardware-Accelerated Rendering”, 2002.',
    steps: volumeSteps('back', 'front'),
    algorithm: 'materials/shadow/shadow-volume.ts',
  },
} satisfies Record<string, Explanation>;
