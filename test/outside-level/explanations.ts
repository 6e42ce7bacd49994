import type { Explanations } from '../../src/level/explanation';
import type { YardSettings } from './options';

export const explanations: Explanations<YardSettings> = {
  finish: () => ({
    title: 'The yard’s chrome',
    how: 'It reads a cube map.',
    formulas: ['C = C(R)'],
    fails: 'It has no parallax.',
    file: 'chrome.frag.glsl',
  }),
};
