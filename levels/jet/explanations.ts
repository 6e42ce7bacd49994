import { SHADOWS } from '../../materials/shadow/explanation';
import type { Explanations } from '../../src/level/explanation';
import type { JetSettings } from './options';

export const explanations: Explanations<JetSettings> = {
  shadow: ({ shadow }) => SHADOWS[shadow],
  light: ({ shadow }) => SHADOWS[shadow],
};
