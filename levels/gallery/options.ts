import { t, tIn } from '../../src/language/t';
import type { Vec3 } from '../../src/optics/vec3';
import { choice, range, toggle, type Range, type SettingsOf } from '../../src/state/options';

const coefficient = (label: string, initial: number, hint: string): Range =>
  range({ label, default: initial, min: 0, max: 1, step: 0.01, hint });

const LIMITS = [[2.5, 6], [0.8, 3.6], [4, 8]]; // prettier-ignore

/** The three options that hold where a coloured light is. */
function lightAt<N extends 1 | 2 | 3>(
  number: N,
  labelFor: (axis: string) => string,
  position: Vec3,
): Record<`light${N}${'X' | 'Y' | 'Z'}`, Range> {
  const when = { source: ['directional', 'point', 'spot', 'area'], lightCount: [1, 2, 3].slice(number - 1) };
  const entries = ['x', 'y', 'z'].map((word, axis) => [
    `light${number}${'XYZ'[axis]}`,
    range({
      label: labelFor(word),
      when,
      unit: ' m',
      default: position[axis],
      min: LIMITS[axis][0],
      max: LIMITS[axis][1],
      step: 0.05,
      hint: t('Moves the light. You can also drag its ball.'),
    }),
  ]);
  return Object.fromEntries(entries);
}

export const options = {
  shading: choice({
    label: t('Shading'),
    imitates: true,
    default: 'phong',
    values: {
      phong: [
        'Phong',
        t('Phong shading: lighting is computed per pixel. The highlight is round, but the outline has corners.'),
      ],
      gouraud: [
        'Gouraud',
        t('Gouraud shading: lighting is computed per vertex. A highlight between vertices is lost.'),
      ],
      flat: [tIn('shading', 'Flat'), t('Flat shading: each face has one colour. You can see every edge.')],
      phongMap: [
        t('Phong map'),
        t('Phong map: the colour is looked up in a picture of a lit sphere, as if the light were far away.'),
      ],
    },
  }),
  tessellation: range({
    label: t('Tessellation'),
    whenTraced: () => undefined,
    default: 14,
    min: 5,
    max: 64,
    step: 1,
    hint: t('With many faces, flat and Gouraud shading look like Phong shading.'),
  }),
  edges: toggle({
    label: t('Show the edges'),
    default: false,
    on: t('The mesh: the surface is made of flat triangles. Their corners are the vertices.'),
    off: t('The edges of the triangles are hidden.'),
  }),
  normals: toggle({
    label: t('Show the normals'),
    default: false,
    on: t('Each vertex has a normal. The violet one is the mean of the yellow normals of the faces around it.'),
    off: t('The normals are hidden.'),
  }),
  source: choice({
    label: t('Light source'),
    default: 'point',
    values: {
      ambient: [tIn('light', 'Ambient'), t('Ambient light: it is the same everywhere, so you cannot see the shapes.')],
      directional: [
        tIn('light', 'Directional'),
        t('Directional light: all rays are parallel. Each flat face is lit evenly.'),
      ],
      point: [tIn('light', 'Point'), t('Point light: it is bright near the light, and fades with distance.')],
      spot: [
        tIn('light', 'Spot'),
        t('Spot light: a point light that shines only inside a cone. Where cones overlap, colours add.'),
      ],
      area: [tIn('light', 'Area'), t('Area light: a glowing square. The highlights are wider and softer.')],
    },
  }),
  lightCount: range({
    label: t('Number of lights'),
    default: 3,
    min: 1,
    max: 3,
    step: 1,
    hint: t('Additive colour: red, green and blue light add up to white.'),
  }),
  ...lightAt(1, (axis) => t('Red light {axis}', { axis }), [4.1, 2.1, 4.7]),
  ...lightAt(2, (axis) => t('Green light {axis}', { axis }), [4.2, 2.9, 6.1]),
  ...lightAt(3, (axis) => t('Blue light {axis}', { axis }), [4.1, 2, 7.3]),
  ambient: coefficient(
    t('Ambient'),
    0.12,
    t('The ambient term: a constant that replaces all indirect light. See the first ball.'),
  ),
  diffuse: coefficient(
    t('Diffuse'),
    0.6,
    t('The diffuse term: light leaves equally in every direction. See the blue dome.'),
  ),
  specular: coefficient(
    t('Specular'),
    0.7,
    t('The specular term: light leaves near the mirror direction. See the yellow lobe.'),
  ),
  shininess: range({
    label: t('Shininess'),
    default: 24,
    min: 1,
    max: 200,
    step: 1,
    hint: t('The specular exponent. A higher value gives a smaller highlight, and a thinner yellow lobe.'),
  }),
  lightAngle: range({
    label: t('Light angle'),
    unit: '°',
    default: 45,
    min: 0,
    max: 80,
    step: 5,
    hint: t('The angle between L and N over the lobe. The lobe follows R, and the dome shrinks with N·L.'),
  }),
  attenuation: toggle({
    label: t('Attenuation'),
    default: true,
    on: t('Inverse-square attenuation: light falls as 1/d². The bust nearest to the lamp is the brightest.'),
    off: t('No attenuation. Every bust gets the same light, at any distance.'),
  }),
  depthCue: toggle({
    label: t('Depth cueing'),
    default: false,
    on: t('Depth cueing: the busts fade with their distance from you. Walk along the row.'),
    off: t('No depth cueing. The distance from you changes nothing.'),
  }),
  transparency: coefficient(t('Transparency'), 0.55, t('Alpha blending: the pane is solid at 0, and invisible at 1.')),
  paneOrder: choice({
    label: t('Order'),
    whenTraced: () => undefined,
    default: 'backToFront',
    values: {
      backToFront: [t('Far first'), t('Back to front: each pane is mixed with all that lies behind it.')],
      frontToBack: [
        t('Near first'),
        t('Front to back: where the panes overlap, the far one fails the depth test, and is lost.'),
      ],
    },
  }),
  subsurface: coefficient(
    t('Subsurface scattering'),
    0.7,
    t('Light enters the back of the wax and leaves at the front. Red light travels the farthest.'),
  ),
  colourModel: choice({
    label: t('Colour model'),
    default: 'rgb',
    values: {
      rgb: ['RGB', t('RGB: a cube of red, green and blue. All three channels show the detail.')],
      hsv: ['HSV', t('HSV: a cone. Hue goes around it, saturation goes outward, and value goes up.')],
      yuv: ['YUV', t('YUV: luma (Y) has most of the detail. The chroma channels (U and V) have little.')],
      yiq: ['YIQ', t('YIQ: like YUV, but the two chroma axes are turned by 33°.')],
    },
  }),
};

export type GallerySettings = SettingsOf<typeof options>;
