// A coarse model that borrows the normals of a dense one. They are stored in the model's own space.
#include "../lib/fragment.glsl"
#include "stone.glsl"

uniform sampler2DArray denseNormals;
uniform mat4 placement;

void main() {
  vec3 N = normalize(mat3(placement) * (2.0 * texture(denseNormals, vec3(uvs.xy, 0.0)).rgb - 1.0));
  colour = vec4(stoneColour(pointWorld, N, normalize(eye - pointWorld)), 1.0);
}
