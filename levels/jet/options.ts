import { choice, range, toggle, type Range, type SettingsOf } from '../../src/state/options';
import { DEFAULT_LIGHT } from './layout';

const projected = { shadow: ['projected'] };

const lightAxis = (label: string, axis: number, min: number, max: number): Range =>
  range({ label, unit: ' m', default: DEFAULT_LIGHT[axis], min, max, step: 0.1, hint: 'Or drag the yellow ball.' });

const manual = (label: string, unit: string, initial: number, min: number, max: number, hint: string): Range =>
  range({ label, when: { flight: ['manual'] }, unit, default: initial, min, max, step: 0.1, hint });

export const options = {
  shadow: choice({
    label: 'Shadow',
    imitates: true,
    subtle: [['projected', 'cached']],
    default: 'projected',
    values: {
      projected: ['Projected', 'The jet is drawn again, squashed flat onto the ground.'],
      cached: ['Cached', 'Kept in a texture: blurrier, and free while nothing moves.'],
      soft: ['Soft', 'From a wide light: sharp near a caster, soft far from it.'],
      map: ['Map', 'Depths seen from the light. Only this one climbs the hangar.'],
      none: ['None', 'Without a shadow, how high is the jet?'],
    },
  }),
  light: choice({
    label: 'Light',
    default: 'directional',
    values: {
      directional: ['Directional', 'Parallel rays: the shadow keeps its size. Drag the ball to aim them.'],
      point: ['Point', 'The shadow swells as the jet nears the ball, which you can drag.'],
    },
  }),
  lightSize: range({
    label: 'Light size',
    when: { shadow: ['soft'] },
    unit: ' m',
    default: 1.6,
    min: 0.2,
    max: 8,
    step: 0.1,
    hint: 'A wider light, a wider penumbra.',
  }),
  lightX: lightAxis('Light, across', 0, -40, 40),
  lightY: lightAxis('Light, height', 1, 9, 45),
  lightZ: lightAxis('Light, away', 2, -35, 40),
  shadowBlendOnce: toggle({
    label: 'Blend once',
    when: projected,
    default: true,
    on: 'The stencil lets each pixel darken once.',
    off: 'Overlapping triangles darken it again.',
  }),
  shadowDepth: choice({
    label: 'Depth',
    when: projected,
    default: 'ordered',
    alike: [['ordered', 'offset']],
    values: {
      ordered: ['Ordered', 'Ground, then shadow with no depth test, then the rest.'],
      offset: ['Offset', 'The shadow is nudged toward the eye, so any order works.'],
      naive: ['Naive', 'Shadow and ground are equally far, and fight for each pixel.'],
    },
  }),
  shadowMask: toggle({
    label: 'Stencil mask',
    when: projected,
    default: true,
    on: 'The shadow stops where the ground does.',
    off: 'The shadow hangs in the air beyond it.',
  }),
  shadowClip: toggle({
    label: 'Clip at the light',
    when: { light: ['point'], shadow: ['projected', 'cached', 'soft'] },
    default: true,
    on: 'What is above the light casts no shadow on the ground.',
    off: 'The jet above the light casts a reversed anti-shadow.',
  }),
  groundTilt: range({
    label: 'Ground tilt',
    unit: '°',
    default: 0,
    min: -10,
    max: 10,
    step: 0.5,
    hint: 'One matrix flattens onto any plane.',
  }),
  flight: choice({
    label: 'Flight',
    default: 'circuit',
    values: {
      circuit: ['Circuit', 'The jet flies itself. G takes the controls.'],
      manual: ['Manual', 'It stays where you put it. G flies it.'],
    },
  }),
  jetX: manual('Jet, across', ' m', 6, -40, 45, 'Past 28 m it is over the edge.'),
  jetY: manual('Jet, height', ' m', 9, 2, 45, 'Lift it above a point light.'),
  jetZ: manual('Jet, away', ' m', 4, -45, 60, 'The hangar is at 25 m.'),
  jetHeading: manual('Jet, heading', '°', 120, 0, 359, 'The shadow turns with it.'),
  jetBank: manual('Jet, bank', '°', 0, -60, 60, 'On edge, its shadow is a sliver.'),
};

export type JetSettings = SettingsOf<typeof options>;
