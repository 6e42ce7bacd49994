import { choice, range, toggle, type Range, type SettingsOf } from '../../src/state/options';

const inCell = (axis: string, initial: number): Range =>
  range({
    label: `Point ${axis}`,
    when: { noiseStep: ['offsets', 'dots', 'gradients', 'linear', 'faded', 'colour'] },
    subtle: true,
    default: initial,
    min: 0,
    max: 1,
    step: 0.05,
    hint: 'Moves the red point within its cell. Inspect, Formula shows its numbers.',
  });

export const options = {
  bump: choice({
    label: 'Bump mapping',
    isOnBoard: true,
    imitates: true,
    default: 'normal',
    values: {
      normal: ['Normal', 'Normal map: each texel stores a normal. The wall’s outline stays straight.'],
      height: ['Height', 'Height map: the normal is computed from the heights of neighbouring texels.'],
      offset: ['Offset', 'Offset vectors: each texel stores two slopes, which are added to the normal.'],
      baked: ['Baked', 'Baked lighting: the shading is stored in the texture. It does not follow the moving lamp.'],
      parallax: [
        'Parallax',
        'Parallax occlusion: each ray marches through the height map. Bricks hide and shadow the mortar.',
      ],
      geometry: [
        'Geometry',
        'Displacement: the vertices really move. Look along the wall to see the bricks stand out.',
      ],
      none: ['None', 'No bump mapping. The wall looks flat.'],
    },
  }),
  parallaxSteps: range({
    label: 'Steps',
    when: { bump: ['parallax'] },
    subtle: true,
    default: 16,
    min: 2,
    max: 16,
    step: 1,
    hint: 'How many heights each ray reads. With too few, the bricks’ edges break into steps. Look along the wall.',
  }),
  normalise: choice({
    label: 'Normalisation',
    when: { bump: ['normal', 'height', 'offset'] },
    default: 'exact',
    values: {
      exact: ['Exact', 'The light vector is divided by its length.'],
      cubemap: [
        'Cube map',
        'Normalisation cube map: the unit vector is looked up. This map is tiny, so the light is too dark.',
      ],
    },
  }),
  detail: choice({
    label: 'Model',
    imitates: true,
    default: 'coarseMapped',
    values: {
      dense: ['Dense', 'High-poly model: 32,768 triangles.'],
      coarse: ['Coarse', 'Low-poly model: 512 triangles. The carving is lost.'],
      coarseMapped: [
        'Mapped',
        'Normal map: 512 triangles are lit with the high-poly model’s normals. The outline is still simple.',
      ],
    },
  }),
  surface: choice({
    label: 'Surface',
    default: 'stone',
    values: {
      stone: ['Stone', 'The statue is lit as carved stone.'],
      mesh: ['Mesh', 'Modelling: the statue is a list of vertices, and of triangles between them.'],
      shaded: ['Shaded', 'Shading: light and the normals give each pixel its brightness.'],
      textured: ['Textured', 'Texturing: each vertex has a point (u, v) of a picture, which gives the colours.'],
    },
  }),
  edges: toggle({
    label: 'Show the edges',
    default: false,
    on: 'The mesh: every surface is made of flat triangles. Their corners are the vertices.',
    off: 'The edges of the triangles are hidden.',
  }),
  interpolation: choice({
    label: 'Interpolation',
    imitates: true,
    default: 'perspective',
    values: {
      perspective: ['Perspective', 'Perspective-correct: u/z, v/z and 1/z are interpolated. The lines stay straight.'],
      affine: ['Affine', 'Affine: u and v are interpolated on the screen. The lines bend at the diagonal.'],
    },
  }),
  wrap: choice({
    label: 'Wrap mode',
    default: 'repeat',
    values: {
      repeat: ['Repeat', 'Repeat: outside the white square, the texture starts again.'],
      mirror: ['Mirror', 'Mirrored repeat: every second copy is flipped, so there is no seam.'],
      clamp: ['Clamp', 'Clamp to edge: the texels at the edge are stretched outward.'],
    },
  }),
  unfold: range({
    label: 'Unfold the die',
    default: 0.75,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'UV unwrapping: when the die is flat, you see its texture coordinates.',
  }),
  filtering: choice({
    label: 'Texture filtering',
    imitates: true,
    aliases: true,
    default: 'nearest',
    values: {
      nearest: ['Nearest', 'Nearest: one texel per pixel. Far away, aliasing makes moiré patterns.'],
      linear: ['Linear', 'Bilinear: four texels are mixed. Near edges are smoother, but the moiré stays.'],
      mipmap: [
        'Mipmap',
        'Mipmapping: far pixels read a smaller copy of the texture. The moiré is gone, but it is blurred.',
      ],
      anisotropic: [
        'Anisotropic',
        'Anisotropic filtering: several samples along the slope. It stays sharp much farther away.',
      ],
    },
  }),
  mipTint: toggle({
    label: 'Show mip levels',
    when: { filtering: ['mipmap', 'anisotropic'] },
    default: false,
    on: 'Each colour is one mip level. Each level is half as wide as the one before.',
    off: 'The mip levels have their normal colours.',
  }),
  pattern: choice({
    label: 'Solid texture',
    default: 'marble',
    values: {
      stripes: ['Stripes', 'Stripes: the colour is light where sin(πx/width) > 0.'],
      smoothStripes: ['Smooth', 'Smooth stripes: the colour follows (1 + sin(πx/width))/2.'],
      perlin: ['Perlin', 'Perlin noise: random gradients on a grid are interpolated. The land uses the same noise.'],
      octaves: ['Octaves', 'Fractal noise: each octave has twice the frequency and half the amplitude.'],
      turbulence: ['Turbulence', 'Turbulence: the sum of |noise| over the octaves. It has sharp creases.'],
      marble: ['Marble', 'Marble: stripes that are distorted by turbulence.'],
      markov: ['Markov', 'Markov random field: each cell tends to have the colour of its neighbours.'],
    },
  }),
  width: range({
    label: 'Stripe width',
    when: { pattern: ['stripes', 'smoothStripes', 'marble'] },
    unit: ' m',
    default: 0.15,
    min: 0.03,
    max: 0.4,
    step: 0.01,
    hint: 'The width of one stripe.',
  }),
  frequency: range({
    label: 'Frequency',
    when: { pattern: ['perlin', 'octaves', 'turbulence', 'marble', 'markov'] },
    default: 3,
    min: 1,
    max: 10,
    step: 1,
    hint: 'A higher frequency gives a finer pattern.',
  }),
  octaves: range({
    label: 'Octaves',
    when: { pattern: ['octaves', 'turbulence', 'marble'] },
    default: 3,
    min: 1,
    max: 6,
    step: 1,
    hint: 'Each octave adds finer detail. Watch the land become rougher.',
  }),
  projection: choice({
    label: 'Projection',
    default: 'perspective',
    values: {
      perspective: ['Perspective', 'Perspective: the view volume is a frustum. On the screen, far cubes are smaller.'],
      orthographic: [
        'Orthographic',
        'Orthographic: the view volume is a box. On the screen, size does not depend on distance.',
      ],
    },
  }),
  vertexSpace: choice({
    label: 'Follow a vertex',
    default: 'none',
    values: {
      none: ['Off', 'No vertex is followed.'],
      model: ['Model', 'Model space: the vertex in the yellow ring is measured from the middle of its cube.'],
      world: ['World', 'World space: the model matrix has turned the cube, and moved it into the yard.'],
      eye: ['Eye', 'Eye space: the camera is the origin, and it looks along −z.'],
      clip: ['Clip', 'Clip space: w holds the depth. Dividing by it does what the similar triangles do.'],
      screen: ['Screen', 'Screen space: the range −1 to 1 is stretched over the pixels.'],
    },
  }),
  frustumCulling: toggle({
    label: 'Frustum culling',
    default: true,
    on: 'Frustum culling: objects outside the frustum are skipped whole. They are shown in red.',
    off: 'No frustum culling. Every triangle goes on to the next test.',
  }),
  backfaceCulling: toggle({
    label: 'Back-face culling',
    default: true,
    on: 'Back-face culling: triangles that face away from the second camera are skipped. They are blue.',
    off: 'No back-face culling. Back faces are drawn, but front faces hide them.',
  }),
  clipping: toggle({
    label: 'Clipping',
    default: true,
    on: 'Clipping: triangles that cross the frustum are cut. The new triangles are yellow.',
    off: 'No clipping. Triangles stick out of the frustum.',
  }),
  visibility: choice({
    label: 'Hidden surfaces',
    imitates: true,
    default: 'zbuffer',
    values: {
      zbuffer: ['Z-buffer', 'Z-buffer: each pixel keeps the nearest depth. Every overlap is right.'],
      painter: [
        'Painter',
        'Painter’s algorithm: triangles are drawn from far to near. In the cycle, one overlap is wrong.',
      ],
      none: ['None', 'No depth test and no sorting. The last triangle covers the others, even from behind.'],
    },
  }),
  interpolated: choice({
    label: 'Interpolate',
    default: 'intensity',
    values: {
      intensity: [
        'Intensity',
        'Gouraud shading: only the corners are lit. The intensity changes evenly along the row.',
      ],
      normal: ['Normal', 'Phong shading: the normal is interpolated, and each pixel is lit. A highlight appears.'],
      uv: ['u, v', 'Affine texturing: equal steps on the screen are equal steps in the texture.'],
      perspective: ['u/z, v/z, 1/z', 'Perspective-correct: the steps in the texture grow toward the far corner, 3.'],
    },
  }),
  scanRow: range({
    label: 'Row',
    default: 8,
    min: 1,
    max: 12,
    step: 1,
    hint: 'The scan line. Its ends a and b slide down the edges by fixed steps.',
  }),
  scanPixels: range({
    label: 'Pixels of the row',
    subtle: true,
    default: 7,
    min: 0,
    max: 13,
    step: 1,
    hint: 'From one pixel to the next, a fixed step is added.',
  }),
  noiseStep: choice({
    label: 'Step',
    default: 'colour',
    values: {
      gradients: ['Gradients', 'Each point of the lattice has a random gradient.'],
      offsets: ['Offsets', 'In one cell: the offsets from its four corners to the red point.'],
      dots: ['Dots', 'Each corner gives the dot product of its gradient and its offset.'],
      linear: ['Linear', 'The four results are blended linearly. The cells meet in creases.'],
      faded: ['Faded', 'The blend follows an S-shaped curve, so the creases are gone.'],
      colour: ['Colour', 'A colour map turns the number into sea, land and snow.'],
      octaves: ['Octaves', 'Each octave has twice the frequency and half the amplitude. Their sum is rough.'],
    },
  }),
  pointX: inCell('x', 0.3),
  pointY: inCell('y', 0.6),
};

export type WorkshopSettings = SettingsOf<typeof options>;
