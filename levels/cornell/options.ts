import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

const radiosity = { illumination: ['radiosity'] };

export const options = {
  illumination: choice({
    label: 'Illumination',
    imitates: true,
    default: 'radiosity',
    values: {
      direct: ['Direct', 'Only the lamp: no shadows, and a black ceiling.'],
      radiosity: ['Radiosity', 'Walls light each other: red bleeds onto the floor and the block.'],
      whitted: ['Whitted', 'A tree of rays from the eye: mirrors and hard shadows, but no bleeding.'],
      forward: ['Forward', 'Rays from the lamp. Each dot is one that happened to reach the eye.'],
      path: ['Path', 'Random paths, averaged. Stand still and the noise fades.'],
    },
  }),
  iterations: range({
    label: 'Iterations',
    when: radiosity,
    default: 12,
    min: 0,
    max: 12,
    step: 1,
    hint: 'Each one is one more bounce of the light.',
  }),
  patches: choice({
    label: 'Patches along a wall',
    when: radiosity,
    subtle: [['16', '32']],
    default: '16',
    values: {
      '4': ['4', 'Shadows are lost between patches.'],
      '8': ['8', 'Shadows appear, as stains.'],
      '16': ['16', 'Soft shadows, and a bright spot under the glass.'],
      '32': ['32', 'Sharper, from four times the patches.'],
    },
  }),
  interpolate: toggle({
    label: 'Interpolate',
    subtle: true,
    when: radiosity,
    default: true,
    on: 'Neighbouring patches are blended.',
    off: 'One colour a patch: what was really solved.',
  }),
  rayDepth: range({
    label: 'Ray depth',
    when: { illumination: ['whitted', 'forward', 'path'] },
    default: 8,
    min: 0,
    max: 8,
    step: 1,
    hint: 'The mirror needs 1, and the glass 2.',
  }),
  volume: choice({
    label: 'Volume',
    imitates: true,
    default: 'raycast',
    values: {
      raycast: ['Ray cast', 'Each pixel marches through the data, front to back.'],
      splat: ['Splat', 'Each voxel is thrown at the screen as a blob: softer.'],
    },
  }),
  threshold: range({
    label: 'Solid above',
    default: 0.55,
    min: 0.15,
    max: 0.9,
    step: 0.01,
    hint: 'The transfer function: skin, bone, then teeth.',
  }),
  haze: range({
    label: 'Soft tissue',
    default: 0.4,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'How much light the rest of it stops.',
  }),
};

export type CornellSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
