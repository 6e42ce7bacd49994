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
    title: 'Internal bounces',
    how: 'The shader knows the facets as planes, and follows the ray from one to the next. At each, a share escapes and is looked up in the map. Where k < 0 none does: the reflection is total.',
    formulas: SNELL,
    fails: 'It needs a convex solid, and stops after a few bounces. Each ray that leaves has the errors of the map.',
    file: 'gem.frag.glsl',
  },
  double: {
    title: 'Two refractions',
    how: 'The ray is bent on entry, followed to the far side, and bent again as it leaves. That is all a lens does.',
    formulas: SNELL,
    fails: 'Where k < 0 at the far side there is no second ray, and in a diamond that is true for most rays.',
    file,
  },
  single: {
    title: 'One refraction',
    how: 'The ray is bent by Snell’s law, with η = η₁/η₂, and looked up in the map as if it never left the glass.',
    formulas: SNELL,
    fails:
      'The back of the object plays no part: a ball bends each ray half as much as it should, and a diamond has no brilliance.',
    file,
  },
  approximate: {
    title: 'Approximate refraction',
    how: 'The ray is pulled toward the inward normal by a fixed amount. This c makes it right at a grazing angle.',
    formulas: APPROXIMATE,
    fails: 'It bends too much face on, and has no total reflection.',
    file: 'lib/refraction.glsl',
  },
  none: {
    title: 'No refraction',
    how: 'The ray goes straight on, which is what plain alpha blending shows.',
    formulas: [tex`T = I`],
    fails: 'Only a thin shell behaves like this.',
    file,
  },
} satisfies Record<string, Explanation>;

export const DISPERSION: Explanation = {
  title: 'Dispersion',
  how: 'The index depends on the wavelength, so the shader refracts once for each of several. Some notes say that red bends most. In glass, water and diamond it is blue.',
  formulas: [tex`n(\lambda) = A + \frac{B}{\lambda^2}`],
  fails: 'Three samples give three separate images, not a spectrum, and each sample costs a whole path.',
  file: 'gem.frag.glsl',
};

export const SNELLS_LAW: Explanation = {
  title: 'Snell’s law',
  how: 'Entering a denser medium, light bends toward the normal. Leaving it, light bends away, until at the critical angle it cannot leave at all. The bench traces its beams on the CPU, with the twin of this function.',
  formulas: [tex`\eta_1 \sin\theta_1 = \eta_2 \sin\theta_2 \qquad \theta_c = \arcsin\frac{1}{n}`],
  fails:
    'Rays leave out all that needs waves: interference, diffraction, and the light that leaks a little way past a total reflection.',
  file: 'lib/refraction.glsl',
};
