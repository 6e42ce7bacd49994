import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Camera } from '../../src/state/state';
import type { PoolSettings } from './options';

const BESIDE_THE_RAY: Camera = { position: [-4.2, 1.5, -2.4], target: [0, -0.1, -1] };
const DOWN_AT_THE_WATER: Camera = { position: [1.2, 0.9, -3.8], target: [0.2, -1.2, 2] };
const STRONG = { fresnel: 'constant', fresnelShare: 0.8 } as const;

const thePole = {
  camera: { position: [1.6, 1.7, -4.2], target: [2, -0.1, 0] },
  framed: [
    [0.1, -1.4, -0.7],
    [3.8, 1, 0.5],
  ],
} satisfies Partial<TourStep>;

const theColumns = {
  framed: [
    [-1.5, -1.6, 6],
    [1.5, 1.6, 6],
  ],
} satisfies Partial<TourStep>;

/** The near water is seen steeply, and the far water at a grazing angle. */
const nearAndFar = {
  camera: { position: [2.7, 0.45, -2.5], target: [-3, -0.3, -0.5] },
} satisfies Partial<TourStep>;

const lookingUp = {
  camera: { position: [-0.5, -1.5, -1.6], target: [-0.5, 0, -1.4] },
  framed: [
    [-2.5, 0, -3.6],
    [1.5, 0, 0.4],
  ],
} satisfies Partial<TourStep>;

const theWaterline = {
  framed: [
    [3, -0.25, -2.4],
    [3, 0.25, -1.3],
  ],
} satisfies Partial<TourStep>;

export const tour: TourStep<PoolSettings>[] = [
  ...lesson<PoolSettings>('water', t('Water'), [
    {
      set: { refraction: 'none', reflection: 'none', caustics: false },
      ...thePole,
      say: t('Without refraction and reflection, water is only a blue colour. This pool is two metres deep.'),
    },
    {
      set: { refraction: 'screen', reflection: 'none', caustics: false, waveHeight: 2 },
      ...thePole,
      say: t(
        'Screen-space refraction: the waves distort a picture of the pool. Many games do this. But the pole does not bend at the surface.',
      ),
    },
    {
      set: { reflection: 'none', caustics: false },
      ...thePole,
      ask: t('With Snell’s law, will the pool look deeper or shallower?'),
      say: t('It looks shallower. The floor seems to rise, and the pole seems to bend where it enters the water.'),
    },
    {
      set: { waves: 'flat', reflection: 'none', caustics: false },
      camera: BESIDE_THE_RAY,
      probe: { position: [-0.4, 1.85, -4.6], target: [-0.4, 0, -1.4] },
      working: 'path',
      framed: [
        [-0.4, -1.3, -3],
        [-0.4, 1, 0.6],
      ],
      say: t(
        'At the surface, a ray splits in two. Here 94% of the light is refracted (blue), and 6% is reflected (yellow).',
      ),
    },
    {
      pass: 'focus-the-sunlight',
      say: t(
        'Caustics: each wave is a lens that focuses sunlight. This texture stores how much light reaches each point of the floor.',
      ),
    },
    {
      at: 'low',
      versus: TRACED,
      compared: 'reflection',
      pair: true,
      ...theColumns,
      say: t('Ray tracing, on the right, finds almost the same reflections and the same floor. It takes much longer.'),
    },
    {
      say: t(
        'Summary: water mixes a refracted and a reflected colour. The same waves also make the caustics on the floor.',
      ),
    },
  ]),
  ...lesson<PoolSettings>('low', t('Reflection in water'), [
    {
      set: { reflection: 'none', absorption: 3 },
      ...nearAndFar,
      say: t('No reflection. Even from this low angle, you see only the floor of the pool.'),
    },
    {
      ask: t('We switch on the reflection. Where will it be stronger: near you, or far away?'),
      set: { absorption: 3 },
      ...nearAndFar,
      say: t('Far away. The Fresnel term makes the reflection strongest at a grazing angle.'),
    },
    {
      set: { ...STRONG, reflection: 'cubemap' },
      ...theColumns,
      say: t(
        'We make the reflection strong, to see it well. A cube map has no parallax, so the reflections do not meet their columns.',
      ),
    },
    {
      set: STRONG,
      ...theColumns,
      say: t('Planar reflection draws the scene from a mirrored camera. Now each column meets its reflection.'),
    },
    {
      say: t(
        'Summary: a planar reflection puts objects in the right place, and the Fresnel term gives its strength. The graph shows it for each angle.',
      ),
    },
  ]),
  ...lesson<PoolSettings>('waterline', t('Waves'), [
    {
      set: { waves: 'flat' },
      ...theWaterline,
      say: t('This water is flat. The waterline, where it meets the wall, is straight.'),
    },
    {
      set: { waves: 'bump' },
      ask: t('Bump mapping adds waves by changing only the normals. What happens to the waterline?'),
      ...theWaterline,
      say: t('It stays straight. The surface looks wavy, but it is still flat.'),
    },
    {
      ...theWaterline,
      say: t(
        'Summary: bump mapping changes only the shading. Displacement moves the vertices, so the waterline now rises and falls.',
      ),
    },
  ]),
  ...lesson<PoolSettings>('underwater', t('Snell’s window'), [
    {
      set: { ior: 1, waveHeight: 0.2 },
      ...lookingUp,
      say: t(
        'You are under water, and look up. With an index of refraction of 1, rays do not bend, so you see the sky and the columns as usual.',
      ),
    },
    {
      set: { waveHeight: 0.2 },
      ask: t('Water has an index of 1.333. Will you still see the sky through the whole surface?'),
      ...lookingUp,
      say: t('No. The whole sky fits in a disc, called Snell’s window. Outside it, the surface reflects the pool.'),
    },
    {
      set: { waves: 'flat' },
      ...lookingUp,
      say: t(
        'Summary: beyond the critical angle of 48.6°, there is total internal reflection. In still water, the window has a sharp edge.',
      ),
    },
  ]),
  ...lesson<PoolSettings>(
    'screen',
    t('Screen-space reflections'),
    [
      {
        at: 'low',
        set: { ...STRONG, reflection: 'screen' },
        say: t(
          'Here each reflected ray steps across the picture, until it meets a stored depth. The courtyard is drawn in colour only once.',
        ),
      },
      {
        at: 'low',
        camera: DOWN_AT_THE_WATER,
        set: STRONG,
        say: t(
          'Now we look down, with the planar reflection. The tops of the columns are outside the picture, but the water reflects them.',
        ),
      },
      {
        at: 'low',
        camera: DOWN_AT_THE_WATER,
        set: { ...STRONG, reflection: 'screen' },
        ask: t('We switch back to screen-space reflections. What will the water show there?'),
        say: t('Only the sky. A ray that leaves the screen finds nothing, so the reflection is cut off.'),
      },
      {
        at: 'low',
        set: { ...STRONG, reflection: 'screen' },
        cost: true,
        say: t(
          'Summary: screen-space reflections follow each wave’s own ray, but they miss what is hidden or off the screen.',
        ),
      },
    ],
    ({ reflection }) => reflection === 'screen',
  ),
];
