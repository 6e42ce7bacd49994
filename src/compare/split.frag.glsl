uniform sampler2D left;
uniform sampler2D right;
uniform float divider;
in vec2 quadUv;
out vec4 colour;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  colour = quadUv.x < divider ? texelFetch(left, pixel, 0) : texelFetch(right, pixel, 0);
}
