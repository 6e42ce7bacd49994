// Shadows from a picture of them that lies on the ground.
#define KEY_LIGHT_SHADOWS

uniform sampler2D shadowTexture;
uniform mat4 worldToTexture;

float keyLightReaching(vec3 point, vec3 normal) {
  vec2 uv = 0.5 + 0.5 * (worldToTexture * vec4(point, 1.0)).xy;
  return max(1.0 - texture(shadowTexture, uv).r, 0.0);
}
