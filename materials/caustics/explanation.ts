import { t, tIn } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;

export const GEM_CAUSTICS: Explanation = {
  title: t('Caustics from a gem'),
  how: t(
    'A ray from the eye ends on the floor, and its shadow ray goes straight to the lamp. It cannot find light that the gem has bent. So rays are sent the other way: from the lamp, through the facets, into the room. Each adds a small spot to a map where it lands. Each wavelength lands in its own place.',
  ),
  formulas: [
    tex`E(x) = \sum_i \Phi_i\,k(x - x_i) \qquad \Phi_i = \Phi_0\,(1 - F_{\text{${tIn('ray', 'in')}}})\,F_1 \cdots F_n\,(1 - F_{\text{${tIn('ray', 'out')}}})`,
  ],
  fails: t(
    'It needs thousands of rays for each lamp and each wavelength, and the spots blur the edges. A map of distances only guesses where a ray lands. With RGB dispersion, a rainbow breaks into three spots.',
  ),
  file: 'caustics/photons.frag.glsl',
  source:
    'Arvo, “Backward Ray Tracing”, 1986; Szirmay-Kalos, Aszódi, Lazányi and Premecz, “Approximate Ray-Tracing on the GPU with Distance Impostors”, 2005.',
  steps: [
    { title: t('Send rays from the lamp'), pass: 'send-rays-from-the-lamp' },
    { title: t('Splat them into a map'), pass: 'splat-the-rays' },
    { title: t('Add the map’s light'), pass: 'draw-the-world' },
  ],
};
