import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

export const options = {
  refraction: choice({
    label: 'Refraction',
    imitates: true,
    fairWith: { mapping: 'distance', dispersion: 'spectral', fresnel: 'exact' },
    default: 'bounces',
    values: {
      bounces: ['Bounces', 'Rays bounce from facet to facet inside, and come back out of the top.'],
      double: ['Double', 'Bent going in and coming out, as in a lens.'],
      single: ['Single', 'Bent only on the way in: a dull lump of glass.'],
      approximate: ['Approximate', 'Pulled toward the normal by a fixed amount.'],
      none: ['None', 'Straight through, like a soap bubble.'],
    },
  }),
  subject: choice({
    label: 'Subject',
    default: 'brilliant',
    values: {
      brilliant: ['Brilliant', '57 facets, cut to send light back.'],
      sphere: ['Sphere', 'A lens: the room hangs upside down.'],
      prism: ['Prism', 'The room shifts, with coloured edges.'],
    },
  }),
  medium: choice({
    label: 'Medium',
    default: 'diamond',
    alike: [
      ['glass', 'plastic'],
      ['vacuum', 'air'],
    ],
    values: {
      vacuum: ['Vacuum', 'Index 1: nothing bends.'],
      air: ['Air', 'Index 1.0003: as good as a vacuum.'],
      water: ['Water', 'Index 1.333: light leaks out below.'],
      glass: ['Glass', 'Index 1.5: a paste gem, with less life.'],
      plastic: ['Plastic', 'Index 1.5, so it looks just like glass.'],
      diamond: ['Diamond', 'Index 2.417: light is trapped inside.'],
      custom: ['Custom', 'Set the index yourself.'],
    },
  }),
  ior: range({
    label: 'Index of refraction',
    when: { medium: ['custom'] },
    default: 1.9,
    min: 1,
    max: 3,
    step: 0.01,
    hint: 'The higher, the more light is trapped.',
  }),
  dispersion: choice({
    label: 'Dispersion',
    imitates: true,
    fairWith: { mapping: 'distance', refraction: 'bounces', fresnel: 'exact' },
    default: 'rgb',
    values: {
      off: ['Off', 'One index for all colours: no fire.'],
      rgb: ['RGB', 'Three rays, one channel from each.'],
      spectral: ['Spectral', 'Seven wavelengths blend into rainbows.'],
    },
  }),
  dispersionScale: range({
    label: 'Dispersion strength',
    when: { dispersion: ['rgb', 'spectral'] },
    unit: '×',
    default: 1,
    min: 0,
    max: 6,
    step: 0.1,
    hint: '1 is physical. Blue bends most.',
  }),
  ...fresnelOptions,
  fresnel: {
    ...fresnelOptions.fresnel,
    fairWith: { mapping: 'distance', refraction: 'bounces', dispersion: 'spectral' },
  },
  bounces: range({
    label: 'Bounces',
    when: { refraction: ['bounces'] },
    default: 6,
    min: 1,
    max: 8,
    step: 1,
    hint: 'Each one adds a finer set of facets.',
  }),
  transmittance: range({
    label: 'Transmittance',
    default: 1,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'From the painted texture to clear.',
  }),
  mapping: choice({
    label: 'Environment map',
    imitates: true,
    fairWith: { refraction: 'bounces', dispersion: 'spectral', fresnel: 'exact' },
    default: 'cube',
    values: {
      cube: ['Cube', 'As sharp behind the gem as in front.'],
      sphere: ['Sphere', 'Its rim is right where refraction looks.'],
      distance: ['Distance', 'Knows how far things are, so the pedestal is in place.'],
    },
  }),
  lookup: choice({
    label: 'Lookup per',
    when: { refraction: ['double', 'single', 'approximate'] },
    default: 'fragment',
    values: {
      fragment: ['Fragment', 'Every pixel bends its own ray.'],
      vertex: ['Vertex', 'Only corners do, and the rest is smeared.'],
    },
  }),
  benchMedium: choice({
    label: 'Cut from',
    default: 'glass',
    values: {
      water: ['Water', 'Light cannot leave beyond 48.6°.'],
      glass: ['Glass', 'Light cannot leave beyond 41.8°.'],
      flint: ['Flint', 'Dense glass: 34.1°, and a wide rainbow.'],
      diamond: ['Diamond', 'Light cannot leave beyond 24.4°.'],
    },
  }),
  benchTurning: toggle({
    label: 'Turning',
    default: true,
    on: 'Watch the beam fade, then reflect totally.',
    off: 'Set the angle yourself.',
  }),
  benchAngle: range({
    label: 'Angle of incidence',
    when: { benchTurning: [false] },
    unit: '°',
    default: 45,
    min: 0,
    max: 70,
    step: 0.5,
    hint: 'Measured from the dashed normal.',
  }),
  benchSpread: range({
    label: 'Dispersion strength',
    unit: '×',
    default: 6,
    min: 0,
    max: 10,
    step: 0.1,
    hint: '1 is physical: a fan of about a degree.',
  }),
};

export type DiamondSettings = SettingsOf<typeof options>;
