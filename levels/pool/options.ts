import { fresnelOptions } from '../../materials/fresnel/fresnel';
import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

export const options = {
  refraction: choice({
    label: 'Refraction',
    imitates: true,
    default: 'snell',
    values: {
      snell: ['Snell', 'The floor seems to rise, and the pole bends where it enters.'],
      approximate: ['Approximate', 'Right at a low angle, and too strong from above.'],
      screen: ['Screen', 'A picture of the basin, made to wobble. The pole stays straight.'],
      none: ['None', 'Straight through: the pool looks as deep as it is.'],
    },
  }),
  reflection: choice({
    label: 'Reflection',
    imitates: true,
    default: 'planar',
    values: {
      planar: ['Planar', 'Each column meets its own reflection.'],
      cubemap: ['Cube map', 'The reflections drift off their columns.'],
      none: ['None', 'Without a reflection, water is jelly.'],
    },
  }),
  ...fresnelOptions,
  waves: choice({
    label: 'Waves',
    default: 'geometry',
    values: {
      geometry: ['Geometry', 'The mesh moves: the waterline ripples.'],
      bump: ['Bump', 'Only normals move: a straight waterline.'],
      flat: ['Flat', 'A sharp reflection, and no caustics.'],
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
    hint: 'Calm it, then click to start ripples.',
  }),
  caustics: toggle({
    label: 'Caustics',
    default: true,
    on: 'Each wave is a lens that focuses the sun.',
    off: 'Even light, as under flat water.',
  }),
  absorption: range({
    label: 'Absorption',
    unit: '×',
    default: 1,
    min: 0,
    max: 4,
    step: 0.05,
    hint: 'Red goes first, so deep water is blue.',
  }),
  ior: range({
    label: 'Index of refraction',
    default: 1.333,
    min: 1,
    max: 2,
    step: 0.001,
    hint: 'Water is 1.333. Higher looks shallower.',
  }),
  dispersion: choice({
    label: 'Dispersion',
    when: { refraction: ['snell', 'approximate'] },
    default: 'off',
    values: {
      off: ['Off', 'One ray for all colours.'],
      rgb: ['RGB', 'Three rays: the tiles get coloured edges.'],
      spectral: ['Spectral', 'Seven rays blend the edges into rainbows.'],
    },
  }),
  dispersionScale: range({
    label: 'Dispersion strength',
    when: { dispersion: ['rgb', 'spectral'], refraction: ['snell', 'approximate'] },
    unit: '×',
    default: 8,
    min: 1,
    max: 16,
    step: 0.5,
    hint: '1 is physical, and nearly invisible.',
  }),
};

export type PoolSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
