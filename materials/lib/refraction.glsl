// I is the unit direction of travel; N the unit normal that faces it.

// Snell's law, with eta = η₁/η₂. Gives the zero vector when the reflection is total.
vec3 refractSnell(vec3 I, vec3 N, float eta) {
  float k = 1.0 - eta * eta * (1.0 - dot(N, I) * dot(N, I));
  return k < 0.0 ? vec3(0.0) : eta * I - (eta * dot(N, I) + sqrt(k)) * N;
}

// T = normalize(I − cN). This c matches Snell's law at a grazing angle, and is 0.88 for water.
vec3 refractApproximate(vec3 I, vec3 N, float ior) {
  float c = sqrt(max(ior * ior - 1.0, 0.0));
  return normalize(I - c * N);
}

// Beer–Lambert: what is left of light after a distance, with the medium's own colour in place of the rest.
vec3 absorb(vec3 light, float metres, vec3 perMetre, vec3 mediumColour) {
  return mix(mediumColour, light, exp(-perMetre * metres));
}
