import { t, tIn } from '../../src/language/t';
import { defineLevel } from '../../src/level/level';
import { cornersOf } from '../../src/optics/bounds';
import { SCANNER } from './layout';
import { options } from './options';

export default defineLevel({
  id: 'cornell',
  title: t('Cornell'),
  summary: t('Radiosity, ray tracing, path tracing and volume rendering.'),
  order: 7,
  options,
  exhibits: [
    {
      id: 'box',
      title: t('Cornell box'),
      summary: t('Global illumination: light bounces from surface to surface. You can walk into the box.'),
      sign: { at: [3.9, 0, -2.2], yawDegrees: -135 },
      camera: { position: [-0.55, 2.3, -6.7], target: [-1.1, 2.6, 0] },
      centre: [0, 1.6, 2.6],
      subject: cornersOf({ min: [-2.78, 0, 0], max: [2.78, 5.2, 0] }),
      time: 0,
      reach: 3,
      main: ['illumination', 'iterations', 'patches', 'interpolate', 'rayDepth'],
    },
    {
      id: 'volume',
      title: tIn('volume rendering', 'Volume'),
      summary: t(
        'Volume rendering: a scan holds densities. A transfer function gives each one a colour and an opacity.',
      ),
      sign: SCANNER.sign(2.3, 1.5, -65),
      camera: SCANNER.view([0, 1.7, 2.5], [0, 1.75, 0]),
      centre: SCANNER.point([0, 1.8, 0]),
      subject: SCANNER.box([-0.65, 1.1, 0], [0.65, 2.5, 0]),
      time: 1.5,
      reach: 2,
      main: ['volume', 'threshold', 'haze'],
    },
  ],
  doors: {
    previous: { at: [2.2, 0, -10.85], yawDegrees: 0 },
    next: { at: [-2.2, 0, -10.85], yawDegrees: 0 },
    framed: true,
  },
  tour: async () => (await import('./tour')).tour,
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
  workings: async () => (await import('./workings')).workings,
});
