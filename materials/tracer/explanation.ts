import { t } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

export const TRACER: Explanation = {
  title: t('Ray tracing'),
  how: t(
    'Ray tracing sends a ray from the eye through each pixel, and finds the nearest triangle with a bounding volume hierarchy. From there, a shadow ray goes to each light. A mirror or glass also sends a reflected and a refracted ray, which are traced in the same way. Choose Renderer: Ray traced to run it.',
  ),
  formulas: [String.raw`C = C_{\text{${t('paint')}}} + r\,C(R) + (1 - r)\,C(T)`],
  fails: t(
    'Rays from the eye cannot find light that comes from a mirror or a lens. So the ambient light is baked, and caustics need extra rays that start from the light.',
  ),
  file: 'whitted.glsl',
  source: 'Whitted, “An Improved Illumination Model for Shaded Display”, 1980.',
};
