import { t, tIn } from '../../src/language/t';
import { choice, range, toggle, type Range, type SettingsOf } from '../../src/state/options';

const inCell = (axis: string, initial: number): Range =>
  range({
    label: t('Point {axis}', { axis }),
    when: { noiseStep: ['offsets', 'dots', 'gradients', 'linear', 'faded', 'colour'] },
    subtle: true,
    default: initial,
    min: 0,
    max: 1,
    step: 0.05,
    hint: t('Moves the red point within its cell. Inspect, Formula shows its numbers.'),
  });

export const options = {
  bump: choice({
    label: t('Bump mapping'),
    isOnBoard: true,
    imitates: true,
    default: 'normal',
    values: {
      normal: [t('Normal'), t('Normal map: each texel stores a normal. The wall’s outline stays straight.')],
      height: [t('Height'), t('Height map: the normal is computed from the heights of neighbouring texels.')],
      offset: [
        tIn('bump', 'Offset'),
        t('Offset vectors: each texel stores two slopes, which are added to the normal.'),
      ],
      baked: [
        t('Baked'),
        t('Baked lighting: the shading is stored in the texture. It does not follow the moving lamp.'),
      ],
      parallax: [
        t('Parallax'),
        t('Parallax occlusion: each ray marches through the height map. Bricks hide and shadow the mortar.'),
      ],
      geometry: [
        t('Geometry'),
        t('Displacement: the vertices really move. Look along the wall to see the bricks stand out.'),
      ],
      none: [t('None'), t('No bump mapping. The wall looks flat.')],
    },
  }),
  parallaxSteps: range({
    label: t('Steps'),
    when: { bump: ['parallax'] },
    subtle: true,
    default: 16,
    min: 2,
    max: 16,
    step: 1,
    hint: t('How many heights each ray reads. With too few, the bricks’ edges break into steps. Look along the wall.'),
  }),
  normalise: choice({
    label: t('Normalisation'),
    when: { bump: ['normal', 'height', 'offset'] },
    default: 'exact',
    values: {
      exact: [t('Exact'), t('The light vector is divided by its length.')],
      cubemap: [
        t('Cube map'),
        t('Normalisation cube map: the unit vector is looked up. This map is tiny, so the light is too dark.'),
      ],
    },
  }),
  detail: choice({
    label: t('Model'),
    imitates: true,
    default: 'coarseMapped',
    values: {
      dense: [t('Dense'), t('High-poly model: 32,768 triangles.')],
      coarse: [t('Coarse'), t('Low-poly model: 512 triangles. The carving is lost.')],
      coarseMapped: [
        t('Mapped'),
        t('Normal map: 512 triangles are lit with the high-poly model’s normals. The outline is still simple.'),
      ],
    },
  }),
  surface: choice({
    label: t('Surface'),
    default: 'stone',
    values: {
      stone: [t('Stone'), t('The statue is lit as carved stone.')],
      mesh: [t('Mesh'), t('Modelling: the statue is a list of vertices, and of triangles between them.')],
      shaded: [t('Shaded'), t('Shading: light and the normals give each pixel its brightness.')],
      textured: [t('Textured'), t('Texturing: each vertex has a point (u, v) of a picture, which gives the colours.')],
    },
  }),
  edges: toggle({
    label: t('Show the edges'),
    default: false,
    on: t('The mesh: every surface is made of flat triangles. Their corners are the vertices.'),
    off: t('The edges of the triangles are hidden.'),
  }),
  interpolation: choice({
    label: t('Interpolation'),
    imitates: true,
    default: 'perspective',
    values: {
      perspective: [
        t('Perspective'),
        t('Perspective-correct: u/z, v/z and 1/z are interpolated. The lines stay straight.'),
      ],
      affine: [t('Affine'), t('Affine: u and v are interpolated on the screen. The lines bend at the diagonal.')],
    },
  }),
  wrap: choice({
    label: t('Wrap mode'),
    default: 'repeat',
    values: {
      repeat: [tIn('wrap mode', 'Repeat'), t('Repeat: outside the white square, the texture starts again.')],
      mirror: [tIn('wrap mode', 'Mirror'), t('Mirrored repeat: every second copy is flipped, so there is no seam.')],
      clamp: [t('Clamp'), t('Clamp to edge: the texels at the edge are stretched outward.')],
    },
  }),
  unfold: range({
    label: t('Unfold the die'),
    default: 0.75,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('UV unwrapping: when the die is flat, you see its texture coordinates.'),
  }),
  filtering: choice({
    label: t('Texture filtering'),
    imitates: true,
    aliases: true,
    default: 'nearest',
    values: {
      nearest: [t('Nearest'), t('Nearest: one texel per pixel. Far away, aliasing makes moiré patterns.')],
      linear: [t('Linear'), t('Bilinear: four texels are mixed. Near edges are smoother, but the moiré stays.')],
      mipmap: [
        t('Mipmap'),
        t('Mipmapping: far pixels read a smaller copy of the texture. The moiré is gone, but it is blurred.'),
      ],
      anisotropic: [
        t('Anisotropic'),
        t('Anisotropic filtering: several samples along the slope. It stays sharp much farther away.'),
      ],
    },
  }),
  mipTint: toggle({
    label: t('Show mip levels'),
    when: { filtering: ['mipmap', 'anisotropic'] },
    default: false,
    on: t('Each colour is one mip level. Each level is half as wide as the one before.'),
    off: t('The mip levels have their normal colours.'),
  }),
  pattern: choice({
    label: t('Solid texture'),
    default: 'marble',
    values: {
      stripes: [t('Stripes'), t('Stripes: the colour is light where sin(πx/width) > 0.')],
      smoothStripes: [t('Smooth'), t('Smooth stripes: the colour follows (1 + sin(πx/width))/2.')],
      perlin: [
        t('Perlin'),
        t('Perlin noise: random gradients on a grid are interpolated. The land uses the same noise.'),
      ],
      octaves: [t('Octaves'), t('Fractal noise: each octave has twice the frequency and half the amplitude.')],
      turbulence: [t('Turbulence'), t('Turbulence: the sum of |noise| over the octaves. It has sharp creases.')],
      marble: [t('Marble'), t('Marble: stripes that are distorted by turbulence.')],
      markov: [t('Markov'), t('Markov random field: each cell tends to have the colour of its neighbours.')],
    },
  }),
  width: range({
    label: t('Stripe width'),
    when: { pattern: ['stripes', 'smoothStripes', 'marble'] },
    unit: ' m',
    default: 0.15,
    min: 0.03,
    max: 0.4,
    step: 0.01,
    hint: t('The width of one stripe.'),
  }),
  frequency: range({
    label: t('Frequency'),
    when: { pattern: ['perlin', 'octaves', 'turbulence', 'marble', 'markov'] },
    default: 3,
    min: 1,
    max: 10,
    step: 1,
    hint: t('A higher frequency gives a finer pattern.'),
  }),
  octaves: range({
    label: t('Octaves'),
    when: { pattern: ['octaves', 'turbulence', 'marble'] },
    default: 3,
    min: 1,
    max: 6,
    step: 1,
    hint: t('Each octave adds finer detail. Watch the land become rougher.'),
  }),
  projection: choice({
    label: t('Projection'),
    default: 'perspective',
    values: {
      perspective: [
        t('Perspective'),
        t('Perspective: the view volume is a frustum. On the screen, far cubes are smaller.'),
      ],
      orthographic: [
        t('Orthographic'),
        t('Orthographic: the view volume is a box. On the screen, size does not depend on distance.'),
      ],
    },
  }),
  fieldOfView: range({
    label: t('Field of view'),
    when: { projection: ['perspective'] },
    unit: '°',
    default: 25,
    min: 10,
    max: 60,
    step: 1,
    hint: t('The angle from the bottom of the frustum to its top. A wider one makes everything on the screen smaller.'),
  }),
  near: range({
    label: t('Near plane'),
    unit: ' m',
    default: 0.7,
    min: 0.2,
    max: 2.5,
    step: 0.1,
    hint: t('Whatever is nearer to the second camera is cut away.'),
  }),
  far: range({
    label: t('Far plane'),
    unit: ' m',
    default: 4.3,
    min: 2.6,
    max: 6,
    step: 0.1,
    hint: t('Whatever is farther from the second camera is cut away.'),
  }),
  showCube: toggle({
    label: t('Show the cube'),
    default: false,
    on: t(
      'After the projection and the division by w, the frustum is the cube at the top left. Far things are squeezed.',
    ),
    off: t('The board counts the triangles.'),
  }),
  vertexSpace: choice({
    label: t('Follow a vertex'),
    default: 'none',
    values: {
      none: [t('Off'), t('No vertex is followed.')],
      model: [t('Model'), t('Model space: the vertex in the yellow ring is measured from the middle of its cube.')],
      world: [t('World'), t('World space: the model matrix has turned the cube, and moved it into the yard.')],
      eye: [t('Eye'), t('Eye space: the camera is the origin, and it looks along −z.')],
      clip: [
        tIn('space', 'Clip'),
        t('Clip space: w holds the depth. Dividing by it does what the similar triangles do.'),
      ],
      screen: [t('Screen'), t('Screen space: the range −1 to 1 is stretched over the pixels.')],
    },
  }),
  frustumCulling: toggle({
    label: t('Frustum culling'),
    default: true,
    on: t('Frustum culling: objects outside the frustum are skipped whole. They are shown in red.'),
    off: t('No frustum culling. Every triangle goes on to the next test.'),
  }),
  backfaceCulling: toggle({
    label: t('Back-face culling'),
    default: true,
    on: t('Back-face culling: triangles that face away from the second camera are skipped. They are blue.'),
    off: t('No back-face culling. Back faces are drawn. On these closed, opaque cubes, front faces hide them.'),
  }),
  clipping: toggle({
    label: t('Clipping'),
    default: true,
    on: t('Clipping: triangles that cross the frustum are cut. The new triangles are yellow.'),
    off: t('No clipping. Triangles stick out of the frustum.'),
  }),
  oneTriangle: toggle({
    label: t('One triangle'),
    default: false,
    on: t('One large triangle takes the place of the cubes, to show how it is cut.'),
    off: t('The second camera looks at eight cubes.'),
  }),
  visibility: choice({
    label: t('Hidden surfaces'),
    imitates: true,
    default: 'zbuffer',
    values: {
      zbuffer: [t('Z-buffer'), t('Z-buffer: each pixel keeps the nearest depth. Every overlap is right.')],
      painter: [
        t('Painter'),
        t('Painter’s algorithm: triangles are drawn from far to near. In the cycle, one overlap is wrong.'),
      ],
      none: [t('None'), t('No depth test and no sorting. The last triangle covers the others, even from behind.')],
    },
  }),
  interpolated: choice({
    label: t('Interpolate'),
    default: 'intensity',
    values: {
      intensity: [
        t('Intensity'),
        t('Gouraud shading: only the corners are lit. The intensity changes evenly along the row.'),
      ],
      normal: [
        tIn('interpolated', 'Normal'),
        t('Phong shading: the normal is interpolated, and each pixel is lit. A highlight appears.'),
      ],
      uv: ['u, v', t('Affine texturing: equal steps on the screen are equal steps in the texture.')],
      perspective: ['u/z, v/z, 1/z', t('Perspective-correct: the steps in the texture grow toward the far corner, 3.')],
    },
  }),
  scanRow: range({
    label: t('Row'),
    default: 8,
    min: 1,
    max: 12,
    step: 1,
    hint: t('The scan line. Its ends a and b slide down the edges by fixed steps.'),
  }),
  scanPixels: range({
    label: t('Pixels of the row'),
    subtle: true,
    default: 7,
    min: 0,
    max: 13,
    step: 1,
    hint: t('From one pixel to the next, a fixed step is added.'),
  }),
  noiseStep: choice({
    label: t('Step'),
    default: 'colour',
    values: {
      gradients: [t('Gradients'), t('Each point of the lattice has a random gradient.')],
      offsets: [t('Offsets'), t('In one cell: the offsets from its four corners to the red point.')],
      dots: [t('Dots'), t('Each corner gives the dot product of its gradient and its offset.')],
      linear: [tIn('blend', 'Linear'), t('The four results are blended linearly. The cells meet in creases.')],
      faded: [t('Faded'), t('The blend follows an S-shaped curve, so the creases are gone.')],
      colour: [t('Colour'), t('A colour map turns the number into sea, land and snow.')],
      octaves: [t('Octaves'), t('Each octave has twice the frequency and half the amplitude. Their sum is rough.')],
    },
  }),
  pointX: inCell('x', 0.3),
  pointY: inCell('y', 0.6),
};

export type WorkshopSettings = SettingsOf<typeof options>;
