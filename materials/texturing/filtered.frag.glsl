// The filtering is all in the sampler. This only works out which mip level it reads, to tint it.
#include "../lib/fragment.glsl"

uniform float anisotropy;

void main() {
  colour = vec4(shade(fragmentSurface(), normalize(eye - pointWorld)), 1.0);

  // A pixel covers a long, thin patch of texels. Plain mipmapping goes by its length; anisotropic filtering takes
  // several samples along it, and so can go by its width.
  vec2 texels = uvs.xy * vec2(textureSize(paint, 0).xy);
  float a = length(dFdx(texels)), b = length(dFdy(texels));
  float level = log2(max(max(max(a, b) / anisotropy, min(a, b)), 1.0));
#ifdef MIP_TINT
  const vec3 TINTS[6] = vec3[](vec3(1), vec3(1, 0.1, 0.1), vec3(1, 0.8, 0), vec3(0.1, 1, 0.1), vec3(0.1, 0.5, 1), vec3(0.8, 0.1, 1));
  colour.rgb = (colour.rgb + 0.15) * TINTS[min(int(level + 0.5), 5)];
#endif
}
