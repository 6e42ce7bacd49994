import { ANIMATIONS } from '../../materials/animation/explanation';
import { CAPTURE, LOOKUP_RATE, MAPPINGS } from '../../materials/environment/explanation';
import { mirrorMatrix, MIRRORS, RECURSION } from '../../materials/mirror/explanation';
import { BLURS } from '../../materials/rough/explanation';
import type { Explanations } from '../../src/level/explanation';
import { mirrorOf } from './letter';
import type { NinjaSettings } from './options';

export const explanations: Explanations<NinjaSettings> = {
  mapping: ({ mapping }) => MAPPINGS[mapping],
  capture: () => CAPTURE,
  lookup: () => LOOKUP_RATE,
  blur: ({ blur }) => BLURS[blur],
  mirror: ({ mirror }) => MIRRORS[mirror],
  showLetter: (settings) => mirrorMatrix(...mirrorOf(settings), settings.showLetter ? settings.movements : 4),
  mirrorDepth: ({ mirror }) => (mirror === 'stencil' ? RECURSION : MIRRORS[mirror]),
  animation: ({ animation }) => ANIMATIONS[animation],
};
