import type { Explanation, Explanations } from '../../src/level/explanation';
import type { WorkshopSettings } from './options';

const tex = String.raw;
const FLAT =
  'The wall is still flat: its outline is straight, no brick hides or shades another, and from the side it gives itself away.';
const file = 'bump.frag.glsl';

const BUMPS: Record<WorkshopSettings['bump'], Explanation> = {
  normal: {
    title: 'Normal map',
    how: 'Each texel holds a normal in the surface’s own frame, packed into a colour. Flat is (0, 0, 1), which is why such maps are blue.',
    formulas: [tex`N = \operatorname{normalize}(2\,\text{map}(u, v) - 1)`],
    fails: FLAT,
    file,
  },
  height: {
    title: 'Height map',
    how: 'Each texel holds one height. The shader reads it and two neighbours, and their differences are the slope.',
    formulas: [tex`N \propto \left(-\frac{\partial h}{\partial u},\ -\frac{\partial h}{\partial v},\ 1\right)`],
    fails: `It takes three reads, and eight bits of height make steps. ${FLAT}`,
    file,
  },
  offset: {
    title: 'Offset vectors',
    how: 'Each texel holds the two slopes, ready to be added to the normal along the tangents.',
    formulas: [tex`N' \propto N + b_u\,T + b_v\,B`],
    fails: `Slopes steeper than the map’s range are cut off. ${FLAT}`,
    file,
  },
  baked: {
    title: 'Baked lighting',
    how: 'The bumpy wall was lit once, and the result is the texture.',
    formulas: [tex`C = \text{map}(u, v)`],
    fails: 'It is right only while the light stays where it was.',
    file,
  },
  geometry: {
    title: 'Real relief',
    how: 'A fine grid of vertices is pushed out by the heights.',
    formulas: [tex`P' = P + h(u, v)\,N`],
    fails: 'It takes 43,200 triangles in place of two.',
    file: 'bricks.glsl',
  },
  none: {
    title: 'No bumps',
    how: 'The texture changes the colour, and every pixel has the same normal.',
    formulas: [tex`C = \text{map}(u, v) \max(N \cdot L, 0)`],
    fails: 'A moving light shows at once that it is a picture.',
    file,
  },
};

const STAGES: Explanation = {
  title: 'Culling and clipping',
  how: 'In clip space the frustum is −w ≤ x, y, z ≤ w. An object outside one plane is dropped whole. A triangle that runs clockwise faces away. One that crosses a plane is cut along it, and the polygon that is left becomes a fan of triangles. Here this runs on the CPU, in materials/pipeline.',
  formulas: [tex`t = \frac{d_A}{d_A - d_B} \qquad P = A + t\,(B - A)`],
  fails:
    'An object can miss the frustum without being outside any one plane, and nothing here drops what is merely hidden.',
  file: 'lib/vertex.glsl',
};

export const explanations: Explanations<WorkshopSettings> = {
  bump: ({ bump }) => BUMPS[bump],
  normalise: () => ({
    title: 'Normalisation cube map',
    how: 'Early pixel shaders had no square root. A cube map is indexed by direction alone, so one that stores each direction’s unit vector normalises any vector in one read. This one has a single texel a face, to make the error plain.',
    formulas: [tex`\hat{L} = 2\,\text{cube}(L) - 1`],
    fails: 'A blend of unit vectors is shorter than one, which dulls the light and above all the highlight.',
    file,
  }),
  detail: () => ({
    title: 'Baked normals',
    how: 'For each texel of the coarse model, a ray along its normal finds the dense model, whose normal there is stored. The coarse model is then lit with those.',
    formulas: [tex`\text{map}(u, v) = N_{\text{dense}}\left(P(u, v) + t\,N_{\text{coarse}}\right)`],
    fails: 'The outline is the coarse one, and the nose hides nothing.',
    file: 'stone.glsl',
  }),
  interpolation: () => ({
    title: 'Perspective-correct interpolation',
    how: 'Perspective divides by depth, so u is not linear across the screen, but u/z and 1/z are. The rasteriser interpolates those and divides at each pixel.',
    formulas: [tex`u = \frac{\sum_k w_k\,u_k / z_k}{\sum_k w_k / z_k}`],
    fails:
      'Without the division each triangle is stretched evenly, and the two disagree along the edge that they share.',
    file: 'affine.vert.glsl',
  }),
  wrap: () => ({
    title: 'Texture coordinates',
    how: 'Each vertex names a place (u, v) in the picture, so a model’s UVs are the model unfolded. The white square is 0..1, and the sampler folds everything else into it.',
    formulas: [tex`\text{repeat: } u - \lfloor u \rfloor \qquad \text{mirror: } 1 - |u \bmod 2 - 1|`],
    fails: 'A closed or curved surface cannot be unfolded without cuts or stretching.',
    file: 'lib/fragment.glsl',
  }),
  filtering: () => ({
    title: 'Texture filtering',
    how: 'A pixel should be the mean of the texels that it covers. Mipmaps store those means for squares of every size, and anisotropic filtering reads several along a long, thin footprint.',
    formulas: [
      tex`\text{level} = \log_2 \max\left(\left|\frac{\partial T}{\partial x}\right|, \left|\frac{\partial T}{\partial y}\right|\right)`,
    ],
    fails: 'One sample aliases, and a square mean blurs a slanting surface far more than it needs.',
    file: 'filtered.frag.glsl',
  }),
  pattern: () => ({
    title: 'Solid textures',
    how: 'Perlin noise gives each lattice point a random gradient, and blends their slopes with a fade. The fade is quintic, though some notes call it cubic. The Markov field is drawn cell by cell, each by the odds that its neighbours give.',
    formulas: [
      tex`f(t) = 6t^5 - 15t^4 + 10t^3`,
      tex`\text{marble} = \sin\left(\frac{\pi x}{\text{width}} + k \sum_i \frac{|\operatorname{noise}(2^i P)|}{2^i}\right)`,
    ],
    fails:
      'There are no mipmaps, so fine octaves alias. And noise is zero at every lattice point, which can show as a grid.',
    file: 'patterns.glsl',
  }),
  projection: () => ({
    title: 'Projection',
    how: 'Both matrices squeeze the frustum into a cube. The perspective one also copies depth into w, and dividing by w makes far things small.',
    formulas: [
      tex`x_{\text{perspective}} = \frac{x}{-z \tan(\alpha / 2)} \qquad x_{\text{orthographic}} = \frac{2x}{\text{width}}`,
    ],
    fails: 'An orthographic picture keeps measurements and loses depth. A wide perspective stretches its edges.',
    file: 'lib/vertex.glsl',
  }),
  clipping: () => STAGES,
  visibility: () => ({
    title: 'Hidden surfaces',
    how: 'The painter’s algorithm sorts whole triangles by distance and draws the farthest first. A z-buffer decides for each pixel instead.',
    formulas: [tex`\text{draw if } z < z_{\text{buffer}}(x, y)`],
    fails: 'Triangles that overlap in a cycle, or cross, have no right order unless they are cut.',
    file: 'surface.frag.glsl',
  }),
};
