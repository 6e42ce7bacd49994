#include "../../lib/babylon/mesh.glsl"

uniform vec3 centre;
uniform vec3 stretch;
varying vec3 pointWorld;
varying vec3 normalWorld;
varying vec3 pointGem;
varying mat3 toGem;

void main() {
  poseVertex();
  pointWorld = (toWorld * vec4(posedPosition, 1.0)).xyz;
  normalWorld = posedNormal;
  pointGem = (posedPosition - centre) * stretch;
  toGem = matrixCompMult(mat3(stretch, stretch, stretch), inverse(mat3(toWorld)));
  project(vec4(pointWorld, 1.0));
}
