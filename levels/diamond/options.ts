import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { t, tIn } from '../../src/language/t';
import { choice, isActive, range, toggle, type SettingsOf, type Value } from '../../src/state/options';

export const options = {
  refraction: choice({
    label: t('Refraction'),
    imitates: true,
    fairWith: { mapping: 'distance', dispersion: 'spectral', fresnel: 'exact' },
    default: 'bounces',
    values: {
      bounces: [
        t('Bounces'),
        t('Internal reflection: each ray is followed from facet to facet. Light comes back out of the top.'),
      ],
      double: [
        tIn('refraction', 'Double'),
        t('Two refractions: the ray bends as it enters and as it leaves. In a diamond, many rays cannot leave.'),
      ],
      single: [
        tIn('refraction', 'Single'),
        t('One refraction: the ray bends only as it enters. The facets at the back disappear.'),
      ],
      approximate: [
        tIn('refraction', 'Approximate'),
        t('The ray is pulled toward the normal by a fixed amount. It bends too much when seen face on.'),
      ],
      none: [t('None'), t('No refraction: the ray goes straight through. The facets only reflect.')],
    },
  }),
  subject: choice({
    label: t('Object'),
    default: 'brilliant',
    values: {
      brilliant: [t('Brilliant'), t('The brilliant cut has 57 facets. They send the light back toward you.')],
      sphere: [t('Sphere'), t('A sphere is a lens. Choose Glass, and the room appears upside down in it.')],
      prism: [t('Prism'), t('A prism turns the light to one side. Look for coloured edges.')],
    },
  }),
  medium: choice({
    label: t('Material'),
    default: 'diamond',
    alike: [
      ['glass', 'plastic'],
      ['vacuum', 'air'],
    ],
    values: {
      vacuum: [
        t('Vacuum'),
        t('Index 1: no ray bends. The room still looks larger in the gem, because the map has no parallax.'),
      ],
      air: [t('Air'), t('Index 1.0003: it looks the same as a vacuum.')],
      water: [t('Water'), t('Index 1.333: most light leaves through the bottom, so the middle is dark.')],
      glass: [t('Glass'), t('Index 1.5: much light leaves through the bottom. The middle is darker than in diamond.')],
      plastic: [t('Plastic'), t('Index 1.5: it looks the same as glass.')],
      diamond: [t('Diamond'), t('Index 2.417: total internal reflection sends most light back out of the top.')],
      custom: [tIn('material', 'Custom'), t('Choose the index of refraction yourself.')],
    },
  }),
  ior: range({
    label: t('Index of refraction'),
    when: { medium: ['custom'] },
    default: 1.9,
    min: 1,
    max: 3,
    step: 0.01,
    hint: t('A higher index gives more total internal reflection, and a brighter gem.'),
  }),
  dispersion: choice({
    label: t('Dispersion'),
    imitates: true,
    fairWith: { mapping: 'distance', refraction: 'bounces', fresnel: 'exact' },
    default: 'rgb',
    values: {
      off: [t('Off'), t('No dispersion: all colours have one index. The facets have no coloured edges.')],
      rgb: ['RGB', t('RGB dispersion: one ray each for red, green and blue. Look for coloured edges.')],
      spectral: [t('Spectral'), t('Spectral dispersion: rays of seven wavelengths. The coloured edges are smoother.')],
    },
  }),
  dispersionScale: range({
    label: t('Dispersion strength'),
    whenTraced: ({ dispersion, dispersionScale }) => (dispersion === 'off' ? 1 : dispersionScale),
    when: { dispersion: ['rgb', 'spectral'] },
    unit: '×',
    default: 1,
    min: 0,
    max: 6,
    step: 0.1,
    hint: t('1× is the real amount. Blue light bends the most.'),
  }),
  caustics: toggle({
    label: t('Caustics'),
    whenTraced: ({ caustics }) => caustics,
    imitates: true,
    truthAt: true,
    fairWith: { dispersion: 'spectral' },
    default: false,
    on: t(
      'Caustics: rays are sent from a lamp through the gem. Look for spots of colour on the cushion and the floor.',
    ),
    off: t('No caustics. Shadow rays cannot find the light that the gem throws into the room.'),
  }),
  cloth: toggle({
    label: t('Floor cloth'),
    default: false,
    on: t('A plain cloth covers the floor. Caustics are easier to see on it.'),
    off: t('The floor shows its pattern.'),
  }),
  ...fresnelOptions,
  fresnel: {
    ...fresnelOptions.fresnel,
    fairWith: { mapping: 'distance', refraction: 'bounces', dispersion: 'spectral' },
  },
  bounces: range({
    label: t('Bounces'),
    when: { refraction: ['bounces'] },
    default: 6,
    min: 1,
    max: 8,
    step: 1,
    hint: t('How many times a ray is followed inside the gem. With few bounces, the gem is darker.'),
  }),
  transmittance: range({
    label: t('Transmittance'),
    default: 1,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('Mixes the painted texture (0) with the refracted light (1).'),
  }),
  mapping: choice({
    label: t('Environment map'),
    imitates: true,
    fairWith: { refraction: 'bounces', dispersion: 'spectral', fresnel: 'exact' },
    default: 'cube',
    values: {
      cube: [
        tIn('environment map', 'Cube'),
        t('Cube map: each ray that leaves the gem is looked up in six pictures of the room.'),
      ],
      sphere: [
        tIn('environment map', 'Sphere'),
        t('Sphere map: what is behind the gem lies at the map’s rim, so it is blurred.'),
      ],
      distance: [
        tIn('environment map', 'Distance'),
        t('Distance impostors: the map also stores distances. Near objects appear in the right place.'),
      ],
    },
  }),
  lookup: choice({
    label: t('Lookup per'),
    // The ball has a coarser mesh for it.
    whenTraced: (settings): Value | undefined =>
      settings.subject !== 'sphere' ? undefined : isActive(options.lookup, settings) ? settings.lookup : 'fragment',
    when: { refraction: ['double', 'single', 'approximate'] },
    default: 'fragment',
    values: {
      fragment: [t('Fragment'), t('The refracted ray is computed for every pixel.')],
      vertex: [
        t('Vertex'),
        t('The refracted ray is computed per vertex, and interpolated. The picture in each facet is stretched.'),
      ],
    },
  }),
  gemTurn: range({
    label: tIn('gem', 'Turn'),
    unit: '°',
    default: 0,
    min: -150,
    max: 150,
    step: 0.1,
    hint: t('Turns the stone on its spindle. You can also drag it. Look for flashes of colour: its fire.'),
  }),
  gemTilt: range({
    label: tIn('gem', 'Tilt'),
    when: { subject: ['brilliant'] },
    unit: '°',
    default: 0,
    min: -40,
    max: 15,
    step: 0.1,
    hint: t('Tips the stone toward you. You can also drag it.'),
  }),
  benchMedium: choice({
    label: t('Material'),
    default: 'glass',
    values: {
      water: [t('Water'), t('Water: the critical angle is 48.6°. Beyond it, light cannot leave.')],
      glass: [t('Glass'), t('Glass: the critical angle is 41.8°. Beyond it, light cannot leave.')],
      flint: [t('Flint'), t('Flint glass: the critical angle is 34.1°. It also has more dispersion than plain glass.')],
      diamond: [t('Diamond'), t('Diamond: the critical angle is 24.4°. Beyond it, light cannot leave.')],
    },
  }),
  benchTurning: toggle({
    label: t('Turn slowly'),
    default: true,
    on: t('The angle changes by itself. The refracted beam fades, and then the reflection is total.'),
    off: t('Choose the angle of incidence yourself.'),
  }),
  benchAngle: range({
    label: t('Angle of incidence'),
    when: { benchTurning: [false] },
    unit: '°',
    default: 45,
    min: 0,
    max: 70,
    step: 0.5,
    hint: t('The angle between the beam and the normal, which is the dashed line.'),
  }),
  benchSpread: range({
    label: t('Dispersion strength'),
    unit: '×',
    default: 6,
    min: 0,
    max: 10,
    step: 0.1,
    hint: t('1× is the real amount. In glass, the colours then spread by about one degree.'),
  }),
};

export type DiamondSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
