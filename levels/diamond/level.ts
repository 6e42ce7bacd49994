import { defineLevel } from '../../src/level/level';
import { options } from './options';

export default defineLevel({
  id: 'diamond',
  title: 'Diamond',
  summary: 'Refraction, Fresnel’s term and dispersion, in a museum rotunda.',
  order: 2,
  options,
  exhibits: [
    {
      id: 'gem',
      title: 'The brilliant',
      summary: 'Light bends as it enters, bounces between 57 facets, and leaves split into colours.',
      sign: { at: [1.9, 0, -1.7], yawDegrees: -150 },
      camera: { position: [0, 1.65, -2.25], target: [-0.3, 1.52, 0] },
      centre: [0, 1.5, 0],
      time: 2,
      reach: 1.8,
      main: ['refraction', 'subject', 'medium', 'ior', 'dispersion'],
      fine: [
        'fresnel',
        'fresnelBias',
        'fresnelScale',
        'fresnelPower',
        'fresnelShare',
        'dispersionScale',
        'bounces',
        'transmittance',
        'mapping',
        'lookup',
      ],
    },
    {
      id: 'bench',
      title: 'Optical bench',
      summary: 'Snell’s law with its numbers. Past the critical angle no light gets out: the reflection is total.',
      sign: { at: [4.9, 0, -3.1], yawDegrees: -65 },
      camera: { position: [1.6, 1.65, 0.75], target: [5.7, 1.9, 0.75] },
      time: 1.2,
      reach: 1.5,
      main: ['benchMedium', 'benchTurning', 'benchAngle', 'benchSpread'],
    },
  ],
  doors: { previous: { at: [4.75, 0, -8.23], yawDegrees: -30 }, next: { at: [-4.75, 0, -8.23], yawDegrees: 30 } },
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
});
