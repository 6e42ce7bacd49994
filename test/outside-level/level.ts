// A level as someone else would write it, from docs/adding-a-level.md as it stood at 3bb013e. Never update this folder:
// it shows that such a level still compiles and runs. Copied into levels/, it joins the menu.
import { defineLevel } from '../../src/level/level';
import { options } from './options';

export default defineLevel({
  id: 'yard',
  title: 'Yard',
  summary: 'Two balls on an airfield.',
  order: 99,
  options,
  exhibits: [
    {
      id: 'balls',
      title: 'Balls',
      summary: 'One is chrome, and one is striped.',
      sign: { at: [6, 0, 0], yawDegrees: 0 },
      camera: { position: [0, 2, 7], target: [0, 2, 0] },
      time: 0,
      reach: 2,
      main: ['finish', 'veil'],
      fine: ['stripes'],
    },
  ],
  doors: { previous: { at: [-9, 0, -9], yawDegrees: 0 }, next: { at: [9, 0, -9], yawDegrees: 0 } },
  tour: async () => (await import('./tour')).tour,
  load: async (loader) => (await import('./stage')).loadStage(loader),
  explain: async () => (await import('./explanations')).explanations,
});
