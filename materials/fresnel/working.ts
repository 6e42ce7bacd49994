import { t } from '../../src/language/t';
import { angleTex, asColour, inlineTex, tableTex, worked } from '../../src/level/numbers';
import { maybe, value, working, type Fragment, type Line } from '../../src/level/working';
import { times } from '../../src/optics/scalar';
import { subtract, type Vec3 } from '../../src/optics/vec3';
import { DISPERSION } from '../gem/explanation';
import { FRESNELS, MIX } from './explanation';

const file = 'fresnel/reflectance.glsl';

/** The last boundary that a shader divides light at is the one that the eye sees. */
export const FRESNEL = working({
  id: 'fresnel',
  title: t('The Fresnel term'),
  file,
  values: {
    cosIn: value('reflectance.cosIn'),
    eta: value('reflectance.eta'),
    reflectance: value('reflectance()'),
    cosOut: maybe(value('fresnelExact.cosOut')),
    s: maybe(value('fresnelExact.s')),
    p: maybe(value('fresnelExact.p')),
    cosTheta: maybe(value('reflectance.cosTheta')),
    f0: maybe(value('fresnelAtNormal()')),
  },
  lines({ cosIn, eta, reflectance, cosOut, s, p, cosTheta, f0 }, { defines, uniforms }) {
    const given = worked`\theta_1 = ${angleTex(cosIn)} \qquad \eta = ${eta}`;
    const result = worked`r = ${reflectance}`;
    if (eta * eta * (1 - cosIn * cosIn) >= 1)
      return [given, { text: t('This is past the critical angle: total internal reflection.') }, result];
    if (defines.FRESNEL_EXACT)
      return [
        given,
        worked`\cos\theta_1 = ${cosIn} \qquad \cos\theta_2 = ${cosOut}`,
        FRESNELS.exact.formulas[0],
        worked`r = \tfrac{1}{2} \cdot ${s}^2 + \tfrac{1}{2} \cdot ${p}^2 = ${reflectance}`,
      ];
    if (defines.FRESNEL_SCHLICK)
      return [given, FRESNELS.schlick.formulas[0], worked`r = ${f0} + (1 - ${f0})(1 - ${cosTheta})^5`, result];
    if (!defines.FRESNEL_EMPIRICAL)
      return [given, { text: t('The same fraction is reflected at every angle.') }, result];
    const [bias, factor, power]: number[] = uniforms.empirical;
    return [
      given,
      FRESNELS.empirical.formulas[0],
      worked`r = ${bias} + ${factor} \cdot (1 - ${cosTheta})^{${power}} = ${reflectance}`,
    ];
  },
});

export const mixLines = (r: number, reflected: Vec3, refracted: Vec3, mixed: Vec3): Line[] => [
  MIX,
  worked`= ${r} ${reflected} + ${1 - r} ${refracted}`,
  worked`= ${mixed}`,
];

/** `sums` are the light before the first wavelength, and after each. */
export const dispersionLines = (sums: Vec3[], { uniforms, defines }: Fragment): Line[] => [
  ...DISPERSION.formulas,
  { text: t('The steps above are for the first wavelength. Each of the others has its own n, and its own ray.') },
  tableTex(
    ['n', `\\text{${t('adds')}}`],
    times(Number(defines.BANDS), (i) => [
      `\\text{${Number(uniforms.bandIor[i]).toFixed(4)}}`,
      asColour(subtract(sums[i + 1], sums[i])),
    ]),
  ),
  worked`C_{\text{${t('refracted')}}} = ${inlineTex(sums[Number(defines.BANDS)])}`,
];
