out vec4 colour;

void main() {
#ifdef FAR
  gl_FragDepth = 1.0;
#endif
  colour = vec4(1.0);
}
