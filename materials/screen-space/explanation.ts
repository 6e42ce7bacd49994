import { t } from '../../src/language/t';
import type { Explanation, KeyStep } from '../../src/level/explanation';

const tex = String.raw;

export const MARCH_FORMULAS = [
  tex`\left(u, v, \tfrac{1}{z}\right)_i = \left(u, v, \tfrac{1}{z}\right)_0 + i\,\Delta`,
  tex`\text{${t('hit if')} } 0 < z_i - z_{\text{${t('screen')}}}(u_i, v_i) < \text{${t('thickness')}}`,
];

/** `first` and `last` are the level's own passes: the one that draws the picture, and the one that reflects it. */
export const screenSpaceReflection = (first: KeyStep['pass'], last: KeyStep['pass']): Explanation => ({
  title: t('Screen-space reflections'),
  how: t(
    'The scene is drawn once, and its colours and depths are kept. Each reflected ray then steps across the screen. Where it is just behind the stored depth, it has hit that pixel, and takes its colour. This works on a surface of any shape.',
  ),
  formulas: MARCH_FORMULAS,
  fails: t(
    'It can reflect only what is on the screen. What is outside the picture, behind another object or turned away from you is missing from the reflection.',
  ),
  file: 'march.glsl',
  source: 'McGuire and Mara, “Efficient GPU Screen-Space Ray Tracing”, 2014.',
  steps: [
    { title: t('Draw the picture'), pass: first },
    { title: t('Keep its depths'), pass: 'draw-the-depths' },
    { title: t('March the reflected rays'), pass: last },
  ],
});
