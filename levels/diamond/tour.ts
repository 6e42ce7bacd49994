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
    say: 'It turns upside down. One refraction could never do that.',
  },
  {
    at: 'gem',
    set: { refraction: 'single', dispersion: 'off' },
    say: 'With one refraction, a diamond is a dull lump. Its brilliance is light that comes back out.',
  },
  {
    at: 'gem',
    set: { dispersion: 'off' },
    say: 'The mend: follow the ray from facet to facet. At 24°, nearly every bounce inside is total.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    ask: 'Each wavelength has its own index. What will seven of them add?',
    say: 'Fire. A tiny difference in the index grows with each bounce.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    versus: { medium: 'glass' },
    say: 'The same cut in glass, on the right, leaks its light through the bottom.',
  },
  {
    at: 'gem',
    set: { dispersion: 'spectral' },
    versus: TRACED,
    say: 'The truth has the same facets. Only what is seen in them differs, as the map has no parallax.',
  },
];
