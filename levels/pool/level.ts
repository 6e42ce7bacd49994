import { defineLevel } from '../../src/level/level';
import { options } from './options';

export default defineLevel({
  id: 'pool',
  title: 'Pool',
  summary: 'Water: reflection, refraction, waves and caustics, in a courtyard by the sea.',
  order: 3,
  options,
  exhibits: [
    {
      id: 'water',
      title: 'Water',
      summary:
        'Water is two pictures, one reflected and one refracted. Click it to start ripples, or wade in by the far steps.',
      sign: { at: [1.6, 0.2, -5.6], yawDegrees: -160 },
      camera: { position: [-0.7, 1.85, -4.55], target: [-0.55, 0.3, 0] },
      centre: [0, 0, 0],
      time: 3,
      reach: 2.2,
      main: ['refraction', 'reflection', 'waves', 'caustics', 'fresnel'],
      fine: ['absorption', 'ior', 'dispersion', 'dispersionScale'],
      borrowed: ['waves', 'fresnel'],
    },
    {
      id: 'low',
      title: 'Low angle',
      summary: 'The lower you look, the more the water reflects, until the floor is gone. That is Fresnel’s term.',
      sign: { at: [-4.3, 0.2, -3.3], yawDegrees: 110 },
      camera: { position: [-2.2, 0.42, -3.7], target: [0.2, 0.2, 2] },
      centre: [0, 0, 0],
      time: 3,
      reach: 1.5,
      main: ['fresnel', 'fresnelBias', 'fresnelScale', 'fresnelPower', 'fresnelShare', 'reflection', 'waveHeight'],
      borrowed: ['reflection', 'waveHeight'],
    },
    {
      id: 'waterline',
      title: 'Waterline',
      summary: 'A bump map tilts the normals and leaves the surface flat. Only the edge gives it away.',
      sign: { at: [4.2, 0.2, -2.4], yawDegrees: -100 },
      camera: { position: [1.75, 0.36, -3.4], target: [3, 0, -1.9] },
      time: 3,
      reach: 1.5,
      main: ['waves', 'waveHeight'],
    },
    {
      id: 'underwater',
      title: 'Under water',
      summary:
        'From below, the whole sky fits in a circle 97° wide: Snell’s window. Outside it, the surface mirrors the floor.',
      sign: { at: [-3.9, 0.2, 5.6], yawDegrees: 100 },
      camera: { position: [-0.4, -1.6, -3], target: [-0.5, -0.35, -1] },
      time: 3,
      reach: 1.7,
      main: ['refraction', 'ior', 'waveHeight', 'absorption'],
      borrowed: ['refraction', 'ior', 'waveHeight', 'absorption'],
    },
  ],
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
});
