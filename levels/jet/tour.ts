import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Camera } from '../../src/state/state';
import type { JetSettings } from './options';

/** Above the hangar, where the jet's shadow falls on its roof. */
const OVER_THE_HANGAR: Camera = { position: [12, 20, 9], target: [-4, 9.5, 21] };
const AT_A_CACTUS: Camera = { position: [25.5, 5.5, 9.5], target: [25.5, 1.2, 14] };
/** With this sun, the jet's shadow lies on the runway, and a person can stand in it. */
const BESIDE_THE_SHADOW: Camera = { position: [13, 1.7, -21], target: [3, 3.5, -11] };
const IN_THE_SHADOW: Camera = { position: [2.4, 1.7, -12.8], target: [9, 0.5, 0] };
const LOW_SUN = { lightX: -20, lightY: 12 };
/** From outside the mesa, so that its wall is seen under the shadow. */
const overTheEdge = {
  at: 'edge',
  camera: { position: [30, 11.5, -12], target: [26, 1.5, 5] },
  framed: [
    [19, -3.5, 3],
    [34, 8, 3],
  ],
} satisfies Partial<TourStep>;
/** From the side, so that the jet is seen to be higher than the lamp. */
const besideTheLamp = {
  camera: { position: [32, 28, 18], target: [-10, 13, -10] },
  framed: [
    [-25, 31, 15],
    [2, 0, -46],
  ],
} satisfies Partial<TourStep>;
const volume = { shadow: 'volume' } as const;

const oneVertex = {
  at: 'close',
  still: true,
  camera: { position: [19, 12, 15], target: [8, 7, -12] },
  framed: [
    [-22, -2, -12],
    [21.5, 20, -12],
  ],
  set: { light: 'point', showTriangles: true },
} satisfies Partial<TourStep<JetSettings>>;
/** From here the jet hides a part of its own shadow. */
const DOWN_THE_SUN: Camera = { position: [-3, 19, -21], target: [2.6, 3.8, -12] };

export const tour: TourStep<JetSettings>[] = [
  ...lesson<JetSettings>('circuit', t('Planar shadows'), [
    {
      at: 'close',
      set: { shadow: 'none' },
      say: t('Without a shadow, you cannot tell how high the jet is, or where it is above the runway.'),
    },
    {
      at: 'close',
      set: { shadowDepth: 'naive' },
      ask: t('We draw the jet again, flattened onto the ground by a matrix. What will the depth test do with it?'),
      say: t('Z-fighting: the shadow and the ground have the same depth, so parts of the shadow are lost.'),
    },
    {
      at: 'close',
      set: { shadowBlendOnce: false },
      say: t(
        'Drawing the shadow right after the ground, with no depth test, fixes that. But it is too dark: overlapping triangles are blended many times.',
      ),
    },
    {
      at: 'close',
      pass: 'draw-the-shadows',
      buffer: 'stencil',
      say: t(
        'The stencil buffer prevents double blending. The ground is 1 (yellow). The shadow is drawn only on 1, and changes it to 2 (blue).',
      ),
    },
    {
      at: 'close',
      say: t('Now each pixel is darkened only once. You can see the white line of the runway through the shadow.'),
    },
    { ...overTheEdge, say: t('Here the jet is near the edge of the cliff. Its shadow ends where the ground ends.') },
    {
      ...overTheEdge,
      set: { shadowMask: false },
      ask: t('The shadow matrix uses an infinite plane. What happens if we switch off the stencil mask?'),
      mark: [28.5, 0, 6, 3.2],
      say: t('The shadow continues in the air, beyond the cliff. The stencil mask keeps it on the ground.'),
    },
    {
      at: 'close',
      cost: true,
      say: t(
        'Summary: a planar shadow is the model, flattened by a matrix. The stencil buffer keeps it on the ground, and darkens each pixel once.',
      ),
    },
  ]),
  ...lesson<JetSettings>('close', t('Soft shadows'), [
    {
      cost: true,
      say: t('A light with no size gives a hard shadow. Each point is either fully lit, or fully in shadow.'),
    },
    {
      set: { shadow: 'soft' },
      cost: true,
      ask: t('A real light has a size. How does that change the edge of the shadow?'),
      say: t(
        'The edge becomes soft. The dark middle is the umbra. The soft edge is the penumbra, where only a part of the light is hidden.',
      ),
    },
    {
      set: { shadow: 'soft', lightSize: 5 },
      say: t('This shadow is the average of 24 hard shadows. With a larger light, the penumbra is wider.'),
    },
    {
      set: { shadow: 'soft' },
      say: t(
        'Summary: a soft shadow averages the shadows from many points of the light. The model is drawn once for each point.',
      ),
    },
  ]),
  ...lesson<JetSettings>('hangar', t('Shadow mapping'), [
    {
      camera: OVER_THE_HANGAR,
      set: { shadow: 'projected' },
      say: t(
        'The jet is between the sun and the hangar. A planar shadow falls only on the ground, so the roof has no shadow.',
      ),
    },
    {
      camera: OVER_THE_HANGAR,
      pass: 'draw-depths-from-the-light',
      ask: t('A point is in shadow if the light cannot see it. How can a depth buffer tell us that?'),
      say: t(
        'We store depths as the light sees them. This is the shadow map, and near is bright. At the top, the jet lies over the hangar.',
      ),
    },
    {
      camera: OVER_THE_HANGAR,
      say: t(
        'Each pixel compares its own depth from the light with the shadow map. Now the shadow also falls on the curved roof.',
      ),
    },
    {
      camera: OVER_THE_HANGAR,
      versus: TRACED,
      pair: true,
      say: t(
        'Compare with ray tracing, on the right. The shadows have the same shape, and the shadow map is much faster.',
      ),
    },
    {
      camera: OVER_THE_HANGAR,
      cost: true,
      say: t('Summary: shadow mapping draws depth from the light, and then compares depths. It works on any surface.'),
    },
  ]),
  ...lesson<JetSettings>('above', t('The anti-shadow'), [
    {
      ...besideTheLamp,
      mark: [-22.5, 24.5, 3, 8],
      say: t(
        'The glowing ball is a point light. The jet is higher than the light, so it casts no shadow on the ground.',
      ),
    },
    {
      ...besideTheLamp,
      set: { shadowClip: false },
      ask: t('The shadow matrix does not know what is above the light. What will it do with the jet?'),
      mark: [5.3, 0, -27, 9.5],
      say: t(
        'It projects the jet through the light, onto the ground. This false, reversed shadow is called an anti-shadow.',
      ),
    },
    {
      ...besideTheLamp,
      say: t('Summary: with a point light, geometry that is above the light must be clipped before it is projected.'),
    },
  ]),
  ...lesson<JetSettings>(
    'filters',
    t('Shadow map filters'),
    [
      {
        at: 'hangar',
        camera: OVER_THE_HANGAR,
        set: { shadowFilter: 'hard', shadowMapSize: '256' },
        say: t('This shadow map is small, and each pixel makes one depth test. You can see its square texels.'),
      },
      {
        at: 'hangar',
        camera: OVER_THE_HANGAR,
        set: { shadowMapSize: '256' },
        say: t(
          'Percentage-closer filtering, or PCF, averages several depth tests. The texels are blurred, but the shape is no better.',
        ),
      },
      {
        at: 'hangar',
        camera: OVER_THE_HANGAR,
        set: { shadowFilter: 'hard', shadowMapSize: '512', shadowBias: 0 },
        ask: t('One texel holds one depth for a whole patch of the sloping roof. What happens with no bias?'),
        say: t('Shadow acne: half of each patch is behind its own stored depth, so the roof shadows itself.'),
      },
      {
        at: 'hangar',
        camera: AT_A_CACTUS,
        set: LOW_SUN,
        say: t('A small bias removes the acne. The shadow of this cactus starts at its foot.'),
      },
      {
        at: 'hangar',
        camera: AT_A_CACTUS,
        set: { ...LOW_SUN, shadowBias: 2 },
        ask: t('What does a very large bias do to this shadow?'),
        mark: [25.9, 0.2, 14.3, 1.1],
        say: t('It comes loose from the cactus, which now seems to float.'),
      },
      {
        at: 'hangar',
        camera: { position: [-22, 6, -39], target: [-21, 0, -33] },
        framed: [
          [-25, 0, -33],
          [-18, 1, -31],
        ],
        set: { ...LOW_SUN, shadowFilter: 'pcss', lightSize: 2.5, shadowMapSize: '2048' },
        versus: TRACED,
        compared: 'shadowFilter',
        pair: true,
        say: t(
          'PCSS widens the filter with the distance to the object. The shadow is sharp at the foot and soft at the tip, as with ray tracing on the right.',
        ),
      },
      {
        at: 'hangar',
        camera: OVER_THE_HANGAR,
        set: { shadowFilter: 'pcss', lightSize: 3 },
        cost: true,
        say: t(
          'Summary: a shadow map needs enough texels and the right bias. PCF hides the texels, and PCSS also estimates the width of the penumbra.',
        ),
      },
    ],
    (chosen) => ['shadowFilter', 'shadowBias', 'shadowMapSize'].some((id) => id in chosen),
  ),
  ...lesson<JetSettings>(
    'volumes',
    t('Shadow volumes'),
    [
      {
        at: 'close',
        set: { ...volume, showVolume: true },
        say: t('The jet’s silhouette is stretched away from the light. Everything inside this volume is in shadow.'),
      },
      {
        at: 'close',
        set: { ...volume, volumeTest: 'pass' },
        pass: 'count-the-front-faces',
        buffer: 'stencil',
        say: t(
          'Depth-pass: the stencil buffer adds 1 wherever the ray from the eye enters a volume. Yellow is 1, blue is 2, and other colours are more.',
        ),
      },
      {
        at: 'close',
        set: { ...volume, volumeTest: 'pass' },
        pass: 'count-the-back-faces',
        buffer: 'stencil',
        ask: t('Next we subtract 1 wherever the ray leaves a volume. Where will the count stay above 0?'),
        say: t('Only where the ray ends inside a volume. That is the shadow.'),
      },
      {
        at: 'close',
        set: { ...volume, volumeTest: 'pass' },
        say: t(
          'The light is drawn only where the count is 0. The edge has no texels, and it is exact on every surface.',
        ),
      },
      {
        at: 'close',
        camera: BESIDE_THE_SHADOW,
        set: { ...volume, volumeTest: 'pass' },
        say: t('The count starts at 0, because the eye is in the light. Now we walk into the shadow.'),
      },
      {
        at: 'close',
        camera: IN_THE_SHADOW,
        set: { ...volume, volumeTest: 'pass' },
        say: t(
          'Depth-pass breaks. The ray never entered the volume that we stand in, so the count is wrong. Lit ground turns dark, and shadow turns light.',
        ),
      },
      {
        at: 'close',
        camera: IN_THE_SHADOW,
        set: volume,
        ask: t('What if we count the faces behind the surface, and not those in front?'),
        say: t(
          'This is depth-fail. Its count starts far behind everything, where there is no shadow. So it works wherever the eye is.',
        ),
      },
      {
        at: 'close',
        set: volume,
        cost: true,
        say: t(
          'Summary: a shadow volume counts faces in the stencil buffer. Its edge is exact, but its long faces cover many pixels.',
        ),
      },
    ],
    ({ shadow }) => shadow === 'volume',
  ),
  ...lesson<JetSettings>(
    'matrix',
    t('The shadow matrix'),
    [
      {
        ...oneVertex,
        say: t(
          'Where does the shadow of one vertex fall? The light L, the jet’s nose P and its shadow S lie on one line.',
        ),
      },
      {
        ...oneVertex,
        formula: 'showTriangles',
        say: t(
          'The blue and yellow triangles are similar. Their heights h give S: a weighted sum of P and L, and one division.',
        ),
      },
      {
        ...oneVertex,
        formula: 'shadow',
        ask: t('A matrix only multiplies and adds. Where can the division come from?'),
        say: t(
          'From w. For the light l and the ground π, the last row makes the divisor. The second row makes y zero.',
        ),
      },
      {
        at: 'close',
        set: { shadowDepth: 'last' },
        camera: DOWN_THE_SUN,
        say: t('The order matters too. Here the shadow is drawn last, with no depth test, so it covers the jet.'),
      },
      {
        at: 'close',
        camera: DOWN_THE_SUN,
        say: t(
          'Summary: one matrix flattens every vertex onto the ground. Draw the ground, then the shadow, and then the jet.',
        ),
      },
    ],
    (chosen) => 'showTriangles' in chosen,
  ),
];
