// Covers the target with one square, at the far plane.
in vec3 position;
out vec2 quadUv; // 0..1 from the bottom left

void main() {
  quadUv = position.xy * 0.5 + 0.5;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}
