uniform sampler2D source;
uniform float weight;
out vec4 colour;

void main() {
  colour = weight * texelFetch(source, ivec2(gl_FragCoord.xy), 0);
}
