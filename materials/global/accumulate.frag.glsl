// Adds a few more paths to each pixel's running mean.
#include "path.glsl"

uniform sampler2D previous;
uniform samplerCube outside;
uniform vec3 eye;
uniform mat4 rays;
uniform int paths;
out vec4 colour;

void main() {
  seedRandom();
  vec3 sum = vec3(0.0);
  for (int i = 0; i < paths; i++) {
    vec2 uv = (floor(gl_FragCoord.xy) + vec2(random(), random())) / vec2(textureSize(previous, 0));
    vec4 escaped;
    sum += pathLight(eye, normalize(mat3(rays) * vec3(2.0 * uv - 1.0, 1.0)), rayDepth, escaped);
    if (escaped.w > 0.0) sum += textureLod(outside, escaped.xyz, 0.0).rgb;
  }
  vec3 before = sampleIndex > 0.0 ? sampleIndex * texelFetch(previous, ivec2(gl_FragCoord.xy), 0).rgb : vec3(0.0);
  colour = vec4((before + sum) / (sampleIndex + float(paths)), 1.0);
}
