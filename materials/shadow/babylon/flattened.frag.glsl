#include "../../lib/babylon/output.glsl"

uniform float darkness;
varying float casterHeight;
#ifdef CUT_OUT
uniform sampler2D cutOut;
uniform vec4 alphaWeights;
uniform float alphaCutOff;
varying vec2 cutOutUv;
#endif

void main() {
#ifdef CUT_OUT
  if (dot(texture2D(cutOut, cutOutUv), alphaWeights) < alphaCutOff) discard; // light passes through a hole
#endif
  if (casterHeight < 0.0) discard; // what is under the ground casts nothing on it
  vec3 black = finish(vec3(0.0)).rgb; // as it looks through the fog
#ifdef IMAGEPROCESSINGPOSTPROCESS
  gl_FragColor = vec4(black, 1.0 - pow(max(1.0 - darkness, 1e-6), 2.2)); // the picture is still linear
#else
  gl_FragColor = vec4(black, darkness);
#endif
}
