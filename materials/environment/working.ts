import { t } from '../../src/language/t';
import { inlineTex, tableTex, weightedTex, worked } from '../../src/level/numbers';
import {
  atCorners,
  colour,
  defined,
  each,
  value,
  vector,
  working,
  INKS,
  WEIGHTS,
  type Line,
} from '../../src/level/working';
import { CUBE_FACES, cubeLookup } from '../../src/optics/mappings';
import { dot, length, type Vec2, type Vec3 } from '../../src/optics/vec3';
import { uvOnCross } from '../../src/render/preview/preview';
import { LOOKUP_RATE, MAPPINGS } from './explanation';

const tex = String.raw;

/** The sharp and the rough chrome both include it. Glass and water read a map too, but many times for one pixel. */
const file = 'chrome/mip-level.glsl';
const IN_MAP = { space: t('map') };
const TEXEL = colour('mapColour()');
const texelLine = (texel: Vec3): Line => worked`C_{\text{${t('map')}}} = ${inlineTex(texel)}`;
const axisOf = (direction: Vec3): string =>
  `${direction.includes(-1) ? '-' : ''}R_${'xyz'[direction.findIndex(Boolean)]}`;

const BOX = working({
  id: 'box',
  title: MAPPINGS.box.title,
  file,
  values: {
    P: vector('boxProject.point'),
    R: vector('boxProject.R', INKS.reflected),
    toWalls: value<Vec3>('boxProject.toWalls'),
    "R'": vector('boxProject()', INKS.lookup),
  },
  lines: ({ P, R, toWalls, "R'": corrected }, { uniforms }) => [
    MAPPINGS.box.formulas[0],
    worked`t = \min ${inlineTex(toWalls)} = ${Math.min(...toWalls)}`,
    MAPPINGS.box.formulas[1],
    worked`R' = ${P} + ${Math.min(...toWalls)} ${R} - ${uniforms.mapCentre}`,
    worked`\text{${t('with length 1')}: } ${corrected}`,
  ],
});

const DISTANCE = working({
  id: 'distance',
  title: MAPPINGS.distance.title,
  file,
  values: {
    guesses: each(value('distanceProject.l'), 8),
    reached: each(vector('distanceProject.point'), 8),
    stored: each(value('distanceProject.r'), 8),
    "R'": vector('distanceProject()', INKS.lookup),
  },
  lines: ({ guesses, reached, stored, "R'": corrected }) => [
    MAPPINGS.distance.formulas.join(' \\qquad '),
    { text: t('Each guess of l brings the two sides closer.') },
    tableTex(
      ['l', "|R'|", "r(R')"],
      stored.map((r, i) => [guesses[i], length(reached[i]), r]),
    ),
    worked`l = ${guesses.at(-1)} \qquad R' = ${corrected}`,
  ],
});

const PER_VERTEX = working({
  id: 'per-vertex',
  title: t('Lookup per vertex'),
  file,
  applies: defined('PER_VERTEX'),
  values: {
    weights: WEIGHTS,
    corners: atCorners(value<Vec3>('main.vertexCoordinate')),
    coordinate: value<Vec3>('main.coordinate'),
    texel: TEXEL,
  },
  lines: ({ weights, corners, coordinate, texel }, { defines }) => [
    ...LOOKUP_RATE.formulas,
    weightedTex(weights, corners),
    worked`= ${coordinate}`,
    !defines.MAPPING_CUBE && !defines.MAPPING_BOX && texelLine(texel),
  ],
});

const CUBE = working({
  id: 'cube',
  title: MAPPINGS.cube.title,
  file,
  applies: defined('MAPPING_CUBE', 'MAPPING_BOX'),
  typed: { site: 'mapColour.coordinate', isUnit: false },
  values: { lookup: vector('mapColour.coordinate'), texel: TEXEL },
  lines({ lookup, texel }) {
    // No shader has these steps: OpenGL lays them down for the sampler.
    const { face, uv } = cubeLookup(lookup);
    const { name, forward, s: sAxis, t: tAxis } = CUBE_FACES[face];
    return [
      worked`R = ${inlineTex(lookup)}`,
      worked`\text{${t('largest')}: } ${axisOf(forward)} = ${dot(lookup, forward)} \text{, ${t('so face {face}', { face: name })}}`,
      worked`(R_s,\ R_t) = (${axisOf(sAxis)},\ ${axisOf(tAxis)})`,
      MAPPINGS.cube.formulas[1],
      worked`= \frac{1}{2} + \frac{${[dot(lookup, sAxis), dot(lookup, tAxis)]}}{2 \cdot ${dot(lookup, forward)}} \qquad = ${uv}`,
      texelLine(texel),
    ];
  },
  texel: ({ lookup }, { uniforms }) => ({ target: uniforms.environment, uv: uvOnCross(lookup) }),
});

const SPHERE = working({
  id: 'sphere',
  title: MAPPINGS.sphere.title,
  file,
  typed: { site: 'sphereUv.R', isUnit: true },
  values: {
    lookup: vector('sphereUv.R', INKS.reflected, IN_MAP),
    m: value('sphereUv.m'),
    uv: value<Vec2>('sphereUv()'),
    texel: TEXEL,
  },
  lines: ({ lookup, m, uv, texel }) => [
    worked`R = ${lookup}`,
    worked`${MAPPINGS.sphere.formulas[0]} \qquad = ${m}`,
    MAPPINGS.sphere.formulas[1],
    worked`= \frac{${lookup.slice(0, 2)}}{${m}} + \frac{1}{2} \qquad = ${uv}`,
    texelLine(texel),
  ],
  texel: ({ uv }, { uniforms }) => ({ target: uniforms.environment, uv }),
});

const LAT_LONG = working({
  id: 'latlong',
  title: MAPPINGS.latlong.title,
  file,
  typed: { site: 'latLongUv.R', isUnit: true },
  values: { lookup: vector('latLongUv.R', INKS.reflected, IN_MAP), uv: value<Vec2>('latLongUv()'), texel: TEXEL },
  lines: ({ lookup, uv, texel }) => [
    worked`R = ${lookup}`,
    ...MAPPINGS.latlong.formulas,
    worked`\rho = ${180 * uv[1]}\text{°} \qquad \varphi = ${360 * (uv[0] - 0.5)}\text{°}`,
    tex`(u, v) = \left(\frac{\varphi}{360\text{°}} + \frac{1}{2},\ \frac{\rho}{180\text{°}}\right)`,
    worked`= ${uv}`,
    texelLine(texel),
  ],
  texel: ({ uv }, { uniforms }) => ({ target: uniforms.environment, uv }),
});

/** From the reflected ray to a texel. */
export const LOOKUPS = [BOX, DISTANCE, PER_VERTEX, CUBE, SPHERE, LAT_LONG];
