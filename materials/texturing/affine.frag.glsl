#include "../lib/fragment.glsl"

in vec3 uvTimesW;

void main() {
#ifdef AFFINE
  vec2 uv = uvTimesW.xy / uvTimesW.z;
#else
  vec2 uv = uvs.xy;
#endif
  vec4 texel = texture(paint, vec3(uv, vertexFinish.x));
  colour = vec4(shade(surfaceOf(pointWorld, normalize(normalWorld), texel, vertexTint, vertexFinish, uvs.zw), normalize(eye - pointWorld)), 1.0);
}
