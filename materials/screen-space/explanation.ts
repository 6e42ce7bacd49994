import type { Explanation, KeyStep } from '../../src/level/explanation';

const tex = String.raw;

export const MARCH_FORMULAS = [
  tex`\left(u, v, \tfrac{1}{z}\right)_i = \left(u, v, \tfrac{1}{z}\right)_0 + i\,\Delta`,
  tex`\text{hit if } 0 < z_i - z_{\text{screen}}(u_i, v_i) < \text{thickness}`,
];

/** `first` and `last` are the level's own passes: the one that draws the picture, and the one that reflects it. */
export const screenSpaceReflection = (first: KeyStep['pass'], last: KeyStep['pass']): Explanation => ({
  title: 'Screen-space reflections',
  how: 'The scene is drawn once, and its colours and depths are kept. Each reflected ray then steps across the screen. Where it is just behind the stored depth, it has hit that pixel, and takes its colour. This works on a surface of any shape.',
  formulas: MARCH_FORMULAS,
  fails:
    'It can reflect only what is on the screen. What is outside the picture, behind another object or turned away from you is missing from the reflection.',
  file: 'march.glsl',
  source: 'McGuire and Mara, “Efficient GPU Screen-Space Ray Tracing”, 2014.',
  steps: [
    { title: 'Draw the picture', pass: first },
    { title: 'Keep its depths', pass: 'draw-the-depths' },
    { title: 'March the reflected rays', pass: last },
  ],
});
