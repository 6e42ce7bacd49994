uniform sampler2D gui;
out vec4 colour;

void main() {
  colour = texelFetch(gui, ivec2(gl_FragCoord.xy), 0);
}
