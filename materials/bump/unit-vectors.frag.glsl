// Each texel of the normalisation cube map holds its own direction, packed into 0..1.
uniform mat4 rays;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = vec4(0.5 + 0.5 * normalize(mat3(rays) * vec3(2.0 * quadUv - 1.0, 1.0)), 1.0);
}
