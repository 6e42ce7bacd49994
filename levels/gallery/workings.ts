import { t } from '../../src/language/t';
import { asColour, digits, inlineTex, tableTex, weightedTex, worked } from '../../src/level/numbers';
import {
  atCorners,
  colour,
  each,
  maybe,
  value,
  vector,
  working,
  INKS,
  WEIGHTS,
  type Fragment,
} from '../../src/level/working';
import { inverse } from '../../src/optics/mat4';
import { dot, length, subtract, type Vec2, type Vec3 } from '../../src/optics/vec3';
import { explanations } from './explanations';
import type { GallerySettings } from './options';

const tex = String.raw;
const formulasOf = (id: keyof typeof explanations, { settings, time }: Fragment): string[] =>
  explanations[id]?.(settings as GallerySettings, time).formulas ?? [];
const isShaded =
  (shading: string) =>
  ({ settings, thing }: Pick<Fragment, 'settings' | 'thing'>): boolean =>
    thing === 'sculpture' && settings.shading === shading && settings.renderer === 'raster';
const CORNER_COLOURS = atCorners(colour('sculptureColour()'));

const PHONG_SHADING = working({
  id: 'shading',
  title: t('Phong shading'),
  applies: isShaded('phong'),
  values: {
    weights: WEIGHTS,
    normals: atCorners(vector('placeVertex.normalWorld')),
    N: vector('sculptureColour.N', INKS.normal),
  },
  lines: ({ weights, normals, N }, fragment) => [
    formulasOf('shading', fragment)[0],
    weightedTex(weights, normals),
    worked`N = ${N}`,
  ],
});

const GOURAUD = working({
  id: 'shading',
  title: t('Gouraud shading'),
  applies: isShaded('gouraud'),
  values: { weights: WEIGHTS, corners: CORNER_COLOURS },
  lines: ({ weights, corners }, fragment) => [
    ...formulasOf('shading', fragment),
    weightedTex(weights, corners),
    worked`= ${fragment.colour}`,
  ],
});

const FLAT = working({
  id: 'shading',
  title: t('Flat shading'),
  applies: isShaded('flat'),
  values: {
    points: atCorners(vector('sculptureColour.point')),
    normals: atCorners(vector('sculptureColour.N', INKS.normal)),
  },
  lines: ({ points: [a, b, c], normals: [N] }, fragment) => [
    ...formulasOf('shading', fragment),
    worked`${subtract(b, a)} \times ${subtract(c, a)} \to ${N}`,
    { text: t('One corner is lit with this normal, and the whole face gets its colour.') },
    worked`I = ${inlineTex(fragment.colour)}`,
  ],
});

const PHONG_MAP = working({
  id: 'shading',
  title: t('Phong map'),
  file: 'phong-map.frag.glsl',
  values: {
    N: vector('main.N', INKS.normal, { space: t('map'), toWorld: ({ worldToMap }) => inverse(worldToMap) }),
    uv: value<Vec2>('main.uv'),
  },
  lines: ({ N, uv }, fragment) => [
    worked`N = ${N}`,
    ...formulasOf('shading', fragment),
    worked`= \text{${t('map')}}${uv} = ${fragment.colour}`,
  ],
});

/** Of several lights, this is the last. */
const PHONG = working({
  id: 'phong',
  title: t('Phong reflection model'),
  file: 'phong/phong.glsl',
  values: {
    N: vector('phongLight.N', INKS.normal),
    L: vector('phongLight.L', INKS.light),
    V: vector('phongLight.V', INKS.incoming),
    R: maybe(vector('phongLight.R', INKS.reflected)),
    paint: colour('phongLight.material.colour'),
    kd: value('phongLight.material.diffuse'),
    ks: value('phongLight.material.specular'),
    n: value('phongLight.material.shininess'),
    fromLight: colour('phongLight()'),
  },
  lines: ({ N, L, V, R, paint, kd, ks, n, fromLight }, fragment) => [
    ...formulasOf('shininess', fragment),
    worked`N = ${N} \qquad L = ${L} \qquad V = ${V}`,
    worked`N \cdot L = ${dot(N, L)}`,
    ...(R && dot(N, L) > 0
      ? [
          worked`R = 2\,(N \cdot L)\,N - L = ${R}`,
          worked`${kd} \cdot ${dot(N, L)} ${paint} + ${ks} \cdot ${Math.max(dot(R, V), 0)}^{${n}}`,
          worked`= ${fromLight}`,
        ]
      : [{ text: t('The surface faces away from this light, and gets none of it.') }]),
  ],
});

const SUM = working({
  id: 'sum',
  title: t('With the ambient term'),
  file: 'phong/phong.glsl',
  values: {
    ambient: colour('phongAmbient()'),
    fromLight: colour('phongLight()'),
    fill: maybe(colour('sculptureColour.fill')),
    sum: colour('shadeOwnSurface()'),
  },
  lines: ({ ambient, fromLight, fill, sum }) => [
    fill && { text: t('The third term is a weak blue light from the side.') },
    worked`I = ${ambient} + ${fromLight} ${fill ? worked`+ ${fill}` : ''}`,
    worked`= ${sum}`,
  ],
});

const DISTANCE = working({
  id: 'distance',
  title: t('Attenuation and depth cueing'),
  file: 'phong/distance.glsl',
  instead: ['sum'],
  values: {
    toLight: value<Vec3>('rowColour.toLight'),
    point: value<Vec3>('rowColour.point'),
    attenuation: value('rowColour.attenuation'),
    ambient: colour('phongAmbient()'),
    fromLight: colour('phongLight()'),
    lights: each(colour('rowColour.light'), 2),
  },
  lines: ({ toLight, point, attenuation, ambient, fromLight, lights: [lit, cued] }, fragment) => [
    ...formulasOf('attenuation', fragment),
    worked`d_L = ${length(toLight)}\text{ m} \qquad f_{\text{att}}\,I_i = ${attenuation}`,
    worked`I = ${ambient} + ${attenuation} ${fromLight} = ${lit}`,
    worked`\text{${t('at {distance} m:', { distance: digits(length(subtract(point, fragment.uniforms.rowEye))) })} } I' = ${cued}`,
  ],
});

const SOURCES = working({
  id: 'sources',
  title: t('Light sources'),
  file: 'phong/sources.glsl',
  instead: ['sum'],
  values: {
    numbers: each(value('lightFromSource.i'), 3),
    terms: each(value<Vec3>('lightFromSource()'), 3),
    sum: colour('stageColour()'),
  },
  lines: ({ numbers, terms, sum }, fragment) => [
    ...formulasOf('source', fragment),
    { text: t('The steps above are for the last light. What arrives from each is multiplied by its colour.') },
    tableTex(
      [t('light'), t('arrives')].map((heading) => tex`\text{${heading}}`),
      numbers.map((light, i) => [tex`\text{${[t('red'), t('green'), t('blue')][light]}}`, terms[i][0]]),
    ),
    worked`I = ${inlineTex(sum)}`,
  ],
});

const WAX = working({
  id: 'wax',
  title: t('Subsurface scattering'),
  file: 'wax.glsl',
  values: {
    reach: value<Vec3>('waxColour.reach'),
    gathered: value<Vec3>('waxColour.gathered'),
    weights: value<Vec3>('waxColour.weights'),
    entering: value('waxColour.entering'),
    wax: colour('waxColour()'),
  },
  lines: ({ reach, gathered, weights, entering, wax }, fragment) => [
    ...formulasOf('subsurface', fragment),
    worked`\ell = ${inlineTex(reach)}\text{ m}`,
    worked`I = ${gathered} \div ${weights} = ${asColour(gathered.map((x, i) => x / weights[i]))}`,
    worked`\text{${t('light that enters here:')} } ${entering}`,
    worked`\text{${t('mixed, on the wax’s colour:')} } ${wax}`,
  ],
});

const CHANNELS = working({
  id: 'colour',
  title: t('Colour models'),
  file: 'channel.frag.glsl',
  values: { rgb: value<Vec3>('fromRgb.rgb'), channels: value<Vec3>('fromRgb()'), kept: value<Vec3>('main.channels') },
  lines({ rgb, channels, kept }, fragment) {
    const model = String(fragment.settings.colourModel).toUpperCase();
    const formulas = formulasOf('colourModel', fragment);
    return [
      ...({
        YUV: formulas,
        YIQ: formulas.slice(0, 1),
        HSV: [tex`V = \max(R, G, B) \qquad S = 1 - \frac{\min(R, G, B)}{V}`],
      }[model] ?? []),
      worked`\text{RGB} = ${rgb} \qquad \text{${model}} = ${channels}`,
      worked`\text{${t('this screen keeps')} } ${kept} \to ${fragment.colour}`,
    ];
  },
});

export const workings = [PHONG_SHADING, GOURAUD, FLAT, PHONG_MAP, PHONG, SUM, DISTANCE, SOURCES, WAX, CHANNELS];
