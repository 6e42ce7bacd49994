import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Camera } from '../../src/state/state';
import { SIDE_RAY } from './layout';
import type { CornellSettings } from './options';

/** Beside the red wall, from where the side of the block that faces it is seen. */
const BY_THE_RED_WALL: Camera = { position: [2.65, 2.4, -1.4], target: [0.4, 2.1, 4] };

const tree = {
  at: 'box',
  set: { illumination: 'whitted', rayDepth: 2 },
  camera: { position: [0, 2.6, -3.9], target: [0.2, 1.9, 2] },
  framed: [
    [-2.4, 0, 1.2],
    [2.7, 5.6, 1.8],
  ],
} satisfies Partial<TourStep<CornellSettings>>;

export const tour: TourStep<CornellSettings>[] = [
  ...lesson<CornellSettings>('box', t('Global illumination'), [
    {
      set: { illumination: 'direct' },
      say: t(
        'Local illumination: each point is lit as if it were alone with the lamp. There are no shadows and no reflections, and the ceiling is black.',
      ),
    },
    {
      set: { illumination: 'forward' },
      ask: t('We follow 150,000 rays from the lamp, as real light travels. How many will reach the eye?'),
      say: t('Only a few hundred, even with a pupil 1.2 m wide. Forward ray tracing wastes almost all its rays.'),
    },
    {
      set: { illumination: 'whitted' },
      say: t(
        'Whitted ray tracing starts at the eye. It gives mirrors, glass and hard shadows, but each ray stops at the first wall. Only an ambient term lights the ceiling.',
      ),
    },
    {
      camera: BY_THE_RED_WALL,
      set: { iterations: 1, interpolate: false },
      formula: 'illumination',
      say: t(
        'Radiosity is for matt walls only, so the balls are ray traced. After one iteration, a patch has only the lamp’s light.',
      ),
    },
    {
      camera: BY_THE_RED_WALL,
      set: { iterations: 2, interpolate: false },
      ask: t('In the second iteration, the walls light each other. What colour will the left side of the block be?'),
      formula: 'illumination',
      mark: [1.85, 2, 3.9, 0.55],
      say: t(
        'Red: colour bleeding. The form factor F is how much of a patch’s view another fills. Here that is the red wall.',
      ),
    },
    {
      versus: TRACED,
      pair: true,
      say: t(
        'After 12 iterations, radiosity has converged. On the right, the ray tracer uses path tracing. Its random rays find the same light, with some noise.',
      ),
    },
    {
      say: t(
        'Summary: much of the light in a room has bounced. Radiosity computes it once, for all viewpoints. Path tracing computes it again for each picture.',
      ),
    },
  ]),
  ...lesson<CornellSettings>('volume', t('Volume rendering'), [
    {
      still: true,
      set: { threshold: 0.2 },
      say: t(
        'A scan is a grid of densities, with no surfaces. A transfer function makes densities above a threshold solid. Here that shows the skin.',
      ),
    },
    {
      still: true,
      ask: t('We raise the threshold above the density of skin. What will still be solid?'),
      say: t('The bone, which is denser. Soft tissue is now transparent blue.'),
    },
    {
      still: true,
      versus: { volume: 'splat' },
      pair: true,
      say: t(
        'Ray casting, on the left, steps each pixel’s ray through the data. Splatting, on the right, draws each voxel as a soft spot.',
      ),
    },
    {
      say: t('Summary: volume rendering blends many transparent samples. The transfer function chooses what you see.'),
    },
  ]),
  ...lesson<CornellSettings>(
    'tree',
    t('The ray tree'),
    [
      {
        ...tree,
        say: t(
          'The white ray meets the glass, and splits. The yellow ray is reflected, and the blue one refracted. At each wall, a green shadow ray finds the local light.',
        ),
      },
      {
        ...tree,
        probe: SIDE_RAY,
        working: 'tree',
        ask: t('How do the colours at the walls become one colour for the white ray?'),
        say: t(
          'From the leaves upward. Each numbered node adds its children, weighted by the Fresnel term. The last line is the white ray.',
        ),
      },
      {
        ...tree,
        say: t(
          'Summary: each pixel has a tree of rays. Its colour is the local light of every node, times the fractions on the way to it.',
        ),
      },
    ],
    ({ illumination }) => illumination === 'whitted',
  ),
];
