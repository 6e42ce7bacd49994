import { t, tIn } from '../../src/language/t';
import { choice, range, toggle, type Range, type Settings, type SettingsOf } from '../../src/state/options';
import { DEFAULT_LIGHT } from './layout';

const projected = { shadow: ['projected'] };
const map = { shadow: ['map'] };
const volume = { shadow: ['volume'] };

/** Only these techniques can draw a penumbra. For the others, the light is a point in both renderers. */
export const lightHasSize = ({ shadow, shadowFilter }: Settings): boolean =>
  shadow === 'soft' || (shadow === 'map' && shadowFilter === 'pcss');

const lightAxis = (label: string, axis: number, min: number, max: number): Range =>
  range({
    label,
    unit: ' m',
    default: DEFAULT_LIGHT[axis],
    min,
    max,
    step: 0.1,
    hint: t('Moves the light. You can also drag the glowing ball.'),
  });

const manual = (label: string, unit: string, initial: number, min: number, max: number, hint: string): Range =>
  range({ label, when: { flight: ['manual'] }, unit, default: initial, min, max, step: 0.1, hint });

export const options = {
  shadow: choice({
    label: t('Shadow'),
    imitates: true,
    subtle: [
      ['projected', 'cached'],
      ['volume', 'map'],
    ],
    default: 'projected',
    values: {
      projected: [
        tIn('shadow', 'Projected'),
        t('Planar projected shadow: the jet is drawn again, flattened onto the ground.'),
      ],
      cached: [
        tIn('shadow', 'Cached'),
        t('Shadow texture: it is reused while nothing moves. Its edge is more blurred.'),
      ],
      soft: [
        tIn('shadow', 'Soft'),
        t('Soft shadow: shadows from many points of an area light are averaged. See the penumbra.'),
      ],
      map: [t('Map'), t('Shadow mapping: depth is drawn from the light. Shadows also fall on the hangar.')],
      volume: [
        tIn('shadow', 'Volume'),
        t('Shadow volume: the silhouette is stretched away from the light. The edge is exact on any surface.'),
      ],
      none: [t('None'), t('No shadow. It is hard to tell how high the jet is.')],
    },
  }),
  light: choice({
    label: t('Light'),
    default: 'directional',
    values: {
      directional: [
        tIn('light', 'Directional'),
        t('Directional light: the rays are parallel, so the shadow keeps its size at any height.'),
      ],
      point: [
        tIn('light', 'Point'),
        t('Point light: the shadow grows as the jet comes near the light. Drag the ball to move it.'),
      ],
    },
  }),
  lightSize: range({
    label: t('Light size'),
    whenTraced: (settings) => (lightHasSize(settings) ? settings.lightSize : 0),
    when: { shadow: ['soft'] },
    condition: { text: '`shadow` is `soft`, or is `map` with the filter `pcss`', holds: lightHasSize },
    unit: ' m',
    default: 1.6,
    min: 0.2,
    max: 8,
    step: 0.1,
    hint: t('A larger light gives a wider penumbra.'),
  }),
  shadowFilter: choice({
    label: t('Filter'),
    when: map,
    imitates: true,
    truthAt: 'pcss',
    fairWith: { lightSize: 3 },
    subtle: [['hard', 'pcf', 'pcss']],
    default: 'pcf',
    values: {
      hard: [tIn('shadow', 'Hard'), t('One depth test for each pixel. The edge shows the map’s square texels.')],
      pcf: ['PCF', t('Percentage-closer filtering: several depth tests are averaged. Every edge is equally soft.')],
      pcss: ['PCSS', t('Percentage-closer soft shadows: the edge is sharp near the object, and soft far from it.')],
    },
  }),
  shadowBias: range({
    label: t('Bias'),
    when: map,
    unit: ' m',
    default: 0.1,
    min: 0,
    max: 3,
    step: 0.02,
    hint: t('With too little, surfaces shadow themselves: acne. With too much, a shadow comes loose from its object.'),
  }),
  shadowMapSize: choice({
    label: t('Map size'),
    when: map,
    subtle: [['512', '1024', '2048']],
    default: '2048',
    values: {
      '256': ['256', t('256×256 texels for the whole airfield. The jet’s shadow is only about 25 texels long.')],
      '512': ['512', t('512×512 texels. The edges are jagged, and thin poles lose their shadows.')],
      '1024': ['1024', t('1024×1024 texels. You see them only from close up.')],
      '2048': ['2048', t('2048×2048 texels. That is four times as many as 1024×1024.')],
    },
  }),
  volumeTest: choice({
    label: t('Counting'),
    when: volume,
    alike: [['fail', 'pass']],
    default: 'fail',
    values: {
      fail: [
        t('Depth-fail'),
        t('Counts the faces behind the surface. It needs caps on the volume, but works from anywhere.'),
      ],
      pass: [
        t('Depth-pass'),
        t('Counts the faces in front of the surface. Walk into a shadow, and the picture breaks.'),
      ],
    },
  }),
  showVolume: toggle({
    label: t('Show the volume'),
    when: volume,
    default: false,
    on: t('The jet’s volume. A ray goes in through a yellow face, and out through a blue one.'),
    off: t('The volumes are drawn only into the stencil buffer.'),
  }),
  lightX: lightAxis(t('Light x'), 0, -40, 40),
  lightY: lightAxis(t('Light y'), 1, 9, 45),
  lightZ: lightAxis(t('Light z'), 2, -35, 40),
  shadowBlendOnce: toggle({
    label: t('Prevent double blending'),
    when: projected,
    default: true,
    on: t('The stencil test lets the shadow darken each pixel only once.'),
    off: t('Double blending: where triangles overlap, a pixel is darkened again. The shadow is too dark.'),
  }),
  shadowDepth: choice({
    label: t('Z-fighting fix'),
    when: projected,
    default: 'ordered',
    alike: [['ordered', 'offset']],
    values: {
      ordered: [
        t('Draw order'),
        t('First the ground is drawn, then the shadow with no depth test, and then the rest.'),
      ],
      offset: [t('Offset'), t('Polygon offset: the shadow’s depth is moved a little toward the camera.')],
      naive: [
        t('None'),
        t('Z-fighting: the shadow and the ground have the same depth, so parts of the shadow are lost.'),
      ],
      last: [
        t('Shadow last'),
        t('The shadow is drawn last, with no depth test. It covers whatever stands in front of it.'),
      ],
    },
  }),
  showTriangles: toggle({
    label: t('Follow a vertex'),
    default: false,
    on: t('The light L, the jet’s nose P and its shadow S lie on one line. The two triangles have the same shape.'),
    off: t('No vertex is followed.'),
  }),
  shadowMask: toggle({
    label: t('Stencil mask'),
    when: projected,
    default: true,
    on: t('The stencil test keeps the shadow on the ground.'),
    off: t('No stencil mask. The shadow continues in the air, beyond the edge of the ground.'),
  }),
  shadowClip: toggle({
    label: t('Clip at the light'),
    when: { light: ['point'], shadow: ['projected', 'cached', 'soft'] },
    default: true,
    on: t('Geometry that is above the light is clipped, so it casts no shadow.'),
    off: t('Anti-shadow: the jet is above the light, but it is still projected onto the ground.'),
  }),
  groundTilt: range({
    label: t('Ground tilt'),
    unit: '°',
    default: 0,
    min: -10,
    max: 10,
    step: 0.5,
    hint: t('The shadow matrix works for any plane.'),
  }),
  flight: choice({
    label: t('Flight'),
    default: 'circuit',
    values: {
      circuit: [t('Circuit'), t('The jet flies by itself. To fly it, choose Pilot the jet, under Move.')],
      manual: [
        tIn('flight', 'Manual'),
        t('The jet stays where you put it. To fly it, choose Pilot the jet, under Move.'),
      ],
    },
  }),
  jetX: manual(t('Jet x'), ' m', 6, -40, 45, t('Beyond 28 m, the jet is past the edge of the ground.')),
  jetY: manual(t('Jet y'), ' m', 9, 2, 45, t('The jet’s height. Try it above a point light.')),
  jetZ: manual(t('Jet z'), ' m', 4, -45, 60, t('The hangar is at z = 25 m.')),
  jetHeading: manual(t('Jet heading'), '°', 120, 0, 359, t('Turns the jet. Its shadow turns with it.')),
  jetPitch: manual(t('Jet pitch'), '°', 0, -30, 30, t('Raises the jet’s nose.')),
  jetBank: manual(
    t('Jet bank'),
    '°',
    0,
    -60,
    60,
    t('Rolls the jet. When the wings point at the light, the shadow is thin.'),
  ),
};

export type JetSettings = SettingsOf<typeof options>;
