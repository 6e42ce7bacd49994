import { t } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
export const SNELL = [
  tex`k = 1 - \eta^2\left(1 - (N \cdot I)^2\right)`,
  tex`T = \eta\,I - \left(\eta\,(N \cdot I) + \sqrt{k}\right) N`,
];
export const APPROXIMATE = [tex`T = \operatorname{normalize}(I - c\,N) \qquad c = \sqrt{n^2 - 1}`];
const file = 'gem/paths.glsl';

export const REFRACTIONS = {
  bounces: {
    title: t('Internal reflection'),
    example: 'gem',
    how: t(
      'The shader stores the facets as planes, and follows the ray from one facet to the next. At each facet, some light leaves and is looked up in the environment map. Where k < 0, no light leaves: this is total internal reflection.',
    ),
    formulas: SNELL,
    fails: t(
      'The gem must be convex, and the ray stops after a few bounces. Each ray that leaves has the errors of the environment map.',
    ),
    file: 'gem/bounces.glsl',
    source: 'Guy and Soler, “Graphics Gems Revisited: Fast and Physically-Based Rendering of Gemstones”, 2004.',
  },
  double: {
    title: t('Two refractions'),
    example: 'gem',
    how: t(
      'The ray is refracted as it enters, followed to the far side, and refracted again as it leaves. This is enough for a lens, such as a glass ball.',
    ),
    formulas: SNELL,
    fails: t('Where k < 0 at the far side, the ray cannot leave. In a diamond, this is true for most rays.'),
    file,
    source: 'Wyman, “An Approximate Image-Space Approach for Interactive Refraction”, 2005.',
  },
  single: {
    title: t('One refraction'),
    example: 'gem',
    how: t(
      'The ray is refracted once by Snell’s law, with η = η₁/η₂. Its new direction is looked up in the environment map.',
    ),
    formulas: SNELL,
    fails: t(
      'The back of the object is ignored. A ball bends each ray only half as much as it should, and a diamond does not sparkle.',
    ),
    file,
    source: 'Fernando and Kilgard, The Cg Tutorial, 2003, chapter 7.',
  },
  approximate: {
    title: t('Approximate refraction'),
    example: 'gem',
    how: t(
      'This is cheaper than Snell’s law: the ray is pulled toward the inward normal by a fixed amount c. This value of c makes it exact at a grazing angle.',
    ),
    formulas: APPROXIMATE,
    fails: t('It bends the ray too much face on. It has no total internal reflection.'),
    file: 'lib/refraction.glsl',
    source: 'Oliveira, “Refractive Texture Mapping, Part Two”, Gamasutra, 2000.',
  },
  none: {
    title: t('No refraction'),
    how: t('The ray goes straight through the object, as with alpha blending.'),
    formulas: [tex`T = I`],
    fails: t('It is correct only for very thin objects, such as a soap bubble.'),
    file,
    source: 'Porter and Duff, “Compositing Digital Images”, 1984.',
  },
} satisfies Record<string, Explanation>;

export const DISPERSION: Explanation = {
  title: t('Dispersion'),
  example: 'gem',
  how: t(
    'The index of refraction depends on the wavelength λ, as in Cauchy’s equation below. The shader refracts one ray for each wavelength. In glass, water and diamond, blue bends the most, although some lecture notes say red.',
  ),
  formulas: [tex`n(\lambda) = A + \frac{B}{\lambda^2}`],
  fails: t(
    'Three wavelengths give three separate images instead of a spectrum. Each wavelength costs a whole ray path.',
  ),
  file: 'gem.frag.glsl',
  source: 'Fernando and Kilgard, The Cg Tutorial, 2003, chapter 7.',
};

export const SNELLS_LAW: Explanation = {
  title: t('Snell’s law'),
  how: t(
    'When light enters a denser material, it bends toward the normal. When it leaves, it bends away from the normal. Beyond the critical angle θc, it cannot leave at all. Read the angles on the bench, whose beams are traced on the CPU.',
  ),
  formulas: [tex`\eta_1 \sin\theta_1 = \eta_2 \sin\theta_2`, tex`\theta_c = \arcsin\frac{\eta_2}{\eta_1}`],
  fails: t('Rays cannot show wave effects, such as interference and diffraction.'),
  file: 'lib/refraction.glsl',
  source: 'Born and Wolf, Principles of Optics, 1959.',
};
