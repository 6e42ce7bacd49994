import { TRACED, type TourStep } from '../../src/level/tour';
import type { DiamondSettings } from './options';

const lens = { subject: 'sphere', medium: 'glass', dispersion: 'off' } as const;

export const tour: TourStep<DiamondSettings>[] = [
  { at: 'bench', say: 'Light bends at a boundary, and blue bends most. Past the critical angle, none gets out.' },
  {
    at: 'gem',
    set: { ...lens, refraction: 'single' },
    say: 'The trick: bend the ray once, where it enters, and look that direction up in a cube map.',
  },
  {
    at: 'gem',
    set: { ...lens, refraction: 'double' },
    ask: 'A real ball bends the ray again as it leaves. What happens to the room?',
    say: 'Much more of it fits in, upside down. The ray now bends twice as far.',
  },
  {
    at: 'gem',
    set: { refraction: 'single', dispersion: 'off' },
    say: 'With one refraction, a diamond is a dull lump. Its brilliance is light that comes back out.',
  },
  {
    at: 'gem',
    set: { dispersion: 'off' },
    say: 'The mend: follow the ray from facet to facet. Beyond the critical angle, 24° from the normal, the reflection is total.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    ask: 'Each wavelength has its own index. What will seven of them add?',
    say: 'Fire. The colours part a little as they enter, and much more as they leave.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    versus: { medium: 'glass' },
    pair: true,
    say: 'The same cut in glass, on the right, leaks its light through the bottom.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    versus: TRACED,
    pair: true,
    say: 'The truth has the same facets. Only what is seen in them differs, as the map has no parallax.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral', mapping: 'distance' },
    versus: TRACED,
    pair: true,
    say: 'The mend: store distances in the map too. That halves the error.',
  },
];
