import type { Explanation } from '../../src/level/explanation';

export const TRACER: Explanation = {
  title: 'Ray tracing',
  how: 'A ray from the eye meets the real triangles, found through a tree of boxes. Each hit sends a shadow ray to every light, and a mirror or glass sends a reflected and a refracted ray, which do the same. Set Renderer to Traced to run it.',
  formulas: [String.raw`C = C_{\text{paint}} + r\,C(R) + (1 - r)\,C(T)`],
  fails:
    'Rays from the eye cannot find light that a mirror or a lens has sent. So the ambient light is the baked one, the pool’s caustics are the rasteriser’s, and the gem casts none.',
  file: 'whitted.glsl',
};
