import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { choice, range, toggle, type Settings, type SettingsOf } from '../../src/state/options';

const BENDING = ['snell', 'approximate'];

export const disperses = ({ dispersion, refraction }: Settings): boolean =>
  dispersion !== 'off' && BENDING.includes(refraction as string);

export const options = {
  refraction: choice({
    label: 'Refraction',
    imitates: true,
    default: 'snell',
    values: {
      snell: ['Snell', 'Snell’s law: the pool looks shallower, and the pole seems to bend where it enters the water.'],
      approximate: [
        'Approximate',
        'The ray is pulled toward the normal by a fixed amount. From above, it bends too much.',
      ],
      screen: ['Screen', 'Screen-space refraction: the waves distort a picture of the pool. The pole does not bend.'],
      none: ['None', 'No refraction: you see the real depth of the pool, and the pole is straight.'],
    },
  }),
  reflection: choice({
    label: 'Reflection',
    imitates: true,
    default: 'planar',
    values: {
      planar: [
        'Planar',
        'Planar reflection: the scene is drawn from a mirrored camera. Each column meets its reflection.',
      ],
      screen: [
        'Screen',
        'Screen-space reflections: rays search the picture itself. Look down, and the columns vanish.',
      ],
      cubemap: ['Cube map', 'Cube map: it has no parallax, so the reflections do not meet their columns.'],
      none: ['None', 'No reflection. The columns and the sky disappear from the surface.'],
    },
  }),
  ...fresnelOptions,
  waves: choice({
    label: 'Waves',
    whenTraced: ({ waves }) => (waves === 'flat' ? waves : 'geometry'),
    default: 'geometry',
    values: {
      geometry: ['Geometry', 'Displacement: the vertices move up and down. The waterline on the wall is wavy.'],
      bump: ['Bump', 'Bump mapping: only the normals change. The waterline on the wall is straight.'],
      flat: ['Flat', 'No waves. The reflection is sharp, and there are no caustics.'],
    },
  }),
  waveHeight: range({
    label: 'Wave height',
    when: { waves: ['geometry', 'bump'] },
    unit: '×',
    default: 1,
    min: 0,
    max: 2,
    step: 0.05,
    hint: 'Scales the waves. Set it to 0, then click the water to see ripples.',
  }),
  caustics: toggle({
    label: 'Caustics',
    whenTraced: ({ caustics }) => caustics,
    imitates: true,
    truthAt: true,
    default: true,
    on: 'Caustics: each wave is a lens that focuses sunlight. Look at the bright lines on the floor.',
    off: 'No caustics. Sunlight on the floor is even, as under flat water.',
  }),
  absorption: range({
    label: 'Absorption',
    unit: '×',
    default: 1,
    min: 0,
    max: 4,
    step: 0.05,
    hint: 'Water absorbs red light the most, so deep water looks blue.',
  }),
  ior: range({
    label: 'Index of refraction',
    default: 1.333,
    min: 1,
    max: 2,
    step: 0.001,
    hint: 'Water has 1.333. With a higher index, the pool looks shallower.',
  }),
  dispersion: choice({
    label: 'Dispersion',
    whenTraced: (settings) => (disperses(settings) ? 'spectral' : 'off'),
    when: { refraction: BENDING },
    default: 'off',
    values: {
      off: ['Off', 'No dispersion: one ray for all colours.'],
      rgb: ['RGB', 'RGB dispersion: three rays. Bright lines on the floor get coloured edges.'],
      spectral: ['Spectral', 'Spectral dispersion: seven rays. The coloured edges are smoother.'],
    },
  }),
  dispersionScale: range({
    label: 'Dispersion strength',
    whenTraced: (settings) => (disperses(settings) ? settings.dispersionScale : undefined),
    when: { dispersion: ['rgb', 'spectral'], refraction: BENDING },
    unit: '×',
    default: 8,
    min: 1,
    max: 16,
    step: 0.5,
    hint: '1× is the real amount, which is almost invisible.',
  }),
};

export type PoolSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
