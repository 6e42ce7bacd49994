import { t } from '../../src/language/t';
import { inlineTex, worked } from '../../src/level/numbers';
import { colour, defined, each, first, maybe, value, vector, working, INKS } from '../../src/level/working';
import { type Vec2, type Vec3, type Vec4 } from '../../src/optics/vec3';
import { MAPPINGS } from '../environment/explanation';
import { dispersionLines, FRESNEL, mixLines } from '../fresnel/working';
import { DISPERSION } from '../gem/explanation';
import { rayLines, snellLines } from '../gem/working';
import { MARCH } from '../screen-space/working';
import { ABSORPTION, CAUSTICS, WATER_REFLECTION, WATER_REFRACTIONS, WAVES } from './explanation';

const tex = String.raw;
const file = 'water.frag.glsl';
const I = vector('main.I', INKS.incoming);
const N = vector('main.N', INKS.normal);
const T = first(vector('bend()', INKS.refracted));
/** The light before the first wavelength, after each, and after the mix. */
const SUMS = each(colour('main.light'), 20);

const RAY = working({
  id: 'ray',
  title: WAVES.title,
  file,
  instead: ['local'],
  values: { N, I, water: first(value<Vec3>('waterNormal.water')) },
  lines: ({ water: [h, ...slopes], ...vectors }) => [
    ...WAVES.formulas,
    worked`h = ${h}\text{ m} \qquad \text{${t('slopes')} } ${slopes}`,
    ...rayLines(vectors),
  ],
});

const BENT = working({
  id: 'refraction',
  title: WATER_REFRACTIONS.snell.title,
  file,
  applies: defined('REFRACTION_SNELL'),
  values: { I, N, T, eta: first(value('refractSnell.eta')), k: first(value('refractSnell.k')) },
  lines: snellLines,
});

const NUDGED = working({
  id: 'refraction',
  title: t('Refraction'),
  file,
  applies: ({ defines }) => !defines.REFRACTION_SNELL,
  values: { T, c: maybe(first(value('refractApproximate.c'))), clip: maybe(first(value<Vec4>('pictureAt.clip'))) },
  lines({ T: bent, c, clip }, { defines }) {
    const kind = defines.REFRACTION_SCREEN ? 'screen' : defines.REFRACTION_APPROXIMATE ? 'approximate' : 'none';
    const [formula, lookup] = WATER_REFRACTIONS[kind].formulas;
    const isLookedUp = kind === 'screen' && !defines.EYE_UNDER_WATER;
    return [formula, worked`c = ${c}`, worked`T = ${bent}`, isLookedUp && worked`${lookup} = ${uvOf(clip)}`];
  },
});

const uvOf = (clip?: Vec4): number[] | undefined => clip?.slice(0, 2).map((x) => 0.5 + (0.5 * x) / clip[3]);

const SUNLIT = working({
  id: 'caustics',
  title: t('Sunlight under the water'),
  file: 'water/basin.glsl',
  values: {
    sunlit: each(value('shadeOwnSurface.sunlit'), 2),
    entry: first(value<Vec2>('shadeOwnSurface.entry')),
    sun: first(colour('shadeOwnSurface.sun')),
    ambient: first(colour('shadeOwnSurface.ambient@sun')),
    basin: first(colour('shadeOwnSurface()')),
  },
  lines: ({ sunlit: [flat, focused = flat], entry, sun, ambient, basin }) => [
    ...(flat > 0
      ? [worked`\text{${t('enters at')} } (x, z) = ${entry}`, worked`${CAUSTICS.formulas[0]} = ${focused / flat}`]
      : [{ text: t('The sun does not reach this point.') }]),
    tex`C_0 = \rho\,(E_{\text{${t('ambient')}}} + E_{\text{${t('sun')}}})\,e^{-\sigma d_{\text{${t('sun')}}}}`,
    worked`E_{\text{${t('ambient')}}} = ${ambient} \qquad E_{\text{${t('sun')}}} = ${sun}`,
    worked`C_0 = ${inlineTex(basin)}`,
  ],
});

const ABSORBED = working({
  id: 'absorption',
  title: ABSORPTION.title,
  file: 'water/basin.glsl',
  values: {
    metres: first(value('absorb.metres')),
    sigma: first(value<Vec3>('absorb.perMetre')),
    seen: first(colour('absorb.light')),
    absorbed: first(colour('absorb()')),
  },
  lines: ({ metres, sigma, seen, absorbed }) => [
    ...ABSORPTION.formulas,
    worked`d = ${metres}\text{ m} \qquad e^{-\sigma d} = ${sigma.map((each) => Math.exp(-each * metres))}`,
    worked`C_0 = ${seen} \qquad C = ${absorbed}`,
  ],
});

const BANDS = working({
  id: 'dispersion',
  title: DISPERSION.title,
  file,
  applies: ({ defines }) => Number(defines.BANDS) > 1,
  values: { sums: SUMS },
  lines: ({ sums }, fragment) => dispersionLines(sums, fragment),
});

const REFLECTED = working({
  id: 'reflection',
  title: WATER_REFLECTION.title,
  file,
  values: {
    R: vector('reflected.R', INKS.reflected),
    clip: maybe(value<Vec4>('pictureAt.clip')),
    reflected: colour('reflected()'),
  },
  lines: ({ R, clip, reflected }, { defines }) => [
    worked`${MAPPINGS.cube.formulas[0]} = ${R}`,
    ...(defines.REFLECTION_PLANAR && !defines.EYE_UNDER_WATER
      ? [...WATER_REFLECTION.formulas, worked`= ${uvOf(clip)}`]
      : []),
    worked`C_{\text{${t('reflected')}}} = ${inlineTex(reflected)}`,
  ],
});

const MIXED = working({
  id: 'mix',
  title: t('The mix'),
  file,
  values: { reflectance: value('reflectance()'), reflected: colour('reflected()'), sums: SUMS },
  lines({ reflectance, reflected, sums }, { defines }) {
    const [refracted, mixed, atEye] = sums.slice(Number(defines.BANDS));
    return [
      ...mixLines(reflectance, reflected, refracted, mixed),
      atEye && worked`\text{${t('at the eye:')} } ${inlineTex(atEye)}`,
    ];
  },
});

export const WATER = [RAY, BENT, NUDGED, SUNLIT, ABSORBED, BANDS, REFLECTED, MARCH, FRESNEL, MIXED];
