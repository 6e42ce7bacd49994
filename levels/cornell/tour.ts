import { TRACED, type TourStep } from '../../src/level/tour';
import type { CornellSettings } from './options';

export const tour: TourStep<CornellSettings>[] = [
  {
    at: 'box',
    set: { illumination: 'direct' },
    say: 'Direct light alone: no shadows, no mirrors, and a black ceiling.',
  },
  {
    at: 'box',
    set: { illumination: 'forward' },
    ask: 'Follow rays from the lamp, as nature does. How many reach the eye?',
    say: 'Almost none, even with a pupil over a metre wide.',
  },
  {
    at: 'box',
    set: { illumination: 'whitted' },
    say: 'So start at the eye. Whitted’s rays give mirrors and shadows, but stop at every wall.',
  },
  {
    at: 'box',
    set: { iterations: 1, interpolate: false },
    say: 'Radiosity cuts the walls into patches, and lets each gather from the rest. After one round, only the lamp has arrived.',
  },
  {
    at: 'box',
    set: { iterations: 2, interpolate: false },
    ask: 'After another round, what colour is the side of the block?',
    say: 'Red. The wall has become a lamp.',
  },
  { at: 'box', say: 'A few rounds more and it has converged, for every viewpoint at once. Walk in.' },
  {
    at: 'box',
    versus: TRACED,
    say: 'Random paths find the same light another way, and the fine detail too, at the price of noise.',
  },
  {
    at: 'volume',
    versus: { volume: 'splat' },
    pair: true,
    say: 'A volume has no surfaces at all. March rays through it, or throw its voxels at the screen.',
  },
];
