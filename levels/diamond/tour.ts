import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Camera } from '../../src/state/state';
import type { DiamondSettings } from './options';

const lens = { subject: 'sphere', medium: 'glass', dispersion: 'off' } as const;
const held = { benchTurning: false, benchSpread: 0 } as const;
const BESIDE_THE_GEM: Camera = { position: [1.9, 1.7, -0.1], target: [0, 1.6, -0.3] };
/** The beam, the gem and the floor that it lights are all in view. */
const overTheFloor = {
  at: 'gem',
  still: true,
  camera: { position: [-0.9, 3, -3.2], target: [-0.9, 0.8, 0] },
  framed: [
    [-3.4, 0, -0.6],
    [1.5, 2.1, 0],
  ],
} satisfies Partial<TourStep>;
const thrown = { cloth: true, caustics: true, dispersion: 'spectral' } as const;

/** The windows are behind the ball. */
const beforeTheWindows = {
  camera: { position: [2.3, 1.5, 0.05], target: [0, 1.62, 0] },
  framed: [
    [0, 0.9, -0.7],
    [0, 2.3, 0.7],
  ],
} satisfies Partial<TourStep>;
/** Single facets can be told apart. */
const closeUp = {
  still: true,
  framed: [
    [-0.62, 1.2, -0.4],
    [0.62, 1.9, -0.4],
  ],
} satisfies Partial<TourStep>;
const halfDisc = {
  formula: 'benchMedium',
  framed: [
    [5.7, 1, 0.25],
    [5.7, 2.65, 2.1],
  ],
} satisfies Partial<TourStep<DiamondSettings>>;

export const tour: TourStep<DiamondSettings>[] = [
  ...lesson<DiamondSettings>('gem', t('Refraction in a gem'), [
    {
      set: { ...lens, refraction: 'single' },
      ...beforeTheWindows,
      say: t(
        'Refraction mapping: each ray bends once, where it enters the glass. Its new direction is looked up in a cube map of the room.',
      ),
    },
    {
      set: { ...lens, refraction: 'double' },
      ask: t('A real glass ball bends the ray again as it leaves. Will you see more of the room in it, or less?'),
      ...beforeTheWindows,
      say: t('You see much more of the room: even the floor, at the top. Each ray now bends twice as far.'),
    },
    {
      set: { refraction: 'single', dispersion: 'off' },
      say: t('With one refraction, a diamond does not sparkle. You see only the facets at the front.'),
    },
    {
      set: { refraction: 'single', dispersion: 'off' },
      camera: BESIDE_THE_GEM,
      probe: { position: [0, 3, -0.2], target: [0, 1.85, -0.38] },
      working: 'path',
      framed: [
        [0, 0.85, -0.9],
        [0, 2.5, 1.3],
      ],
      say: t(
        'A real ray enters, bounces twice, and leaves at the top. Beyond the critical angle, 24° from the normal, the reflection is total.',
      ),
    },
    {
      set: { dispersion: 'off' },
      ...closeUp,
      say: t(
        'Now the shader follows each ray from facet to facet. Light comes back out of the top, and the gem is bright.',
      ),
    },
    {
      set: { dispersion: 'spectral', dispersionScale: 3 },
      ...closeUp,
      ask: t('Each wavelength has its own index of refraction. What will that add to the picture?'),
      say: t('Dispersion: white light splits into colours. Here it is three times stronger than in a real diamond.'),
    },
    {
      versus: { medium: 'glass' },
      pair: true,
      say: t(
        'The gem on the right is glass. Its critical angle is larger, so light leaves through the bottom, and the middle is dark.',
      ),
    },
    {
      set: { dispersion: 'spectral', mapping: 'distance' },
      versus: TRACED,
      pair: true,
      say: t(
        'Compare with ray tracing, on the right. Here the map also stores how far away each wall is, so most facets have the right colour.',
      ),
    },
    {
      say: t(
        'Summary: a gem needs refraction, total internal reflection and dispersion. Each ray that leaves it is looked up in an environment map.',
      ),
    },
  ]),
  ...lesson<DiamondSettings>('bench', t('Snell’s law'), [
    {
      set: { ...held, benchAngle: 30 },
      ...halfDisc,
      say: t('Snell’s law: inside the glass, the beam meets the flat side at θ₁ = 30°. It leaves at θ₂ = 49°.'),
    },
    {
      set: { ...held, benchAngle: 45 },
      ask: t('We turn the half disc to 45°. At what angle will the beam cross the flat side?'),
      ...halfDisc,
      say: t(
        'It does not cross: beyond the critical angle, the reflection is total. The beam goes out through the curved side.',
      ),
    },
    {
      set: { benchTurning: false, benchAngle: 38 },
      framed: [
        [5.7, 1.05, -1.9],
        [5.7, 2.65, 0.1],
      ],
      say: t(
        'Dispersion: blue light bends more than red, so white light spreads into colours. Here it is six times stronger than in real glass.',
      ),
    },
    {
      say: t(
        'Summary: light bends away from the normal when it leaves glass, and blue bends the most. Beyond the critical angle, a surface reflects it all.',
      ),
    },
  ]),
  ...lesson<DiamondSettings>(
    'caustics',
    t('Caustics from a gem'),
    [
      {
        ...overTheFloor,
        set: { ...thrown, caustics: false, ...TRACED },
        say: t(
          'A real diamond throws spots of light into the room. This ray-traced picture has none. The pale disc is only daylight from the roof.',
        ),
      },
      {
        ...overTheFloor,
        set: { ...thrown, caustics: false, ...TRACED },
        probe: { position: [-3, 1.65, -0.8], target: [-1.3, 0, 0.2] },
        say: t(
          'The white ray from the eye ends on the floor. Its green shadow ray goes straight to the daylight. It cannot find light that the gem has bent.',
        ),
      },
      {
        ...overTheFloor,
        set: thrown,
        ask: t('From where must the rays start, to find that light?'),
        say: t(
          'From the lamp. Each ray goes through the facets, and adds a small spot where it lands. These spots are caustics.',
        ),
      },
      {
        ...overTheFloor,
        set: { ...thrown, ...TRACED },
        say: t(
          'Now the ray tracer sends rays from the lamp too. The large spots hardly move, so the rasteriser was close.',
        ),
      },
      {
        ...overTheFloor,
        set: { ...thrown, dispersionScale: 3 },
        say: t(
          'Each wavelength lands in its own place, so a spot becomes a rainbow. Here dispersion is three times stronger than in a real diamond.',
        ),
      },
      {
        ...overTheFloor,
        set: { ...thrown, subject: 'sphere', medium: 'glass' },
        say: t('A glass ball is a lens. It sends almost all of the beam to one side, so there is one large spot.'),
      },
      {
        ...overTheFloor,
        still: undefined,
        set: thrown,
        say: t(
          'Summary: a ray from the eye almost never finds a small lamp through glass. So send rays from the lamp, and store where they land.',
        ),
      },
    ],
    (chosen) => 'caustics' in chosen,
  ),
];
