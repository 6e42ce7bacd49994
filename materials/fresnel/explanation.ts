import { t } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
export const MIX = tex`C = r\,C_{\text{${t('reflected')}}} + (1 - r)\,C_{\text{${t('refracted')}}}`;
const file = 'lib/fresnel.glsl';

export const FRESNELS = {
  exact: {
    title: t('Fresnel equations'),
    how: t(
      'The Fresnel equations give the reflectance r: the fraction of the light that a surface reflects. It is small face on, and reaches 1 at a grazing angle. The two terms are the two polarisations, and η = η₁/η₂.',
    ),
    formulas: [
      tex`r = \frac{1}{2}\left(\frac{\eta\cos\theta_1 - \cos\theta_2}{\eta\cos\theta_1 + \cos\theta_2}\right)^2 + \frac{1}{2}\left(\frac{\cos\theta_1 - \eta\cos\theta_2}{\cos\theta_1 + \eta\cos\theta_2}\right)^2`,
    ],
    fails: t(
      'The shader treats light as unpolarised at every surface. In reality, each reflection polarises it a little.',
    ),
    file,
    source: 'Born and Wolf, Principles of Optics, 1959.',
  },
  schlick: {
    title: t('Schlick’s approximation'),
    how: t(
      'Schlick’s approximation is a cheaper form of the Fresnel equations. It starts at the exact value r₀ face on, and rises to 1 at 90° with a fifth power.',
    ),
    formulas: [tex`r = r_0 + (1 - r_0)(1 - \cos\theta)^5 \qquad r_0 = \left(\frac{\eta - 1}{\eta + 1}\right)^2`],
    fails: t(
      'Its error is largest near 85°: 0.06 for water and 0.075 for diamond. It also reflects at grazing angles when both materials are the same.',
    ),
    file,
    source: 'Schlick, “An Inexpensive BRDF Model for Physically-based Rendering”, 1994.',
  },
  empirical: {
    title: t('Empirical Fresnel term'),
    how: t(
      'This curve has three parameters that an artist chooses. I·N is −1 face on, and 0 at a grazing angle. Some lecture notes print 0 + I·N in the bracket, which is a misprint.',
    ),
    formulas: [
      tex`r = \operatorname{clamp}\left(\text{bias} + \text{scale}\,(1 + I \cdot N)^{\text{power}}\right)`,
      MIX,
    ],
    fails: t(
      'It does not use the index of refraction, so it must be tuned by hand. With bad values, it is worse than a constant.',
    ),
    file,
    source: 'Fernando and Kilgard, The Cg Tutorial, 2003, chapter 7.',
  },
  constant: {
    title: t('No Fresnel term'),
    how: t('The reflected and the refracted colour are mixed with the same weight at every angle.'),
    formulas: [MIX],
    fails: t('The surface reflects too much face on, and too little at a grazing angle.'),
    file: 'reflectance.glsl',
    source: 'Whitted, “An Improved Illumination Model for Shaded Display”, 1980.',
  },
} satisfies Record<string, Explanation>;
