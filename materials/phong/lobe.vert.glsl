// The reflectance lobe: each direction of a half ball is pushed out by how much light leaves that way.
#include "phong.glsl"

uniform mat4 viewProjection;
uniform mat4 placement;
uniform vec4 terms;
uniform vec3 lobeLight;
in vec3 position;
out vec3 pointWorld;
out float specularFraction;

void main() {
  const vec3 N = vec3(0, 1, 0);
  // The mesh's pole is turned onto the mirror direction, where a sharp lobe needs its vertices.
  vec3 R = reflect(-lobeLight, N);
  vec3 V = mat3(vec3(R.y, -R.x, 0.0), R, vec3(0, 0, 1)) * position;
  float diffuse = phongLight(Phong(vec3(1), 0.0, terms.y, 0.0, 1.0), N, lobeLight, V).r;
  float specular = phongLight(Phong(vec3(1), 0.0, 0.0, terms.z, terms.w), N, lobeLight, V).r;
  specularFraction = specular / max(diffuse + specular, 1e-4);
  pointWorld = (placement * vec4(vec3(V.x, max(V.y, 0.0), V.z) * (diffuse + specular), 1.0)).xyz;
  gl_Position = viewProjection * vec4(pointWorld, 1.0);
}
