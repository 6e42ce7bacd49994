import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const MATRIX = tex`M = (\pi \cdot l)\,\mathrm{I} - l\,\pi^{\mathsf{T}}`;

export const SHADOWS = {
  projected: {
    title: 'Projected shadow',
    how: 'One matrix slides every vertex along the light’s ray onto the plane π. The light l has w = 1 for a point and 0 for a direction. The flattened model is drawn dark, once for each pixel and only on the ground: the stencil buffer sees to both.',
    formulas: [MATRIX],
    fails:
      'It falls on one plane and nothing else, fights that plane for depth, and casts an anti-shadow from above the light. A mast that reaches past the light casts an endless stripe.',
    file: 'flatten.vert.glsl',
  },
  cached: {
    title: 'Cached shadow texture',
    how: 'The flattened casters are drawn into a texture that lies on the ground. While nothing moves, the texture is reused. Pause time and watch the counter stop.',
    formulas: [MATRIX, tex`C = C_{\text{ambient}} + (1 - s(x, z))\,C_{\text{direct}}`],
    fails: 'Its texels show, and it saves nothing while a caster moves.',
    file: 'texture-lookup.glsl',
  },
  soft: {
    title: 'Soft shadow',
    how: 'A wide light is many points. The shadow from each is added into one texture. Where all are hidden is the umbra, and where some are, the penumbra.',
    formulas: [
      tex`s = \frac{1}{n} \sum_{i=1}^{n} s_i \qquad w_{\text{penumbra}} = w_{\text{light}}\,\frac{d_{\text{ground}}}{d_{\text{light}}}`,
    ],
    fails: 'It draws the casters once for each point, too few points show as steps, and it is still one plane.',
    file: 'texture-lookup.glsl',
  },
  map: {
    title: 'Shadow map',
    how: 'Depth is drawn from the light. A point is in shadow if the light saw something nearer in its direction, so any surface can receive one.',
    formulas: [tex`\text{lit} \iff z_{\text{light}}(P) \le z_{\text{map}}(u, v) + \varepsilon`],
    fails:
      'Edges show the map’s texels. Too small an ε speckles a surface with its own shadow, and too large a one detaches the shadow.',
    file: 'map-lookup.glsl',
  },
  none: {
    title: 'No shadow',
    how: 'Each surface is lit as if it were alone with the light.',
    formulas: [tex`C = \rho\,\left(E + I \max(N \cdot L, 0)\right)`],
    fails: 'Nothing tells how far above the ground a thing is.',
    file: 'lib/lighting.glsl',
  },
} satisfies Record<string, Explanation>;
