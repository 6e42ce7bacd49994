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
    hint: 'Moves the light. You can also drag the glowing ball.',
  });

const manual = (label: string, unit: string, initial: number, min: number, max: number, hint: string): Range =>
  range({ label, when: { flight: ['manual'] }, unit, default: initial, min, max, step: 0.1, hint });

export const options = {
  shadow: choice({
    label: 'Shadow',
    imitates: true,
    subtle: [
      ['projected', 'cached'],
      ['volume', 'map'],
    ],
    default: 'projected',
    values: {
      projected: ['Projected', 'Planar projected shadow: the jet is drawn again, flattened onto the ground.'],
      cached: ['Cached', 'Shadow texture: it is reused while nothing moves. Its edge is more blurred.'],
      soft: ['Soft', 'Soft shadow: shadows from many points of an area light are averaged. See the penumbra.'],
      map: ['Map', 'Shadow mapping: depth is drawn from the light. Shadows also fall on the hangar.'],
      volume: [
        'Volume',
        'Shadow volume: the silhouette is stretched away from the light. The edge is exact on any surface.',
      ],
      none: ['None', 'No shadow. It is hard to tell how high the jet is.'],
    },
  }),
  light: choice({
    label: 'Light',
    default: 'directional',
    values: {
      directional: [
        'Directional',
        'Directional light: the rays are parallel, so the shadow keeps its size at any height.',
      ],
      point: ['Point', 'Point light: the shadow grows as the jet comes near the light. Drag the ball to move it.'],
    },
  }),
  lightSize: range({
    label: 'Light size',
    whenTraced: (settings) => (lightHasSize(settings) ? settings.lightSize : 0),
    when: { shadow: ['soft'] },
    condition: { text: '`shadow` is `soft`, or is `map` with the filter `pcss`', holds: lightHasSize },
    unit: ' m',
    default: 1.6,
    min: 0.2,
    max: 8,
    step: 0.1,
    hint: 'A larger light gives a wider penumbra.',
  }),
  shadowFilter: choice({
    label: 'Filter',
    when: map,
    imitates: true,
    truthAt: 'pcss',
    fairWith: { lightSize: 3 },
    subtle: [['hard', 'pcf', 'pcss']],
    default: 'pcf',
    values: {
      hard: ['Hard', 'One depth test for each pixel. The edge shows the map’s square texels.'],
      pcf: ['PCF', 'Percentage-closer filtering: several depth tests are averaged. Every edge is equally soft.'],
      pcss: ['PCSS', 'Percentage-closer soft shadows: the edge is sharp near the object, and soft far from it.'],
    },
  }),
  shadowBias: range({
    label: 'Bias',
    when: map,
    unit: ' m',
    default: 0.1,
    min: 0,
    max: 3,
    step: 0.02,
    hint: 'With too little, surfaces shadow themselves: acne. With too much, a shadow comes loose from its object.',
  }),
  shadowMapSize: choice({
    label: 'Map size',
    when: map,
    subtle: [['512', '1024', '2048']],
    default: '2048',
    values: {
      '256': ['256', '256×256 texels for the whole airfield. The jet’s shadow is only about 25 texels long.'],
      '512': ['512', '512×512 texels. The edges are jagged, and thin poles lose their shadows.'],
      '1024': ['1024', '1024×1024 texels. You see them only from close up.'],
      '2048': ['2048', '2048×2048 texels. That is four times as many as 1024×1024.'],
    },
  }),
  volumeTest: choice({
    label: 'Counting',
    when: volume,
    alike: [['fail', 'pass']],
    default: 'fail',
    values: {
      fail: [
        'Depth-fail',
        'Counts the faces behind the surface. It needs caps on the volume, but works from anywhere.',
      ],
      pass: ['Depth-pass', 'Counts the faces in front of the surface. Walk into a shadow, and the picture breaks.'],
    },
  }),
  showVolume: toggle({
    label: 'Show the volume',
    when: volume,
    default: false,
    on: 'The jet’s volume. A ray goes in through a yellow face, and out through a blue one.',
    off: 'The volumes are drawn only into the stencil buffer.',
  }),
  lightX: lightAxis('Light x', 0, -40, 40),
  lightY: lightAxis('Light y', 1, 9, 45),
  lightZ: lightAxis('Light z', 2, -35, 40),
  shadowBlendOnce: toggle({
    label: 'Prevent double blending',
    when: projected,
    default: true,
    on: 'The stencil test lets the shadow darken each pixel only once.',
    off: 'Double blending: where triangles overlap, a pixel is darkened again. The shadow is too dark.',
  }),
  shadowDepth: choice({
    label: 'Z-fighting fix',
    when: projected,
    default: 'ordered',
    alike: [['ordered', 'offset']],
    values: {
      ordered: ['Draw order', 'First the ground is drawn, then the shadow with no depth test, and then the rest.'],
      offset: ['Offset', 'Polygon offset: the shadow’s depth is moved a little toward the camera.'],
      naive: ['None', 'Z-fighting: the shadow and the ground have the same depth, so parts of the shadow are lost.'],
      last: ['Shadow last', 'The shadow is drawn last, with no depth test. It covers whatever stands in front of it.'],
    },
  }),
  showTriangles: toggle({
    label: 'Follow a vertex',
    default: false,
    on: 'The light L, the jet’s nose P and its shadow S lie on one line. The two triangles have the same shape.',
    off: 'No vertex is followed.',
  }),
  shadowMask: toggle({
    label: 'Stencil mask',
    when: projected,
    default: true,
    on: 'The stencil test keeps the shadow on the ground.',
    off: 'No stencil mask. The shadow continues in the air, beyond the edge of the ground.',
  }),
  shadowClip: toggle({
    label: 'Clip at the light',
    when: { light: ['point'], shadow: ['projected', 'cached', 'soft'] },
    default: true,
    on: 'Geometry that is above the light is clipped, so it casts no shadow.',
    off: 'Anti-shadow: the jet is above the light, but it is still projected onto the ground.',
  }),
  groundTilt: range({
    label: 'Ground tilt',
    unit: '°',
    default: 0,
    min: -10,
    max: 10,
    step: 0.5,
    hint: 'The shadow matrix works for any plane.',
  }),
  flight: choice({
    label: 'Flight',
    default: 'circuit',
    values: {
      circuit: ['Circuit', 'The jet flies by itself. To fly it, choose Pilot the jet, under Move.'],
      manual: ['Manual', 'The jet stays where you put it. To fly it, choose Pilot the jet, under Move.'],
    },
  }),
  jetX: manual('Jet x', ' m', 6, -40, 45, 'Beyond 28 m, the jet is past the edge of the ground.'),
  jetY: manual('Jet y', ' m', 9, 2, 45, 'The jet’s height. Try it above a point light.'),
  jetZ: manual('Jet z', ' m', 4, -45, 60, 'The hangar is at z = 25 m.'),
  jetHeading: manual('Jet heading', '°', 120, 0, 359, 'Turns the jet. Its shadow turns with it.'),
  jetPitch: manual('Jet pitch', '°', 0, -30, 30, 'Raises the jet’s nose.'),
  jetBank: manual('Jet bank', '°', 0, -60, 60, 'Rolls the jet. When the wings point at the light, the shadow is thin.'),
};

export type JetSettings = SettingsOf<typeof options>;
