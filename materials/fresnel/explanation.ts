import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const MIX = tex`C = r\,C_{\text{reflected}} + (1 - r)\,C_{\text{refracted}}`;
const file = 'lib/fresnel.glsl';

export const FRESNELS = {
  exact: {
    title: 'Fresnel’s equations',
    how: 'The share that is reflected follows from Maxwell’s equations, once for each polarisation. With η = η₁/η₂:',
    formulas: [
      tex`r = \frac{1}{2}\left(\frac{\eta\cos\theta_1 - \cos\theta_2}{\eta\cos\theta_1 + \cos\theta_2}\right)^2 + \frac{1}{2}\left(\frac{\cos\theta_1 - \eta\cos\theta_2}{\cos\theta_1 + \eta\cos\theta_2}\right)^2`,
    ],
    fails: 'It treats light as unpolarised at every boundary, though each reflection polarises it a little.',
    file,
  },
  schlick: {
    title: 'Schlick’s approximation',
    how: 'A fifth power joins the exact value face on to total reflection at 90°.',
    formulas: [tex`r = r_0 + (1 - r_0)(1 - \cos\theta)^5 \qquad r_0 = \left(\frac{\eta - 1}{\eta + 1}\right)^2`],
    fails:
      'It strays most near 85°, by 0.06 for water and 0.075 for diamond. And it still reflects at the rim when both media are the same.',
    file,
  },
  empirical: {
    title: 'Empirical Fresnel term',
    how: 'A curve with three knobs. I·N is −1 face on and 0 at a grazing angle. Some notes print 0 + I·N in the bracket, which is a misprint.',
    formulas: [
      tex`r = \operatorname{clamp}\left(\text{bias} + \text{scale}\,(1 + I \cdot N)^{\text{power}}\right)`,
      MIX,
    ],
    fails: 'It knows nothing of the medium, and has to be tuned by eye. Badly tuned, it is worse than a constant.',
    file,
  },
  constant: {
    title: 'No Fresnel term',
    how: 'The two colours are mixed in one proportion at every angle.',
    formulas: [MIX],
    fails: 'It reflects too much face on, and too little at the rim.',
    file: 'reflectance.glsl',
  },
} satisfies Record<string, Explanation>;
