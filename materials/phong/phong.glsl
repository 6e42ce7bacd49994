// Phong's (1975) model: I = ka·Ia + Σ f_att·Ii·(kd·max(N·L, 0) + ks·max(R·V, 0)ⁿ).
struct Phong {
  vec3 colour;
  float ambient;
  float diffuse;
  float specular;
  float shininess;
};

// What one light of strength 1 adds. L points to the light and V to the eye.
vec3 phongLight(Phong material, vec3 N, vec3 L, vec3 V) {
  if (dot(N, L) <= 0.0) return vec3(0.0);
  vec3 R = 2.0 * dot(N, L) * N - L;
  return material.diffuse * dot(N, L) * material.colour + material.specular * pow(max(dot(R, V), 1e-6), material.shininess);
}

vec3 phongAmbient(Phong material) {
  return material.ambient * material.colour;
}
