import { t, tIn } from '../../src/language/t';
import type { Explanation, Explanations } from '../../src/level/explanation';
import { matrixTex } from '../../src/level/numbers';
import { FADE, noiseIn2d, oneVertex, scanLine } from './derivations';
import type { WorkshopSettings } from './options';
import { rigCamera } from './rig-camera';

const tex = String.raw;
const FLAT = t(
  'The wall is still flat. Its outline is straight, and no brick hides or shadows another. Look at it from the side.',
);
const file = 'bump.frag.glsl';

const BUMPS: Record<WorkshopSettings['bump'], Explanation> = {
  normal: {
    title: t('Normal map'),
    how: t(
      'Each texel stores a normal in tangent space, encoded as a colour. The shader lights the pixel with this normal. A flat surface has the normal (0, 0, 1), so normal maps look blue.',
    ),
    formulas: [tex`N = \operatorname{normalize}(2\,\text{map}(u, v) - 1)`],
    fails: FLAT,
    file,
    source: 'Peercy, Airey and Cabral, “Efficient Bump Mapping Hardware”, 1997.',
  },
  height: {
    title: t('Height map'),
    how: t(
      'Each texel stores one height. The shader reads this height and two neighbours. Their differences give the slope, and the slope gives the normal.',
    ),
    formulas: [tex`N \propto \left(-\frac{\partial h}{\partial u},\ -\frac{\partial h}{\partial v},\ 1\right)`],
    fails: `${t('It needs three texture reads, and heights with only eight bits show steps.')} ${FLAT}`,
    file,
    source: 'Blinn, “Simulation of Wrinkled Surfaces”, 1978.',
  },
  offset: {
    title: t('Offset vectors'),
    how: t(
      'Each texel stores two slopes. The shader adds them to the normal, along the tangent T and the bitangent B.',
    ),
    formulas: [tex`N' \propto N + b_u\,T + b_v\,B`],
    fails: `${t('Slopes steeper than the map’s range are cut off.')} ${FLAT}`,
    file,
    source: 'Blinn, “Simulation of Wrinkled Surfaces”, 1978.',
  },
  baked: {
    title: t('Baked lighting'),
    how: t('The bumpy wall was lit once, and the result was stored as its texture.'),
    formulas: [tex`C = \text{map}(u, v)`],
    fails: t('It is correct only for one position of the light. Watch the lamp move.'),
    file,
    source: 'Akenine-Möller and others, Real-Time Rendering, 4th edition, 2018.',
  },
  parallax: {
    title: t('Parallax occlusion mapping'),
    how: t(
      'The wall is two triangles. For each pixel, the view ray steps down through the height map, in tangent space, until it is under the relief. The colour and the normal are read at that point. A second march, toward the lamp, finds the shadows.',
    ),
    formulas: [
      tex`P_i = P + \left(1 - \frac{i}{n}\right) \frac{h_{\max}}{V_z}\,V`,
      tex`\text{${t('stop at the first $i$ with {condition}', { condition: tex`$P_{i,z} \le h(P_i)$` })}}`,
    ],
    fails: t(
      'At a low angle the steps are long, so a ray can jump over a corner, and the edges break into steps. Only the flat wall’s pixels are drawn, so its outline stays straight.',
    ),
    file: 'parallax.frag.glsl',
    source: 'Tatarchuk, “Dynamic Parallax Occlusion Mapping with Approximate Soft Shadows”, 2006.',
    steps: [{ title: t('March each ray through the height map'), pass: 'draw-the-workshop' }],
  },
  geometry: {
    title: t('Displacement mapping'),
    how: t('The wall is a fine grid, and each vertex is moved along the normal by the height map.'),
    formulas: [tex`P' = P + h(u, v)\,N`],
    fails: t('It needs 43,200 triangles instead of two.'),
    file: 'bricks.glsl',
    source: 'Cook, “Shade Trees”, 1984.',
  },
  none: {
    title: t('Texture mapping without bumps'),
    how: t('The texture changes only the colour. Every pixel has the same normal.'),
    formulas: [tex`C = \text{map}(u, v) \max(N \cdot L, 0)`],
    fails: t('When the light moves, you can see that the wall is flat.'),
    file,
    source: 'Catmull, A Subdivision Algorithm for Computer Display of Curved Surfaces, 1974.',
  },
};

const STAGES: Explanation = {
  title: t('Culling and clipping'),
  how: t(
    'In clip space, the frustum is −w ≤ x, y, z ≤ w. Frustum culling skips an object that is outside one of its planes. Back-face culling skips a triangle whose vertices run clockwise. Clipping cuts a triangle that crosses a plane, and splits the rest into new triangles. Here this runs on the CPU, in materials/pipeline.',
  ),
  formulas: [tex`t = \frac{d_A}{d_A - d_B} \qquad P = A + t\,(B - A)`],
  fails: t(
    'An object can be outside the frustum without being outside any single plane. Objects that are hidden behind others are not culled.',
  ),
  source: t('For clipping: {citation}', { citation: 'Sutherland and Hodgman, “Reentrant Polygon Clipping”, 1974.' }),
  steps: [
    { title: t('Draw for the second camera'), pass: 'draw-for-the-second-camera' },
    { title: t('Show its picture'), pass: 'show-its-picture' },
  ],
};

export const explanations: Explanations<WorkshopSettings> = {
  bump: ({ bump }) => BUMPS[bump],
  normalise: () => ({
    title: t('Normalisation cube map'),
    how: t(
      'Early pixel shaders had no square root. A cube map is indexed by direction, so it can store the unit vector of each direction. One read then normalises any vector. This map has only one texel per face, to make the error easy to see.',
    ),
    formulas: [tex`\hat{L} = 2\,\text{cube}(L) - 1`],
    fails: t('An interpolated unit vector is shorter than 1. This darkens the light, and the highlight most of all.'),
    file,
    source: 'Kilgard, “A Practical and Robust Bump-mapping Technique for Today’s GPUs”, 2000.',
  }),
  detail: () => ({
    title: t('Normal baking'),
    how: t(
      'For each texel of the low-poly model, a ray goes along the normal to the high-poly model. The normal found there is stored in a texture. The low-poly model is then lit with these normals.',
    ),
    formulas: [tex`\text{map}(u, v) = N_{\text{${t('dense')}}}\left(P(u, v) + t\,N_{\text{${t('coarse')}}}\right)`],
    fails: t('The outline is still that of the low-poly model, and the nose hides nothing behind it.'),
    file: 'stone.glsl',
    source: 'Sander, Gu, Gortler, Hoppe and Snyder, “Silhouette Clipping”, 2000.',
  }),
  interpolation: () => ({
    title: t('Perspective-correct interpolation'),
    how: t(
      'Perspective projection divides by the depth z, so u is not linear on the screen. But u/z and 1/z are linear. The rasteriser interpolates those, and divides them at each pixel.',
    ),
    formulas: [tex`u = \frac{\sum_k w_k\,u_k / z_k}{\sum_k w_k / z_k}`],
    fails: t(
      'Affine interpolation leaves out the division. The two triangles then disagree, and lines bend at the edge between them.',
    ),
    file: 'affine.vert.glsl',
    source: 'Heckbert and Moreton, “Interpolation for Polygon Texture Mapping and Shading”, 1991.',
  }),
  wrap: () => ({
    title: t('Texture coordinates'),
    how: t(
      'Each vertex has texture coordinates (u, v), which name a point in the picture. The white square is the range 0 to 1. The wrap mode maps all other coordinates into this range.',
    ),
    formulas: [tex`\text{${t('repeat:')} } u - \lfloor u \rfloor \qquad \text{${t('mirror:')} } 1 - |u \bmod 2 - 1|`],
    fails: t('A closed or curved surface cannot be unwrapped without cuts or stretching.'),
    file: 'lib/fragment.glsl',
    source: 'Heckbert, “Survey of Texture Mapping”, 1986.',
  }),
  filtering: () => ({
    title: t('Texture filtering'),
    how: t(
      'A pixel should show the average of all the texels that it covers. Mipmaps store these averages for squares of every size. Anisotropic filtering takes several samples along a long, thin footprint.',
    ),
    formulas: [
      tex`\text{${tIn('mipmap', 'level')}} = \log_2 \max\left(\left|\frac{\partial T}{\partial x}\right|, \left|\frac{\partial T}{\partial y}\right|\right)`,
    ],
    fails: t('A single sample causes aliasing. A square average blurs a slanted surface more than is needed.'),
    file: 'filtered.frag.glsl',
    source: t('For mipmaps: {citation}', { citation: 'Williams, “Pyramidal Parametrics”, 1983.' }),
  }),
  pattern: () => ({
    title: t('Solid textures'),
    how: t(
      'A solid texture is a function of x, y and z. Perlin noise gives each grid point a random gradient, and interpolates between them with the fade curve f. This curve is quintic, although some lecture notes call it cubic. The Markov field chooses each cell at random, with a preference for its neighbours’ colour.',
    ),
    formulas: [
      FADE,
      tex`\text{${t('marble')}} = \sin\left(\frac{\pi x}{\text{${t('width')}}} + k \sum_i \frac{|\operatorname{noise}(2^i P)|}{2^i}\right)`,
    ],
    fails: t(
      'There are no mipmaps, so fine octaves cause aliasing. Perlin noise is zero at every grid point, which can show as a grid.',
    ),
    file: 'patterns.glsl',
    source: 'Perlin, “An Image Synthesizer”, 1985, and “Improving Noise”, 2002.',
  }),
  projection: (settings, time) => ({
    title: t('Perspective and orthographic projection'),
    how: t(
      'Both matrices map the view volume to a cube. The perspective matrix also copies the depth into w. Dividing by w then makes far objects smaller.',
    ),
    formulas: [
      settings.projection === 'perspective'
        ? tex`y' = \frac{y}{-z \tan(\alpha / 2)} \qquad \alpha = \text{${settings.fieldOfView}°}`
        : tex`y' = \frac{2y}{\text{${t('height')}}}`,
      tex`\text{${t('near {distance}', { distance: `${settings.near}` })}} \qquad \text{${t('far {distance}', { distance: `${settings.far}` })}}`,
      matrixTex(rigCamera(settings, time).lens),
    ],
    fails: t(
      'An orthographic picture keeps sizes, but shows no depth. A wide perspective stretches objects at its edges.',
    ),
    file: 'lib/vertex.glsl',
    source: 'Carlbom and Paciorek, “Planar Geometric Projections and Viewing Transformations”, 1978.',
    steps: [
      { title: t('Draw for the second camera'), pass: 'draw-for-the-second-camera' },
      { title: t('Show its picture'), pass: 'show-its-picture' },
    ],
  }),
  vertexSpace: oneVertex,
  interpolated: scanLine,
  noiseStep: noiseIn2d,
  clipping: () => STAGES,
  visibility: () => ({
    title: t('Hidden surface removal'),
    how: t(
      'The painter’s algorithm sorts whole triangles by distance, and draws the farthest first. A z-buffer needs no sorting: it keeps the nearest depth for each pixel. Neither needs a special shader.',
    ),
    formulas: [tex`\text{${t('draw if')} } z < z_{\text{${t('buffer')}}}(x, y)`],
    fails: t(
      'Triangles that overlap in a cycle, or that intersect, have no correct order. The painter’s algorithm must first split them.',
    ),
    source: `Newell, Newell and Sancha, “A Solution to the Hidden Surface Problem”, 1972. ${t('For the z-buffer: Catmull’s thesis, 1974.')}`,
    steps: [
      { title: t('Draw with the z-buffer'), pass: 'draw-the-workshop', buffer: 'depth' },
      { title: t('Paint the triangles in order'), pass: 'paint-the-triangles' },
    ],
    algorithm: 'levels/workshop/cycle.ts',
  }),
};
