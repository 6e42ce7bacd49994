// The mean of each pixel's samples, or the coarse picture where it has none yet.
uniform sampler2D even;
uniform sampler2D odd;
uniform sampler2D coarse;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec4 sum = texelFetch(even, ivec2(gl_FragCoord.xy), 0) + texelFetch(odd, ivec2(gl_FragCoord.xy), 0);
  colour = vec4(sum.a > 0.0 ? sum.rgb / sum.a : texture(coarse, quadUv).rgb, 1.0);
}
