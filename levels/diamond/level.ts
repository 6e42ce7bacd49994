import { t } from '../../src/language/t';
import { defineLevel } from '../../src/level/level';
import { cornersOf } from '../../src/optics/bounds';
import { options } from './options';

export default defineLevel({
  id: 'diamond',
  title: t('Diamond'),
  summary: t('Refraction, the Fresnel term and dispersion in a gem.'),
  order: 2,
  options,
  exhibits: [
    {
      id: 'gem',
      title: t('The gem'),
      summary: t('Refraction: light bends when it enters the gem, reflects inside it, and leaves in colours.'),
      sign: { at: [1.9, 0, -1.7], yawDegrees: -150 },
      camera: { position: [0, 1.65, -2.25], target: [-0.3, 1.52, 0] },
      centre: [0, 1.5, 0],
      subject: cornersOf({ min: [-0.88, 1.05, -0.1], max: [0.88, 2.15, 0.1] }),
      time: 2,
      reach: 1.8,
      main: ['refraction', 'subject', 'medium', 'ior', 'dispersion'],
      fine: [
        'caustics',
        'cloth',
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
        'gemTurn',
        'gemTilt',
      ],
    },
    {
      id: 'bench',
      title: t('Snell’s law'),
      summary: t('Light bends at a surface. Beyond the critical angle it cannot leave, and is totally reflected.'),
      sign: { at: [4.9, 0, -3.1], yawDegrees: -65 },
      camera: { position: [1.6, 1.65, 0.75], target: [5.7, 1.9, 0.89] },
      subject: cornersOf({ min: [5.7, 0.75, -2.1], max: [5.7, 3.3, 2.1] }),
      time: 1.2,
      reach: 1.5,
      main: ['benchMedium', 'benchTurning', 'benchAngle', 'benchSpread'],
    },
  ],
  doors: {
    previous: { at: [4.75, 0, -8.23], yawDegrees: -30 },
    next: { at: [-4.75, 0, -8.23], yawDegrees: 30 },
    framed: true,
  },
  hosts: { model: { options: { subject: 'brilliant' } }, environment: {} },
  tour: async () => (await import('./tour')).tour,
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
  workings: async () => (await import('./workings')).workings,
});
