import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const MATRIX = tex`M = F^{-1}\,S(1, -1, 1)\,F`;

export const MIRRORS = {
  stencil: {
    title: 'Stencil mirror',
    how: 'F moves the mirror to y = 0, so M mirrors the world. Mark the mirror in the stencil buffer; draw the mirrored world there, with mirrored lights and reversed winding; blend the mirror; draw the world. The shader is the ordinary one: the trick is all in the passes.',
    formulas: [MATRIX, tex`C = \alpha\,C_{\text{floor}} + (1 - \alpha)\,C_{\text{mirrored}}`],
    fails: 'It works only for planes, and every mirror in view, at every depth, draws the world again.',
    file: 'lib/fragment.glsl',
  },
  texture: {
    title: 'Mirror in a render target',
    how: 'The mirrored world is drawn to a texture from the same eye. The mirror then reads that texture at its own place on the screen, where it could also blur or bend it.',
    formulas: [MATRIX, tex`uv = \frac{\text{pixel}}{\text{size}}`],
    fails: 'It costs a texture for each mirror, and is only as sharp as that texture.',
    file: 'texture-mirror.frag.glsl',
  },
  cubemap: {
    title: 'A cube map on a plane',
    how: 'The floor is treated like the chrome: its reflected ray is looked up by direction alone.',
    formulas: [tex`C = C_{\text{map}}(R)`],
    fails:
      'A plane has one normal, so nothing hides the missing parallax: the reflection slides about and never touches what it reflects.',
    file: 'chrome.frag.glsl',
  },
  none: {
    title: 'No mirror',
    how: 'The floor is plain paint under the lights.',
    formulas: [tex`C = \rho \left(E + \sum_i \frac{I_i \max(N \cdot L_i, 0)}{d_i^2}\right)`],
    fails: 'Local lighting knows only the lights, and never another surface.',
    file: 'lib/lighting.glsl',
  },
} satisfies Record<string, Explanation>;
