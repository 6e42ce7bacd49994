import { t } from '../../src/language/t';
import { angleTex, inlineTex, tableTex, weightedTex, worked } from '../../src/level/numbers';
import {
  atCorners,
  colour,
  defined,
  each,
  first,
  maybe,
  value,
  vector,
  working,
  INKS,
  WEIGHTS,
  type Fragment,
  type Line,
} from '../../src/level/working';
import type { Mat4 } from '../../src/optics/mat4';
import { dot, length, type Vec3 } from '../../src/optics/vec3';
import { MAPPINGS } from '../environment/explanation';
import { dispersionLines, FRESNEL, mixLines } from '../fresnel/working';
import { APPROXIMATE, DISPERSION, REFRACTIONS, SNELL, SNELLS_LAW } from './explanation';

const file = 'gem.frag.glsl';
/** The shader works in the gem's own space. */
const OF_GEM = { toWorld: (uniforms: Fragment['uniforms']): Mat4 => uniforms.placement };
const I = vector('main.I', INKS.incoming, OF_GEM);
const N = vector('main.N', INKS.normal, OF_GEM);

export const rayLines = (values: { I: Vec3; N: Vec3 }): Line[] => [
  worked`N = ${values.N} \qquad I = ${values.I}`,
  worked`N \cdot I = ${dot(values.N, values.I)} \qquad \theta_1 = ${angleTex(-dot(values.N, values.I))}`,
];

export const snellLines = (values: { I: Vec3; N: Vec3; T: Vec3; eta: number; k: number }): Line[] => {
  const { T, eta, k } = values;
  const cosine = dot(values.N, values.I);
  return [
    SNELL[0],
    worked`= 1 - ${eta}^2\,(1 - ${cosine}^2) = ${k}`,
    ...(k < 0
      ? [{ text: t('k is negative, so there is no refracted ray: total internal reflection.') }]
      : [
          SNELL[1],
          worked`= ${eta}\,I - ${eta * cosine + Math.sqrt(k)}\,N = ${T}`,
          worked`\theta_2 = ${angleTex(-dot(values.N, T))}`,
        ]),
  ];
};

const RAY = working({ id: 'ray', title: t('The ray and the surface'), file, values: { N, I }, lines: rayLines });

const BENT = working({
  id: 'refraction',
  title: SNELLS_LAW.title,
  file,
  values: {
    ...{ I, N },
    eta: first(value('refractSnell.eta')),
    k: first(value('refractSnell.k')),
    T: first(vector('refractSnell()', INKS.refracted, OF_GEM)),
  },
  lines: snellLines,
});

const NUDGED = working({
  id: 'refraction',
  title: REFRACTIONS.approximate.title,
  file,
  values: { c: first(value('refractApproximate.c')), T: first(vector('refractApproximate()', INKS.refracted, OF_GEM)) },
  lines: ({ c, T }) => [...APPROXIMATE, worked`c = ${c} \qquad T = ${T}`],
});

const EXIT = working({
  id: 'exit',
  title: t('The second refraction'),
  file,
  values: {
    inside: first(value<Vec3>('directionThrough.inside')),
    exitNormal: first(value<Vec3>('directionThrough.exitNormal')),
    outside: first(value<Vec3>('directionThrough.outside')),
    leaving: first(vector('directionThrough()', undefined, OF_GEM)),
  },
  lines: ({ inside, exitNormal, outside, leaving }) => [
    worked`\text{${t('T meets the far side at')} } ${angleTex(dot(inside, exitNormal))}`,
    length(outside) > 0
      ? worked`\text{${t('and leaves at')} } ${angleTex(dot(outside, exitNormal))}`
      : { text: t('That is past the critical angle, so the reflected ray is looked up.') },
    worked`T' = ${leaving}`,
  ],
});

const BOUNCES = working({
  id: 'bounces',
  title: REFRACTIONS.bounces.title,
  file,
  values: {
    facets: each(value('followBounces.i@reflected'), 12),
    cosines: each(value('reflectance.cosIn'), 12),
    reflectances: each(value('followBounces.reflected'), 12),
    trapped: each(value('followBounces.trapped@reflected'), 12),
    escaped: first(colour('followBounces()')),
  },
  lines({ facets, cosines, reflectances, trapped, escaped }) {
    // The count starts again with the next wavelength.
    const own = facets.filter((facet, i) => facet === i);
    const rows = own.map((i) => [i + 1, angleTex(cosines[i]), reflectances[i], trapped[i] * (1 - reflectances[i])]);
    return [
      { text: t('At each facet, a part of what is still inside escapes, and is looked up in the map.') },
      tableTex([`\\text{${t('facet')}}`, '\\theta', 'r', `\\text{${t('escapes')}}`], rows),
      worked`\text{${t('sum')}} = ${inlineTex(escaped)}`,
    ];
  },
});

const PER_VERTEX = working({
  id: 'per-vertex',
  title: t('Lookup per vertex'),
  file,
  applies: (fragment) => defined('PER_VERTEX')(fragment) && !defined('REFRACTION_BOUNCES')(fragment),
  values: {
    weights: WEIGHTS,
    corners: atCorners(first(value<Vec3>('mapCoordinate()'))),
    coordinate: value<Vec3>('mapColour.coordinate'),
  },
  lines: ({ weights, corners, coordinate }) => [
    { text: t('The rays are found at the corners, and interpolated. This is the reflected one.') },
    weightedTex(weights, corners),
    worked`= ${coordinate}`,
  ],
});

const BANDS = working({
  id: 'dispersion',
  title: DISPERSION.title,
  file,
  applies: ({ defines }) => Number(defines.BANDS) > 1,
  values: { sums: each(colour('main.refracted'), 20) },
  lines: ({ sums }, fragment) => dispersionLines(sums, fragment),
});

const MIXED = working({
  id: 'mix',
  title: t('The mix'),
  file,
  instead: ['local'],
  values: {
    R: maybe(vector('room.direction', INKS.reflected, OF_GEM)),
    reflectance: value('reflectance()'),
    reflected: colour('main.reflected'),
    refracted: colour('main.refracted'),
  },
  lines: ({ R, reflectance, reflected, refracted }, { colour: mixed, defines }) => [
    !defines.PER_VERTEX && worked`${MAPPINGS.cube.formulas[0]} = ${R}`,
    ...mixLines(reflectance, reflected, refracted, mixed),
  ],
});

export const GEM = [RAY, BENT, NUDGED, EXIT, BOUNCES, PER_VERTEX, BANDS, FRESNEL, MIXED];
