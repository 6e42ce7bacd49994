// The fraction of light that a boundary reflects. eta = η₁/η₂, and cosIn is the cosine of the angle of incidence.

// Fresnel's equations: the mean of the two polarisations.
float fresnelExact(float cosIn, float eta) {
  float k = 1.0 - eta * eta * (1.0 - cosIn * cosIn);
  if (k <= 0.0) return 1.0; // total internal reflection
  float cosOut = sqrt(k);
  float s = (eta * cosIn - cosOut) / (eta * cosIn + cosOut);
  float p = (cosIn - eta * cosOut) / (cosIn + eta * cosOut);
  return 0.5 * (s * s + p * p);
}

float fresnelAtNormal(float eta) {
  return (eta - 1.0) * (eta - 1.0) / ((eta + 1.0) * (eta + 1.0));
}

// Schlick (1994). f0 is the fraction at normal incidence.
float fresnelSchlick(float cosTheta, float f0) {
  float x = 1.0 - cosTheta;
  return f0 + (1.0 - f0) * x * x * x * x * x;
}

// bias + scale·(1 + I·N)^power, where I·N = −cos θ.
float fresnelEmpirical(float cosTheta, float bias, float scale, float power) {
  return clamp(bias + scale * pow(max(1.0 - cosTheta, 1e-6), power), 0.0, 1.0);
}
