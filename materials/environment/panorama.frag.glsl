// Fills one face of a cube map from a lat-long photograph.
#include "../lib/mappings.glsl"

uniform sampler2D panorama;
uniform float exposure;
uniform mat4 rays;
uniform mat4 worldToMap;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec3 direction = normalize(mat3(rays) * vec3(2.0 * quadUv - 1.0, 1.0));
  vec3 light = exposure * textureLod(panorama, latLongUv(mat3(worldToMap) * direction), 0.0).rgb;
  colour = vec4(min(light, 60000.0), 1.0); // a brighter sun would overflow a half float
}
