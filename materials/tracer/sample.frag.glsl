// One more ray through each pixel that is drawn. The results are added up, with their count in alpha.
#include "whitted.glsl"

uniform vec3 eye;
uniform mat4 rays;
uniform vec2 pixels;       // the size of the target
uniform vec4 samplePoint;  // where in the pixel, and where on the lights
out vec4 colour;

void main() {
  vec2 uv = (floor(gl_FragCoord.xy) + samplePoint.xy) / pixels;
  vec3 direction = normalize(mat3(rays) * vec3(2.0 * uv - 1.0, 1.0));
  float spread = 1.4 * length(rays[1].xyz) / pixels.y;

  // Each pixel starts from its own point on the lights, which turns banded penumbras into fine grain.
  vec2 shifted = fract(samplePoint.zw + gl_FragCoord.xy * mat2(0.7548777, 0.5698403, 0.3819660, 0.8284271));
  vec2 onDisc = sqrt(shifted.x) * vec2(cos(6.2831853 * shifted.y), sin(6.2831853 * shifted.y));
  colour = vec4(min(trace(eye, direction, spread, onDisc), 1000.0), 1.0);
}
