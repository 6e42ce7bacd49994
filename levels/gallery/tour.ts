import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import { transformPoint } from '../../src/optics/mat4';
import { sculpturePlacement, STATIONS } from './layout';
import { verticesOf } from './normals';
import type { GallerySettings } from './options';

const coarse = { tessellation: 8, edges: true };
const closeUp = {
  at: 'shading',
  still: true,
  camera: STATIONS.shading.view([0.7, 2.4, 2.1], [0, 2.05, 0]),
  framed: STATIONS.shading.box([-0.7, 1.5, 0], [0.7, 2.75, 0]),
} satisfies Partial<TourStep<GallerySettings>>;
const lobe = (lightAngle: number): Omit<TourStep<GallerySettings>, 'say'> => ({
  at: 'terms',
  camera: { position: STATIONS.terms.point([0, 1.8, 3.1]), target: STATIONS.terms.point([0, 1.1, 0.7]) },
  framed: STATIONS.terms.box([-1.25, 0.3, 1.1], [1.55, 1.8, 1.1]),
  formula: 'lightAngle',
  set: { lightAngle },
});

const withItsFormula = {
  formula: 'lightAngle',
  framed: STATIONS.terms.box([-2.2, 0.6, 0], [2.2, 3.15, 0.8]),
} satisfies Partial<TourStep<GallerySettings>>;
const throughThePanes = { framed: STATIONS.pane.box([-1.2, 0.5, 0.9], [0.9, 2.6, 0.9]) };
const besideTheRow = {
  camera: { position: STATIONS.row.point([5.6, 2.2, -1.7]), target: STATIONS.row.point([0, 1.6, -3.2]) },
  framed: STATIONS.row.box([0, 0.7, -7.1], [0, 2.4, 0.6]),
} satisfies Partial<TourStep>;
/** The top of the solid is seen, and the three screens. */
const fromAbove = {
  camera: { position: STATIONS.colour.point([0, 3.2, 5.6]), target: STATIONS.colour.point([0, 2.1, 1.5]) },
  framed: STATIONS.colour.box([-3.1, -0.6, 0], [3.1, 4.1, 0]),
} satisfies Partial<TourStep>;
/** At this moment the lamp is right behind the ears, and is seen between them. */
const backlit = {
  still: 2.5,
  camera: STATIONS.wax.view([0, 2.5, 2.4], [0, 1.6, 0]),
  framed: STATIONS.wax.box([-0.7, 1, 0], [0.7, 2.4, 0]),
};

export const tour: TourStep<GallerySettings>[] = [
  ...lesson<GallerySettings>('shading', t('Flat, Gouraud and Phong shading'), [
    {
      still: true,
      set: { shading: 'flat' },
      say: t('Flat shading: lighting is computed once for each face. It is cheap, but each face has only one colour.'),
    },
    {
      still: true,
      set: { shading: 'gouraud' },
      versus: { edges: true },
      pair: true,
      framed: STATIONS.shading.box([-0.7, 1.05, 0], [0.7, 2.35, 0]),
      ask: t('Gouraud shading lights the vertices, and interpolates their colours. Will it show a small highlight?'),
      say: t('No. The surface looks smooth, but the highlight falls between the vertices. Only a dull smear is left.'),
    },
    {
      still: true,
      say: t(
        'Phong shading interpolates the normals, and computes lighting for every pixel. Now there is a round highlight.',
      ),
    },
    {
      set: { tessellation: 8 },
      versus: TRACED,
      pair: true,
      say: t(
        'With few faces, the outline still has corners. Shading cannot change an outline. The true shape is on the right.',
      ),
    },
    {
      say: t(
        'Summary: lighting can be computed per face, per vertex or per pixel. Only per pixel keeps a small highlight on a coarse mesh.',
      ),
    },
  ]),
  ...lesson<GallerySettings>('terms', t('The Phong model'), [
    {
      set: { specular: 0 },
      ...withItsFormula,
      say: t(
        'Phong adds three terms. Ambient light is a constant, left out here. Specular is off for now. Diffuse light follows Lambert’s law, N·L.',
      ),
    },
    {
      set: { shininess: 8 },
      ...withItsFormula,
      say: t(
        'Specular light leaves near the mirror direction R, as the yellow lobe shows. It makes the highlight on the third ball.',
      ),
    },
    {
      set: { shininess: 120 },
      ask: t('We raise the shininess exponent from 8 to 120. What happens to the highlight?'),
      ...withItsFormula,
      say: t('The highlight becomes smaller, and the lobe becomes thinner. The surface looks more polished.'),
    },
    { say: t('Summary: colour = ambient + diffuse + specular. The exponent sets the size of the highlight.') },
  ]),
  ...lesson<GallerySettings>('sources', t('Light sources'), [
    {
      set: { source: 'directional' },
      say: t('Directional light: all rays are parallel, so each flat face is lit evenly.'),
    },
    {
      set: { source: 'spot' },
      camera: STATIONS.sources.view([0, 3.3, 3], [0, 0.8, 0]),
      framed: STATIONS.sources.box([-1.05, 0.4, 0.3], [1.05, 1.7, 0.3]),
      mark: [...STATIONS.sources.point([0, 1.35, 0.45]), 0.27],
      say: t(
        'Spot light: it shines only inside a cone. Where red, green and blue light overlap, they add up to white.',
      ),
    },
    { say: t('Point light: it shines in all directions, and fades with distance.') },
    {
      versus: TRACED,
      pair: true,
      framed: STATIONS.sources.box([-1.5, 0.5, 0], [1.5, 2.4, 0]),
      ask: t('The solids stand between the lights and the wall. What is missing on the wall?'),
      say: t(
        'Shadows. A local lighting model lights each surface as if it were alone. Ray tracing, on the right, finds the shadows.',
      ),
    },
    {
      set: { source: 'area' },
      say: t(
        'Summary: the types of light differ in the direction and the intensity that a point receives. These area lights are sums of many points.',
      ),
    },
  ]),
  ...lesson<GallerySettings>('pane', t('Alpha blending'), [
    {
      pass: 'draw-the-gallery',
      ...throughThePanes,
      say: t('Transparency by alpha blending: first, all the opaque objects are drawn.'),
    },
    {
      pass: 'blend-the-pane',
      ...throughThePanes,
      say: t(
        'Then the far, red pane, and last the near, blue one. Each is mixed with the colour that is already there.',
      ),
    },
    {
      ...throughThePanes,
      set: { paneOrder: 'frontToBack' },
      mark: [...STATIONS.pane.point([-0.15, 0.95, 0.9]), 0.33],
      ask: t('What happens if we draw the near pane first?'),
      say: t(
        'The red pane is lost behind it. The blue one has already written its depth, so the depth test stops the red.',
      ),
    },
    {
      ...throughThePanes,
      say: t(
        'Summary: draw transparent objects last, from back to front. Blending mixes colours, but it does not bend light.',
      ),
    },
  ]),
  ...lesson<GallerySettings>('wax', t('Subsurface scattering'), [
    {
      ...backlit,
      set: { subsurface: 0 },
      say: t('The lamp is behind this figure. With only surface lighting, the side that faces you is dark.'),
    },
    {
      ...backlit,
      set: { subsurface: 0.5 },
      ask: t('The figure is made of wax, so light can travel inside it. What will you see?'),
      say: t('The thin ears glow the most. Red light travels the farthest in wax, so the thick body is dark orange.'),
    },
    {
      say: t(
        'Summary: in wax, skin and marble, light leaves at a different point from where it entered. This is subsurface scattering.',
      ),
    },
  ]),
  ...lesson<GallerySettings>('distance', t('Attenuation and depth cueing'), [
    {
      set: { attenuation: false },
      ...besideTheRow,
      say: t('Without attenuation, every bust gets the same light, at any distance from the lamp.'),
    },
    {
      ask: t('Real light falls with the square of the distance. Which bust will be the brightest?'),
      ...besideTheRow,
      mark: [...STATIONS.row.point([0, 1.45, -1.7]), 0.5],
      say: t(
        'The second, which is 1.9 m from the lamp. The last is 2.6 times as far, and gets a seventh of the light.',
      ),
    },
    {
      set: { attenuation: false, depthCue: true },
      say: t(
        'Summary: attenuation uses the distance from the light. Depth cueing, shown now, uses the distance from the eye.',
      ),
    },
  ]),
  ...lesson<GallerySettings>('colour', t('Colour models'), [
    {
      say: t(
        'RGB: the colours form a cube. The three screens show the red, green and blue channels of one picture. Each one has the detail.',
      ),
    },
    {
      set: { colourModel: 'hsv' },
      ...fromAbove,
      say: t('HSV: the same colours form a cone. Hue goes around it, saturation goes outward, and value goes up.'),
    },
    {
      set: { colourModel: 'yuv' },
      ...fromAbove,
      ask: t('YUV separates brightness (Y) from colour (U and V). Which channel will have the most detail?'),
      say: t('Y, the luma, has most of the detail. This is why video stores U and V at a lower resolution.'),
    },
    {
      set: { colourModel: 'yiq' },
      ...fromAbove,
      say: t(
        'Summary: a colour is three numbers, and each model uses different axes. YIQ, shown now, is YUV with turned chroma axes.',
      ),
    },
  ]),
  ...lesson<GallerySettings>(
    'normals',
    t('Vertex normals'),
    [
      {
        ...closeUp,
        set: { ...coarse, shading: 'flat' },
        mark: [...transformPoint(sculpturePlacement(1), verticesOf(coarse.tessellation).chosen.point), 0.08],
        say: t('Each face of this mesh is flat, and has one normal. A vertex lies on several faces.'),
      },
      {
        ...closeUp,
        set: { ...coarse, shading: 'flat', normals: true },
        formula: 'normals',
        ask: t('Which normal should the vertex get?'),
        say: t(
          'The mean. The yellow normals of the faces around it are added, and the sum is made 1 long: the violet arrow.',
        ),
      },
      {
        ...closeUp,
        set: { ...coarse, normals: true },
        say: t(
          'Summary: a vertex’s normal is the mean of its faces’ normals. Interpolating between the vertices makes flat faces look round.',
        ),
      },
    ],
    (chosen) => 'normals' in chosen,
  ),
  ...lesson<GallerySettings>(
    'lobe',
    t('The Phong lobe'),
    [
      {
        ...lobe(0),
        say: t(
          'The shape shows how much light leaves in each direction. With the light straight above, L, N and R are the same.',
        ),
      },
      {
        ...lobe(25),
        say: t(
          'At 25°, the yellow lobe follows R, the mirror direction. The eye looks from V, and gets none of it yet.',
        ),
      },
      {
        ...lobe(60),
        ask: t('We lower the light to 60°. What happens to the blue dome?'),
        say: t('It shrinks to half, as N·L = cos 60°. And R is now near V, so the eye gets a part of the highlight.'),
      },
      {
        ...lobe(45),
        say: t(
          'Summary: the diffuse term depends on the light’s angle only. The specular term also depends on where the eye is.',
        ),
      },
    ],
    (chosen) => 'lightAngle' in chosen,
  ),
];
