import type { Vec3 } from '../../src/optics/vec3';
import { choice, range, toggle, type Range, type SettingsOf } from '../../src/state/options';

const coefficient = (label: string, initial: number, hint: string): Range =>
  range({ label, default: initial, min: 0, max: 1, step: 0.01, hint });

const LIMITS = [[2.5, 6], [0.8, 3.6], [4, 8]]; // prettier-ignore

/** The three options that hold where a coloured light is. */
function lightAt<N extends 1 | 2 | 3>(
  number: N,
  name: string,
  position: Vec3,
): Record<`light${N}${'X' | 'Y' | 'Z'}`, Range> {
  const when = { source: ['directional', 'point', 'spot', 'area'], lightCount: [1, 2, 3].slice(number - 1) };
  const entries = ['depth', 'height', 'across'].map((word, axis) => [
    `light${number}${'XYZ'[axis]}`,
    range({
      label: `${name}, ${word}`,
      when,
      unit: ' m',
      default: position[axis],
      min: LIMITS[axis][0],
      max: LIMITS[axis][1],
      step: 0.05,
      hint: 'Or drag its ball.',
    }),
  ]);
  return Object.fromEntries(entries);
}

export const options = {
  shading: choice({
    label: 'Shading',
    imitates: true,
    default: 'phong',
    values: {
      phong: ['Phong', 'Lit at every pixel. The highlight is round, but the outline is not.'],
      gouraud: ['Gouraud', 'Lit at the vertices: the highlight is lost between them.'],
      flat: ['Flat', 'One colour for each face.'],
      phongMap: ['Phong map', 'Looked up in a picture of a lit ball, as if the light were far away.'],
    },
  }),
  tessellation: range({
    label: 'Tessellation',
    default: 14,
    min: 5,
    max: 64,
    step: 1,
    hint: 'With many faces, flat and Gouraud look like Phong.',
  }),
  source: choice({
    label: 'Light source',
    default: 'point',
    values: {
      ambient: ['Ambient', 'The same everywhere, so all shape is lost.'],
      directional: ['Directional', 'One direction: each flat face is evenly lit.'],
      point: ['Point', 'Bright near the ball, and fading from it.'],
      spot: ['Spot', 'A point light inside a cone. See the colours add.'],
      area: ['Area', 'A glowing square: broad highlights, soft edges.'],
    },
  }),
  lightCount: range({
    label: 'Lights',
    default: 3,
    min: 1,
    max: 3,
    step: 1,
    hint: 'Red, green and blue add up to white.',
  }),
  ...lightAt(1, 'Red', [4.1, 2.1, 4.7]),
  ...lightAt(2, 'Green', [4.2, 2.9, 6.1]),
  ...lightAt(3, 'Blue', [4.1, 2, 7.3]),
  ambient: coefficient('Ambient', 0.12, 'A stand-in for all the bounced light.'),
  diffuse: coefficient('Diffuse', 0.6, 'The same in every direction: the blue dome.'),
  specular: coefficient('Specular', 0.7, 'Around the mirror direction: the gold lobe.'),
  shininess: range({
    label: 'Shininess',
    default: 24,
    min: 1,
    max: 200,
    step: 1,
    hint: 'The exponent narrows the lobe.',
  }),
  attenuation: toggle({
    label: 'Attenuation',
    default: true,
    on: '1/d² from the light: the middle bust is brightest.',
    off: 'Every bust gets the same light, however far.',
  }),
  depthCue: toggle({
    label: 'Depth cue',
    default: false,
    on: 'Fading with distance from your eye. Walk along.',
    off: 'Distance from the eye changes nothing.',
  }),
  transparency: coefficient('Transparency', 0.55, 'k in (1 − k)·front + k·behind.'),
  subsurface: coefficient('Subsurface scattering', 0.7, 'Light that enters behind leaves in front, reddened.'),
  colourModel: choice({
    label: 'Colour model',
    default: 'rgb',
    values: {
      rgb: ['RGB', 'A cube. Each channel carries the detail.'],
      hsv: ['HSV', 'A cone: hue around it, value up it.'],
      yuv: ['YUV', 'Luma carries the detail, and chroma little.'],
      yiq: ['YIQ', 'YUV with the chroma axes turned by 33°.'],
    },
  }),
};

export type GallerySettings = SettingsOf<typeof options>;
