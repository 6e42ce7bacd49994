import { TRACED, type TourStep } from '../../src/level/tour';
import type { YardSettings } from './options';

export const tour: TourStep<YardSettings>[] = [
  { at: 'balls', set: { finish: 'paint' }, say: 'A painted ball.' },
  { at: 'balls', ask: 'What does chrome add?', say: 'The sky.' },
  { at: 'balls', versus: TRACED, say: 'And the truth.' },
];
