import { TRACED, type TourStep } from '../../src/level/tour';
import type { PoolSettings } from './options';

export const tour: TourStep<PoolSettings>[] = [
  {
    at: 'water',
    set: { refraction: 'none', reflection: 'none', caustics: false },
    say: 'Water with no tricks is only a tint. This pool is two metres deep.',
  },
  {
    at: 'water',
    set: { refraction: 'screen', caustics: false },
    say: 'The usual trick makes a picture of the basin wobble. But the pole is still straight.',
  },
  {
    at: 'water',
    set: { caustics: false },
    ask: 'With Snell’s law, will the pool look deeper or shallower?',
    say: 'Shallower. The floor rises, and the pole bends where it enters.',
  },
  {
    at: 'water',
    say: 'The same waves focus the sun on its way down. These caustics are computed from the surface that you see.',
  },
  {
    at: 'low',
    set: { reflection: 'cubemap' },
    say: 'At a low angle the reflection takes over. From a cube map, it drifts off the columns.',
  },
  { at: 'low', say: 'The mend: draw the courtyard from the mirrored eye. Now each column meets its reflection.' },
  {
    at: 'waterline',
    set: { waves: 'bump' },
    versus: { waves: 'geometry' },
    say: 'A bump map, on the left, moves only the normals. The straight waterline gives it away.',
  },
  {
    at: 'underwater',
    ask: 'From below, how much of the surface shows the sky?',
    say: 'Only a circle 97° wide: Snell’s window. The rest is a perfect mirror.',
  },
  {
    at: 'water',
    versus: TRACED,
    say: 'Beside real rays, the refraction holds. The reflection is the weaker half: it guesses how far away things are.',
  },
];
