import { t, tIn } from '../../src/language/t';
import { digits, inlineTex, tableTex, worked } from '../../src/level/numbers';
import {
  atCorners,
  colour,
  defined,
  each,
  maybe,
  value,
  vector,
  working,
  INKS,
  WEIGHTS,
  type Fragment,
} from '../../src/level/working';
import { inverse, type Mat4 } from '../../src/optics/mat4';
import { clamp, modulo } from '../../src/optics/scalar';
import { dot, length, subtract, type Vec2, type Vec3, type Vec4 } from '../../src/optics/vec3';
import { explanations } from './explanations';
import type { WorkshopSettings } from './options';

const tex = String.raw;
const formulasOf = (id: keyof typeof explanations, { settings, time }: Fragment): string[] =>
  explanations[id]?.(settings as WorkshopSettings, time).formulas ?? [];
const ON_WALL = {
  space: tIn('space', 'tangent'),
  toWorld: ({ worldToWall }: Fragment['uniforms']): Mat4 => inverse(worldToWall),
};
const WALL_NORMAL = vector('litBrick.N', INKS.normal, ON_WALL);

const BUMP = working({
  id: 'bump',
  title: t('Bump mapping'),
  file: 'bump.frag.glsl',
  values: { uv: value<Vec2>('main.uv'), texels: each(value<Vec3>('layer()'), 4), N: maybe(WALL_NORMAL) },
  lines: ({ uv, texels: [paint, ...rest], N }, fragment) => [
    worked`(u, v) = ${uv}`,
    ...formulasOf('bump', fragment),
    // The paint is read first.
    rest.length === 1 && worked`\text{map}(u, v) = ${inlineTex(rest[0])}`,
    rest.length === 3 && worked`\text{${t('heights')} } ${inlineTex(rest.map(([h]) => h))}`,
    N ? worked`N = ${N}` : worked`${paint} \to ${fragment.colour}`,
  ],
});

const PARALLAX = working({
  id: 'bump',
  title: t('Parallax occlusion mapping'),
  file: 'parallax.frag.glsl',
  values: {
    V: vector('main.V', INKS.incoming, ON_WALL),
    stops: each(value<Vec3>('march.after'), 17),
    clearances: each(value('clearance()'), 17),
    uv: value<Vec2>('main.uv'),
  },
  lines: ({ V, stops, clearances, uv }, fragment) => [
    worked`V = ${V}`,
    ...formulasOf('bump', fragment),
    tableTex(['i', 'P_{i,z}', 'h(P_i)'], stops.map(([, , z], i) => [i, z, z - clearances[i]]).slice(-5)),
    worked`(u, v) = ${uv}`,
  ],
});

const NORMALISED = working({
  id: 'normalise',
  title: t('Normalisation cube map'),
  applies: defined('NORMALISE_CUBEMAP'),
  values: { toLamp: vector('litBrick.toLamp', undefined, ON_WALL), L: vector('main.L', INKS.light, ON_WALL) },
  lines: ({ toLamp, L }, fragment) => [
    ...formulasOf('normalise', fragment),
    worked`L = ${toLamp} \qquad \hat{L} = ${L}`,
    worked`|\hat{L}| = ${length(L)}`,
  ],
});

const BRICK = working({
  id: 'brick',
  title: t('Light on the wall'),
  file: 'bricks.glsl',
  values: {
    N: WALL_NORMAL,
    L: vector('litBrick.L', INKS.light, ON_WALL),
    albedo: colour('litBrick.albedo'),
    lamp: value('litBrick.lamp'),
    highlight: value('litBrick.highlight'),
    brick: colour('litBrick()'),
  },
  lines: ({ N, L, albedo, lamp, highlight, brick }, { uniforms }) => [
    worked`N = ${N} \qquad L = ${L}`,
    worked`N \cdot L = ${dot(N, L)} \qquad E_{\text{${t('lamp')}}} = ${lamp}`,
    tex`C = \rho\,(E_{\text{${t('ambient')}}} + E_{\text{${t('lamp')}}}) + \text{${t('highlight')}}`,
    worked`= ${albedo} (${uniforms.wallLight[1] * (0.5 + 0.5 * N[2])} + ${lamp}) + ${lamp * highlight}`,
    worked`= ${brick}`,
  ],
});

const STONE = working({
  id: 'statue',
  title: t('Light on the statue'),
  file: 'stone.glsl',
  values: {
    coarse: maybe(vector('main.normalWorld@N')),
    N: vector('stoneColour.N', INKS.normal),
    L: vector('stoneColour.L', INKS.light),
    stone: colour('stoneColour()'),
  },
  lines: ({ coarse, N, L, stone }, fragment) => [
    ...(coarse
      ? [...formulasOf('detail', fragment), worked`N_{\text{${t('coarse')}}} = ${coarse} \qquad \text{map} = ${N}`]
      : [worked`N = ${N}`]),
    worked`L = ${L} \qquad N \cdot L = ${dot(N, L)}`,
    worked`C = ${inlineTex(stone)}`,
  ],
});

const INTERPOLATED = working({
  id: 'interpolation',
  title: t('Interpolation'),
  file: 'affine.frag.glsl',
  values: { weights: WEIGHTS, corners: atCorners(value<Vec3>('main.uvTimesW')), uv: value<Vec2>('main.uv') },
  lines({ weights, corners, uv }, fragment) {
    // The weights that the GPU gives are already corrected. Multiplying by z gives those on the screen.
    const total = dot(weights as Vec3, corners.map(([, , z]) => z) as Vec3);
    return [
      tableTex(
        ['w_k', 'u_k', 'v_k', 'z_k'],
        corners.map(([uz, vz, z], k) => [(weights[k] * z) / total, uz / z, vz / z, z]),
      ),
      ...(fragment.defines.AFFINE ? [tex`u = \sum_k w_k\,u_k`] : formulasOf('interpolation', fragment)),
      worked`(u, v) = ${uv}`,
    ];
  },
});

const WRAPPED = working({
  id: 'wrap',
  title: t('Texture coordinates'),
  applies: ({ thing }) => thing === 'wrapped board' || thing === 'die',
  values: { uv: value<Vec2>('fragmentSurface.uvs.xy@texel'), texel: value<Vec4>('fragmentSurface.texel') },
  lines({ uv, texel }, fragment) {
    // The sampler does this.
    const wraps = { repeat: (u: number) => modulo(u, 1), mirror: (u: number) => 1 - Math.abs(modulo(u, 2) - 1), clamp };
    const wrapped = uv.map((u) => wraps[fragment.settings.wrap as WorkshopSettings['wrap']](u));
    return [
      ...formulasOf('wrap', fragment),
      worked`${uv} \to ${wrapped}`,
      worked`\text{${t('texel')}} = ${inlineTex(texel.slice(0, 3))}`,
    ];
  },
});

const FILTERED = working({
  id: 'filtering',
  title: t('Texture filtering'),
  file: 'filtered.frag.glsl',
  values: {
    T: value<Vec2>('main.texels'),
    across: value('main.a'),
    up: value('main.b'),
    level: value('main.level'),
    texel: value<Vec4>('fragmentSurface.texel'),
  },
  lines: ({ T, across, up, level, texel }, fragment) => [
    worked`T = ${T}`,
    tex`\text{${t('the pixel covers {size} texels', { size: `$${worked`${across} \times ${up}`}$` })}}`,
    ...(['nearest', 'linear'].includes(String(fragment.settings.filtering))
      ? [{ text: t('This filter reads level 0, however many that is.') }]
      : [...formulasOf('filtering', fragment), worked`\text{${tIn('mipmap', 'level')}} = ${level}`]),
    worked`\text{${t('texel')}} = ${inlineTex(texel.slice(0, 3))}`,
  ],
});

const SOLID = working({
  id: 'pattern',
  title: t('Solid textures'),
  file: 'patterns.glsl',
  values: {
    P: vector('pattern.p', undefined, { space: tIn('space', 'model') }),
    noises: maybe(each(value('perlin()'), 6)),
    sum: maybe(value('octavesOf()')),
    t: value('solidColour.t'),
  },
  lines: ({ P, noises, sum, t: paleness }, fragment) => [
    worked`P = ${P}`,
    noises &&
      tableTex(
        ['i', '\\operatorname{noise}(2^i P)', '\\div 2^i'],
        noises.map((noise, i) => [i, noise, noise / 2 ** i]),
      ),
    worked`\text{${fragment.settings.pattern === 'octaves' ? t('sum') : t('sum of the absolute values')}} = ${sum}`,
    fragment.settings.pattern === 'marble' && formulasOf('pattern', fragment)[1],
    worked`\text{${t('from dark to pale:')} } ${paleness}`,
  ],
});

const HIDDEN = working({
  id: 'visibility',
  title: t('Hidden surfaces'),
  applies: ({ thing }) => thing === 'triangles',
  values: { P: vector('surfaceOf.point') },
  lines: ({ P }, fragment) => [
    ...(fragment.settings.visibility === 'zbuffer' ? formulasOf('visibility', fragment) : []),
    tex`\text{${t('this point is {distance} m away', { distance: digits(length(subtract(P, fragment.uniforms.eye))) })}}`,
    {
      text:
        fragment.settings.visibility === 'zbuffer'
          ? t('No other triangle is nearer at this pixel.')
          : t('Its triangle was drawn last. Its depth did not count.'),
    },
  ],
});

export const workings = [BUMP, PARALLAX, NORMALISED, BRICK, STONE, INTERPOLATED, WRAPPED, FILTERED, SOLID, HIDDEN];
