import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { t, tIn } from '../../src/language/t';
import { choice, range, toggle, type Settings, type SettingsOf } from '../../src/state/options';

const BENDING = ['snell', 'approximate'];

export const disperses = ({ dispersion, refraction }: Settings): boolean =>
  dispersion !== 'off' && BENDING.includes(refraction as string);

export const options = {
  refraction: choice({
    label: t('Refraction'),
    imitates: true,
    default: 'snell',
    values: {
      snell: [
        'Snell',
        t('Snell’s law: the pool looks shallower, and the pole seems to bend where it enters the water.'),
      ],
      approximate: [
        tIn('refraction', 'Approximate'),
        t('The ray is pulled toward the normal by a fixed amount. From above, it bends too much.'),
      ],
      screen: [
        tIn('screen space', 'Screen'),
        t('Screen-space refraction: the waves distort a picture of the pool. The pole does not bend.'),
      ],
      none: [t('None'), t('No refraction: you see the real depth of the pool, and the pole is straight.')],
    },
  }),
  reflection: choice({
    label: t('Reflection'),
    imitates: true,
    default: 'planar',
    values: {
      planar: [
        tIn('reflection', 'Planar'),
        t('Planar reflection: the scene is drawn from a mirrored camera. Each column meets its reflection.'),
      ],
      screen: [
        tIn('screen space', 'Screen'),
        t('Screen-space reflections: rays search the picture itself. Look down, and the columns vanish.'),
      ],
      cubemap: [t('Cube map'), t('Cube map: it has no parallax, so the reflections do not meet their columns.')],
      none: [t('None'), t('No reflection. The columns and the sky disappear from the surface.')],
    },
  }),
  ...fresnelOptions,
  waves: choice({
    label: t('Waves'),
    whenTraced: ({ waves }) => (waves === 'flat' ? waves : 'geometry'),
    default: 'geometry',
    values: {
      geometry: [t('Geometry'), t('Displacement: the vertices move up and down. The waterline on the wall is wavy.')],
      bump: [tIn('waves', 'Bump'), t('Bump mapping: only the normals change. The waterline on the wall is straight.')],
      flat: [tIn('waves', 'Flat'), t('No waves. The reflection is sharp, and there are no caustics.')],
    },
  }),
  waveHeight: range({
    label: t('Wave height'),
    when: { waves: ['geometry', 'bump'] },
    unit: '×',
    default: 1,
    min: 0,
    max: 2,
    step: 0.05,
    hint: t('Scales the waves. Set it to 0, then click the water to see ripples.'),
  }),
  caustics: toggle({
    label: t('Caustics'),
    whenTraced: ({ caustics }) => caustics,
    imitates: true,
    truthAt: true,
    default: true,
    on: t('Caustics: each wave is a lens that focuses sunlight. Look at the bright lines on the floor.'),
    off: t('No caustics. Sunlight on the floor is even, as under flat water.'),
  }),
  absorption: range({
    label: t('Absorption'),
    unit: '×',
    default: 1,
    min: 0,
    max: 4,
    step: 0.05,
    hint: t('Water absorbs red light the most, so deep water looks blue.'),
  }),
  ior: range({
    label: t('Index of refraction'),
    default: 1.333,
    min: 1,
    max: 2,
    step: 0.001,
    hint: t('Water has 1.333. With a higher index, the pool looks shallower.'),
  }),
  dispersion: choice({
    label: t('Dispersion'),
    whenTraced: (settings) => (disperses(settings) ? 'spectral' : 'off'),
    when: { refraction: BENDING },
    default: 'off',
    values: {
      off: [t('Off'), t('No dispersion: one ray for all colours.')],
      rgb: ['RGB', t('RGB dispersion: three rays. Bright lines on the floor get coloured edges.')],
      spectral: [t('Spectral'), t('Spectral dispersion: seven rays. The coloured edges are smoother.')],
    },
  }),
  dispersionScale: range({
    label: t('Dispersion strength'),
    whenTraced: (settings) => (disperses(settings) ? settings.dispersionScale : undefined),
    when: { dispersion: ['rgb', 'spectral'], refraction: BENDING },
    unit: '×',
    default: 8,
    min: 1,
    max: 16,
    step: 0.5,
    hint: t('1× is the real amount, which is almost invisible.'),
  }),
};

export type PoolSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
