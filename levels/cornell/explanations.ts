import type { Explanation, Explanations } from '../../src/level/explanation';
import type { CornellSettings } from './options';

const tex = String.raw;
const file = 'box.frag.glsl';

const ILLUMINATIONS: Record<CornellSettings['illumination'], Explanation> = {
  direct: {
    title: 'Direct light',
    how: 'Each point is lit by the lamp as if nothing else existed.',
    formulas: [tex`L = \rho\,L_{\text{lamp}}\,\frac{A \cos\theta \cos\theta_{\text{lamp}}}{\pi d^2}`],
    fails: 'There are no shadows and no reflections, and whatever faces away from the lamp is black.',
    file,
  },
  radiosity: {
    title: 'Radiosity',
    how: 'The walls are cut into patches. The form factor Fᵢⱼ is the share of patch i’s view that patch j fills, found here by casting rays in a worker. Each iteration lets every patch gather from all the others. The answer holds for any viewpoint.',
    formulas: [tex`E_i = W_i + \rho_i \sum_j F_{ij}\,E_j`],
    fails:
      'Only matt surfaces have patches, so the balls are ray-traced onto the result. Detail finer than a patch is lost, and anything that moves needs new form factors.',
    file: 'patches.glsl',
  },
  whitted: {
    title: 'Whitted ray tracing',
    how: 'A ray from the eye splits at each mirror or glass, and at a wall sends one shadow ray to the lamp. The arrows show the tree of one ray.',
    formulas: [tex`I = I_{\text{local}} + r\,I(R) + (1 - r)\,I(T)`],
    fails: 'A matt wall ends the tree, so no colour bleeds. The lamp is a point, and glass casts a solid shadow.',
    file,
  },
  forward: {
    title: 'Forward ray tracing',
    how: 'Rays leave the lamp and bounce at random, as light does. They are traced on the CPU, and the eye is given a pupil 1.2 m wide so that any reach it at all.',
    formulas: [tex`p_{\text{reach}} \approx \frac{r^2 \cos\theta}{d^2}`],
    fails:
      'Nearly all the work is wasted: a real pupil would catch tens of thousands of times fewer. That is why ray tracers start at the eye.',
    file,
  },
  path: {
    title: 'Path tracing',
    how: 'Each sample follows one random path from the eye, with a shadow ray at every wall. Their mean converges to the solution of the rendering equation, and stops here at 256.',
    formulas: [tex`L_o = L_e + \int_\Omega f\,L_i \cos\theta\ d\omega`],
    fails: 'Halving the noise takes four times the samples, and the caustic under the glass is slowest of all.',
    file: 'global/path.glsl',
  },
};

const VOLUMES: Record<CornellSettings['volume'], Explanation> = {
  raycast: {
    title: 'Volume ray casting',
    how: 'Each step reads a density, gives it a colour and an opacity, shades it by the gradient, and adds it behind what is already there. C is then premultiplied: some notes multiply it by α again, which is wrong.',
    formulas: [tex`C \mathrel{+}= (1 - \alpha)\,\alpha_f\,C_f \qquad \alpha \mathrel{+}= (1 - \alpha)\,\alpha_f`],
    fails: 'Steps that are too long show as contour lines, and empty space costs as much as full.',
    file: 'raycast.frag.glsl',
  },
  splat: {
    title: 'Splatting',
    how: 'Each voxel is classified once and drawn as a Gaussian that faces the eye. They are blended in sheets, from the back to the front.',
    formulas: [tex`w(r) = \frac{1}{2\pi\sigma^2}\,e^{-r^2 / 2\sigma^2}`],
    fails: 'Classifying before blending blurs every edge, and the picture jumps when the sheets change axis.',
    file: 'splat.vert.glsl',
  },
};

export const explanations: Explanations<CornellSettings> = {
  illumination: ({ illumination }) => ILLUMINATIONS[illumination],
  volume: ({ volume }) => VOLUMES[volume],
};
