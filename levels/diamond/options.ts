import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { choice, isActive, range, toggle, type SettingsOf, type Value } from '../../src/state/options';

export const options = {
  refraction: choice({
    label: 'Refraction',
    imitates: true,
    fairWith: { mapping: 'distance', dispersion: 'spectral', fresnel: 'exact' },
    default: 'bounces',
    values: {
      bounces: [
        'Bounces',
        'Internal reflection: each ray is followed from facet to facet. Light comes back out of the top.',
      ],
      double: [
        'Double',
        'Two refractions: the ray bends as it enters and as it leaves. In a diamond, many rays cannot leave.',
      ],
      single: ['Single', 'One refraction: the ray bends only as it enters. The facets at the back disappear.'],
      approximate: [
        'Approximate',
        'The ray is pulled toward the normal by a fixed amount. It bends too much when seen face on.',
      ],
      none: ['None', 'No refraction: the ray goes straight through. The facets only reflect.'],
    },
  }),
  subject: choice({
    label: 'Object',
    default: 'brilliant',
    values: {
      brilliant: ['Brilliant', 'The brilliant cut has 57 facets. They send the light back toward you.'],
      sphere: ['Sphere', 'A sphere is a lens. Choose Glass, and the room appears upside down in it.'],
      prism: ['Prism', 'A prism turns the light to one side. Look for coloured edges.'],
    },
  }),
  medium: choice({
    label: 'Material',
    default: 'diamond',
    alike: [
      ['glass', 'plastic'],
      ['vacuum', 'air'],
    ],
    values: {
      vacuum: [
        'Vacuum',
        'Index 1: no ray bends. The room still looks larger in the gem, because the map has no parallax.',
      ],
      air: ['Air', 'Index 1.0003: it looks the same as a vacuum.'],
      water: ['Water', 'Index 1.333: most light leaves through the bottom, so the middle is dark.'],
      glass: ['Glass', 'Index 1.5: much light leaves through the bottom. The middle is darker than in diamond.'],
      plastic: ['Plastic', 'Index 1.5: it looks the same as glass.'],
      diamond: ['Diamond', 'Index 2.417: total internal reflection sends most light back out of the top.'],
      custom: ['Custom', 'Choose the index of refraction yourself.'],
    },
  }),
  ior: range({
    label: 'Index of refraction',
    when: { medium: ['custom'] },
    default: 1.9,
    min: 1,
    max: 3,
    step: 0.01,
    hint: 'A higher index gives more total internal reflection, and a brighter gem.',
  }),
  dispersion: choice({
    label: 'Dispersion',
    imitates: true,
    fairWith: { mapping: 'distance', refraction: 'bounces', fresnel: 'exact' },
    default: 'rgb',
    values: {
      off: ['Off', 'No dispersion: all colours have one index. The facets have no coloured edges.'],
      rgb: ['RGB', 'RGB dispersion: one ray each for red, green and blue. Look for coloured edges.'],
      spectral: ['Spectral', 'Spectral dispersion: rays of seven wavelengths. The coloured edges are smoother.'],
    },
  }),
  dispersionScale: range({
    label: 'Dispersion strength',
    whenTraced: ({ dispersion, dispersionScale }) => (dispersion === 'off' ? 1 : dispersionScale),
    when: { dispersion: ['rgb', 'spectral'] },
    unit: '×',
    default: 1,
    min: 0,
    max: 6,
    step: 0.1,
    hint: '1× is the real amount. Blue light bends the most.',
  }),
  caustics: toggle({
    label: 'Caustics',
    whenTraced: ({ caustics }) => caustics,
    imitates: true,
    truthAt: true,
    fairWith: { dispersion: 'spectral' },
    default: false,
    on: 'Caustics: rays are sent from a lamp through the gem. Look for spots of colour on the cushion and the floor.',
    off: 'No caustics. Shadow rays cannot find the light that the gem throws into the room.',
  }),
  cloth: toggle({
    label: 'Floor cloth',
    default: false,
    on: 'A plain cloth covers the floor. Caustics are easier to see on it.',
    off: 'The floor shows its pattern.',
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
    hint: 'How many times a ray is followed inside the gem. With few bounces, the gem is darker.',
  }),
  transmittance: range({
    label: 'Transmittance',
    default: 1,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'Mixes the painted texture (0) with the refracted light (1).',
  }),
  mapping: choice({
    label: 'Environment map',
    imitates: true,
    fairWith: { refraction: 'bounces', dispersion: 'spectral', fresnel: 'exact' },
    default: 'cube',
    values: {
      cube: ['Cube', 'Cube map: each ray that leaves the gem is looked up in six pictures of the room.'],
      sphere: ['Sphere', 'Sphere map: what is behind the gem lies at the map’s rim, so it is blurred.'],
      distance: [
        'Distance',
        'Distance impostors: the map also stores distances. Near objects appear in the right place.',
      ],
    },
  }),
  lookup: choice({
    label: 'Lookup per',
    // The ball has a coarser mesh for it.
    whenTraced: (settings): Value | undefined =>
      settings.subject !== 'sphere' ? undefined : isActive(options.lookup, settings) ? settings.lookup : 'fragment',
    when: { refraction: ['double', 'single', 'approximate'] },
    default: 'fragment',
    values: {
      fragment: ['Fragment', 'The refracted ray is computed for every pixel.'],
      vertex: [
        'Vertex',
        'The refracted ray is computed per vertex, and interpolated. The picture in each facet is stretched.',
      ],
    },
  }),
  gemTurn: range({
    label: 'Turn',
    unit: '°',
    default: 0,
    min: -150,
    max: 150,
    step: 0.1,
    hint: 'Turns the stone on its spindle. You can also drag it. Look for flashes of colour: its fire.',
  }),
  gemTilt: range({
    label: 'Tilt',
    when: { subject: ['brilliant'] },
    unit: '°',
    default: 0,
    min: -40,
    max: 15,
    step: 0.1,
    hint: 'Tips the stone toward you. You can also drag it.',
  }),
  benchMedium: choice({
    label: 'Material',
    default: 'glass',
    values: {
      water: ['Water', 'Water: the critical angle is 48.6°. Beyond it, light cannot leave.'],
      glass: ['Glass', 'Glass: the critical angle is 41.8°. Beyond it, light cannot leave.'],
      flint: ['Flint', 'Flint glass: the critical angle is 34.1°. It also has more dispersion than plain glass.'],
      diamond: ['Diamond', 'Diamond: the critical angle is 24.4°. Beyond it, light cannot leave.'],
    },
  }),
  benchTurning: toggle({
    label: 'Turn slowly',
    default: true,
    on: 'The angle changes by itself. The refracted beam fades, and then the reflection is total.',
    off: 'Choose the angle of incidence yourself.',
  }),
  benchAngle: range({
    label: 'Angle of incidence',
    when: { benchTurning: [false] },
    unit: '°',
    default: 45,
    min: 0,
    max: 70,
    step: 0.5,
    hint: 'The angle between the beam and the normal, which is the dashed line.',
  }),
  benchSpread: range({
    label: 'Dispersion strength',
    unit: '×',
    default: 6,
    min: 0,
    max: 10,
    step: 0.1,
    hint: '1× is the real amount. In glass, the colours then spread by about one degree.',
  }),
};

export type DiamondSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
