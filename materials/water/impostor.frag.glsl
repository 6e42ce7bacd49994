// Makes the picture that impostor.glsl reads. It has one layer, so what is partly transparent counts as solid.
#include "../lib/fragment.glsl"

void main() {
  colour = vec4(shade(fragmentSurface(), normalize(eye - pointWorld)), 1.0 - gl_FragCoord.z);
#ifdef ALPHA
  if (texture(paint, vec3(uvs.xy, vertexFinish.x)).a * vertexFinish.y < 0.1) discard;
#endif
  clipFragment();
}
