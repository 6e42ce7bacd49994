import { t } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';
import { screenSpaceReflection } from '../screen-space/explanation';
import { matrixTex } from '../../src/level/numbers';
import { scaling } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import { LOCAL_LIGHTING } from '../surface/explanation';
import { afterMovements, movements } from './movements';

const tex = String.raw;
const MATRIX = tex`M = F^{-1}\,S(1, -1, 1)\,F`;

export const MIRRORS = {
  stencil: {
    title: t('Stencil mirror'),
    example: 'mirror',
    how: t(
      'A stencil mirror draws the world a second time, mirrored by the matrix M. F moves the mirror to the plane y = 0. The stencil buffer keeps this copy inside the mirror. There is no special shader: the technique is these passes and their state.',
    ),
    formulas: [
      MATRIX,
      tex`M_{\text{${t('floor')}}} = ${matrixTex(scaling([1, -1, 1]))}`,
      tex`C = \alpha\,C_{\text{${t('floor')}}} + (1 - \alpha)\,C_{\text{${t('mirrored')}}}`,
    ],
    fails: t('It works only for flat mirrors. Each visible mirror draws the whole world again.'),
    source: 'Kilgard, “Improving Shadows and Reflections via the Stencil Buffer”, 1999.',
    steps: [
      { title: t('Mark the mirror'), pass: 'mark-mirror-1', first: true, buffer: 'stencil' },
      { title: t('Draw the reflection'), pass: 'reflection-1', first: true },
      { title: t('Blend the mirror'), pass: 'blend-mirror-1', first: true },
      { title: t('Draw the world'), pass: 'draw-the-world' },
    ],
    algorithm: 'materials/mirror/one-mirror.ts',
  },
  texture: {
    title: t('Mirror by render to texture'),
    how: t(
      'The mirrored world is drawn into a texture, with the same camera. The mirror then reads this texture at its own position on the screen. The shader could also blur or distort it.',
    ),
    formulas: [MATRIX, tex`uv = \frac{\text{${t('pixel')}}}{\text{${t('size')}}}`],
    fails: t('Each mirror needs its own texture. The reflection is only as sharp as that texture.'),
    file: 'texture-mirror.frag.glsl',
    source: 'Akenine-Möller and others, Real-Time Rendering, 4th edition, 2018.',
    steps: [
      { title: t('Draw the reflection to a texture'), pass: 'reflection-1', first: true },
      { title: t('Draw the world'), pass: 'draw-the-world' },
    ],
    algorithm: 'materials/mirror/texture-mirror.ts',
  },
  screen: screenSpaceReflection('draw-the-world', 'add-the-reflections'),
  cubemap: {
    title: t('A cube map on a plane'),
    how: t('The floor is drawn like the chrome: the direction of the reflected ray is looked up in a cube map.'),
    formulas: [tex`C = C_{\text{${t('map')}}}(R)`],
    fails: t(
      'A cube map has no parallax, and on a flat surface this is easy to see. The reflections slide as you walk, and do not touch their objects.',
    ),
    file: 'chrome.frag.glsl',
    source: 'Greene, “Environment Mapping and Other Applications of World Projections”, 1986.',
  },
  none: {
    title: t('No mirror'),
    how: t('The floor is drawn with local lighting only: ambient light, and diffuse light from each lamp.'),
    formulas: [LOCAL_LIGHTING],
    fails: t('Local lighting uses only the lights. It cannot show one surface in another.'),
    file: 'lib/lighting.glsl',
    source: 'Foley, van Dam, Feiner and Hughes, Computer Graphics: Principles and Practice, 2nd edition, 1990.',
  },
} satisfies Record<string, Explanation>;

export const RECURSION: Explanation = {
  title: t('Recursive stencil mirrors'),
  how: t(
    'A mirror that is seen in a mirror is drawn in the same way. The stencil value of a pixel is the number of mirrors that it is seen through. The mirror matrices are multiplied, and each one reverses the winding again.',
  ),
  formulas: [tex`M = M_1\,M_2 \cdots M_n`],
  fails: t(
    'Every mirror at every depth draws the world again, so the recursion must stop early. The last mirror is dark.',
  ),
  source: 'Diefenbach and Badler, “Multi-Pass Pipeline Rendering: Realism for Dynamic Environments”, 1997.',
  algorithm: 'materials/mirror/stencil-mirror.ts',
  steps: [
    { title: t('Mark the first mirror'), pass: 'mark-mirror-1', buffer: 'stencil' },
    { title: t('Mark the second'), pass: 'mark-mirror-2', buffer: 'stencil' },
    { title: t('Mark the third'), pass: 'mark-mirror-3', buffer: 'stencil' },
    { title: t('Blend the second'), pass: 'blend-mirror-2' },
    { title: t('Blend the first'), pass: 'blend-mirror-1' },
  ],
};

/** The matrix of the movement that `count` is in, and at the end their product. */
export function mirrorMatrix(point: Vec3, normal: Vec3, count: number): Explanation {
  const current = Math.ceil(count) - 1;
  const names = ['T', 'R', 'S', 'T^{-1} R^{-1}'];
  const marked = names.map((name, i) => (i === current ? `\\textcolor{#ffd030}{${name}}` : name));
  const matrices = [...movements(point, normal, 4).slice(0, 3), afterMovements(point, normal, 4)];
  return {
    ...MIRRORS.stencil,
    title: t('The mirror matrix'),
    how: t(
      'It is easy to mirror in the plane y = 0: S negates y. Any other mirror is first brought there. T moves it to the origin, and R turns its normal onto the y axis. After S, both are undone. The matrix on the right acts first.',
    ),
    formulas: [
      `M = ${marked.reverse().join('\\,')}`,
      ...(current < 0 ? [] : [`${current < 3 ? names[current] : 'M'} = ${matrixTex(matrices[current])}`]),
    ],
  };
}
