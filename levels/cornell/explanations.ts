import { t } from '../../src/language/t';
import type { Explanation, Explanations } from '../../src/level/explanation';
import type { CornellSettings } from './options';

const tex = String.raw;
const file = 'box.frag.glsl';

const ILLUMINATIONS: Record<CornellSettings['illumination'], Explanation> = {
  direct: {
    title: t('Local illumination'),
    how: t('Each point receives light only from the lamp. Other surfaces neither block the light nor reflect it.'),
    formulas: [tex`L = \rho\,L_{\text{${t('lamp')}}}\,\frac{A \cos\theta \cos\theta_{\text{${t('lamp')}}}}{\pi d^2}`],
    fails: t('There are no shadows and no reflections. Surfaces that face away from the lamp are black.'),
    file,
    source: 'Foley, van Dam, Feiner and Hughes, Computer Graphics: Principles and Practice, 2nd edition, 1990.',
  },
  radiosity: {
    title: t('Radiosity'),
    how: t(
      'Radiosity divides the walls into patches. The form factor Fᵢⱼ is the fraction of patch i’s view that patch j fills. Here it is found by casting rays. In each iteration, every patch gathers light from all the others. The result is valid for any viewpoint.',
    ),
    formulas: [
      tex`E_i = W_i + \rho_i \sum_j F_{ij}\,E_j`,
      tex`E\text{: ${t('a patch’s light')}}`,
      tex`W\text{: ${t('its own glow')}}`,
      tex`\rho\text{: ${t('its colour')}}`,
      tex`F\text{: ${t('form factor')}}`,
    ],
    fails: t(
      'It handles only diffuse surfaces, so the two balls are ray traced afterwards. Detail smaller than a patch is lost. If an object moves, the form factors must be computed again.',
    ),
    file: 'patches.glsl',
    source:
      'Goral, Torrance, Greenberg and Battaile, “Modeling the Interaction of Light Between Diffuse Surfaces”, 1984.',
  },
  whitted: {
    title: t('Whitted ray tracing'),
    how: t(
      'A ray starts at the eye. At a mirror it is reflected, and at glass it splits into a reflected and a refracted ray. At a wall, one shadow ray goes to the lamp. The arrows show the ray tree of one pixel.',
    ),
    formulas: [tex`I = I_{\text{${t('local')}}} + r\,I(R) + (1 - r)\,I(T)`],
    fails: t(
      'Rays stop at diffuse walls, so there is no colour bleeding. The lamp is a point, so shadows are hard. Glass casts a solid shadow.',
    ),
    file,
    source: 'Whitted, “An Improved Illumination Model for Shaded Display”, 1980.',
  },
  forward: {
    title: t('Forward ray tracing'),
    how: t(
      'Rays start at the lamp and bounce at random, as real light does. They are traced on the CPU. The eye has a pupil 1.2 m wide, so that at least some rays reach it.',
    ),
    formulas: [tex`p_{\text{${t('reach')}}} \approx \frac{r^2 \cos\theta}{d^2}`],
    fails: t(
      'Almost all the rays are wasted. A real pupil would catch tens of thousands of times fewer. This is why ray tracers start at the eye.',
    ),
    file,
    source: t('{citation}, which uses the opposite name for rays from the light.', {
      citation: 'Arvo, “Backward Ray Tracing”, 1986',
    }),
  },
  path: {
    title: t('Path tracing'),
    how: t(
      'Each sample follows one random path from the eye, with a shadow ray at every wall. The average of the samples converges to the solution of the rendering equation. Here it stops after 256 samples.',
    ),
    formulas: [tex`L_o = L_e + \int_\Omega f\,L_i \cos\theta\ d\omega`],
    fails: t('Half as much noise needs four times as many samples. The caustic under the glass converges most slowly.'),
    file: 'global/path.glsl',
    source: 'Kajiya, “The Rendering Equation”, 1986.',
  },
};

const VOLUMES: Record<CornellSettings['volume'], Explanation> = {
  raycast: {
    title: t('Volume ray casting'),
    how: t(
      'Each ray steps through the volume, from front to back. At each step, the transfer function turns the density into a colour and an opacity, and the gradient gives a normal. The result C is premultiplied. Some lecture notes multiply it by α again, which is wrong.',
    ),
    formulas: [tex`C \mathrel{+}= (1 - \alpha)\,\alpha_f\,C_f \qquad \alpha \mathrel{+}= (1 - \alpha)\,\alpha_f`],
    fails: t(
      'Long steps show as rings, or as grain if each ray starts at a different depth, as here. Empty space costs as much time as full space.',
    ),
    file: 'raycast.frag.glsl',
    source: 'Levoy, “Display of Surfaces from Volume Data”, 1988.',
  },
  splat: {
    title: t('Splatting'),
    how: t(
      'Each voxel gets a colour and an opacity, and is drawn as a Gaussian spot that faces the eye. The spots are blended in sheets, from back to front.',
    ),
    formulas: [tex`w(r) = \frac{1}{2\pi\sigma^2}\,e^{-r^2 / 2\sigma^2}`],
    fails: t('Every edge is blurred. The picture jumps when the sheets change to another axis.'),
    file: 'splat.vert.glsl',
    source: 'Westover, “Footprint Evaluation for Volume Rendering”, 1990.',
  },
};

export const explanations: Explanations<CornellSettings> = {
  illumination: ({ illumination }) => ILLUMINATIONS[illumination],
  volume: ({ volume }) => VOLUMES[volume],
};
