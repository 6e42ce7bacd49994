import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

export const options = {
  bump: choice({
    label: 'Bumps',
    imitates: true,
    default: 'normal',
    values: {
      normal: ['Normal', 'Each texel stores a normal. The edge stays straight.'],
      height: ['Height', 'Normals from the differences of stored heights.'],
      offset: ['Offset', 'Two stored slopes, bu and bv, push the normal over.'],
      baked: ['Baked', 'Lit once: the shading ignores the moving lamp.'],
      geometry: ['Geometry', 'Real relief, and the only one with an outline.'],
      none: ['None', 'Wallpaper.'],
    },
  }),
  normalise: choice({
    label: 'Normalise the light',
    when: { bump: ['normal', 'height', 'offset'] },
    default: 'exact',
    values: {
      exact: ['Exact', 'Divided by its length.'],
      cubemap: ['Cube map', 'Looked up in a tiny cube map, which dulls the light.'],
    },
  }),
  detail: choice({
    label: 'Statue',
    imitates: true,
    default: 'coarseMapped',
    values: {
      dense: ['Dense', '32,768 triangles.'],
      coarse: ['Coarse', '512 triangles: the carving is gone.'],
      coarseMapped: ['Mapped', '512 triangles, with the dense normals. See the outline.'],
    },
  }),
  interpolation: choice({
    label: 'Interpolation',
    imitates: true,
    default: 'perspective',
    values: {
      perspective: ['Perspective', 'u/z, v/z and 1/z are interpolated: lines stay straight.'],
      affine: ['Affine', 'u and v are: the texture kinks along the diagonal.'],
    },
  }),
  wrap: choice({
    label: 'Beyond 0..1',
    default: 'repeat',
    values: {
      repeat: ['Repeat', 'The picture starts again.'],
      mirror: ['Mirror', 'It runs back and forth, so there is no seam.'],
      clamp: ['Clamp', 'Its edge is stretched out for ever.'],
    },
  }),
  unfold: range({
    label: 'Unfold the die',
    default: 0.75,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'Flat, it is its own UV layout.',
  }),
  filtering: choice({
    label: 'Filtering',
    imitates: true,
    aliases: true,
    default: 'nearest',
    values: {
      nearest: ['Nearest', 'Blocky near by, and moiré far off. Walk, and it crawls.'],
      linear: ['Linear', 'Smooth near by. The distance is no better.'],
      mipmap: ['Mipmap', 'The moiré is gone, and the distance is a blur.'],
      anisotropic: ['Anisotropic', 'Calm, and sharp much farther out.'],
    },
  }),
  mipTint: toggle({
    label: 'Tint the levels',
    when: { filtering: ['mipmap', 'anisotropic'] },
    default: false,
    on: 'Each colour is half the size of the one before.',
    off: 'The levels blend unseen.',
  }),
  pattern: choice({
    label: 'Solid texture',
    default: 'marble',
    values: {
      stripes: ['Stripes', 'sin(πx/width) > 0.'],
      smoothStripes: ['Smooth', '(1 + sin(πx/width))/2.'],
      perlin: ['Perlin', 'Random slopes on a lattice. The land uses it too.'],
      octaves: ['Octaves', 'Each twice as fine and half as strong.'],
      turbulence: ['Turbulence', 'The sum of |noise|, which has creases.'],
      marble: ['Marble', 'Stripes, pushed about by turbulence.'],
      markov: ['Markov', 'Random cells that like to match their neighbours.'],
    },
  }),
  width: range({
    label: 'Width',
    when: { pattern: ['stripes', 'smoothStripes', 'marble'] },
    unit: ' m',
    default: 0.15,
    min: 0.03,
    max: 0.4,
    step: 0.01,
    hint: 'Of one stripe.',
  }),
  frequency: range({
    label: 'Frequency',
    when: { pattern: ['perlin', 'octaves', 'turbulence', 'marble', 'markov'] },
    default: 3,
    min: 1,
    max: 10,
    step: 1,
    hint: 'Lattice cells to the metre.',
  }),
  octaves: range({
    label: 'Octaves',
    when: { pattern: ['octaves', 'turbulence', 'marble'] },
    default: 3,
    min: 1,
    max: 6,
    step: 1,
    hint: 'Hills become mountains.',
  }),
  projection: choice({
    label: 'Projection',
    default: 'perspective',
    values: {
      perspective: ['Perspective', 'A pyramid: on the screen, far things are smaller.'],
      orthographic: ['Orthographic', 'A box: size does not depend on distance.'],
    },
  }),
  frustumCulling: toggle({
    label: 'Frustum culling',
    default: true,
    on: 'Red: whole objects outside are dropped at once.',
    off: 'Every triangle goes on to be tested.',
  }),
  backfaceCulling: toggle({
    label: 'Back-face culling',
    default: true,
    on: 'Blue: faces turned from the camera are dropped.',
    off: 'They are drawn, and never seen.',
  }),
  clipping: toggle({
    label: 'Clipping',
    default: true,
    on: 'Yellow: new triangles, cut to the frustum.',
    off: 'Triangles stick out of the frustum.',
  }),
  visibility: choice({
    label: 'Visibility',
    imitates: true,
    default: 'zbuffer',
    values: {
      zbuffer: ['Z-buffer', 'Each pixel keeps its nearest depth.'],
      painter: ['Painter', 'Sorted far to near. No order suits the three triangles.'],
      none: ['None', 'The last one drawn wins, even from behind.'],
    },
  }),
};

export type WorkshopSettings = SettingsOf<typeof options>;
