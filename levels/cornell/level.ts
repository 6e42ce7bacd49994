import { defineLevel } from '../../src/level/level';
import { SCANNER } from './layout';
import { options } from './options';

export default defineLevel({
  id: 'cornell',
  title: 'Cornell',
  summary: 'Global illumination and volumes, in a laboratory with a box to walk into.',
  order: 7,
  options,
  exhibits: [
    {
      id: 'box',
      title: 'Cornell box',
      summary: 'Most light in a room has bounced at least once. Walk in, and see which method knows that.',
      sign: { at: [3.7, 0, -1.6], yawDegrees: -160 },
      camera: { position: [-0.55, 2.3, -6.7], target: [-1.1, 2.6, 0] },
      centre: [0, 1.6, 2.6],
      time: 0,
      reach: 3,
      main: ['illumination', 'iterations', 'patches', 'interpolate', 'rayDepth'],
    },
    {
      id: 'volume',
      title: 'Volume',
      summary: 'A scan has no surfaces, only densities. A transfer function gives each a colour and an opacity.',
      sign: SCANNER.sign(1.9, 1, -30),
      camera: SCANNER.view([0, 1.7, 2.5], [0, 1.75, 0]),
      centre: SCANNER.point([0, 1.8, 0]),
      radius: 0.9,
      time: 1.5,
      reach: 2,
      main: ['volume', 'threshold', 'haze'],
    },
  ],
  doors: { previous: { at: [2.2, 0, -10.85], yawDegrees: 0 }, next: { at: [-2.2, 0, -10.85], yawDegrees: 0 } },
  tour: async () => (await import('./tour')).tour,
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
});
