// Takes the place of any fragment shader, to tell where a fragment is.
#include "bytes.glsl"

out vec4 colour;

void main() {
  colour = bytesOf(gl_FragCoord.z);
}
