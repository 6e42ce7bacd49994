// CIE 1976 L*a*b* of an sRGB colour, under D65. Distance in this space is ΔE.
vec3 labOf(vec3 srgb) {
  vec3 linear = mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, srgb));
  const mat3 TO_XYZ = mat3(0.4124564, 0.2126729, 0.0193339, 0.3575761, 0.7151522, 0.1191920, 0.1804375, 0.0721750, 0.9503041);
  vec3 t = TO_XYZ * linear / vec3(0.95047, 1.0, 1.08883);
  vec3 f = mix(841.0 / 108.0 * t + 4.0 / 29.0, pow(max(t, 1e-6), vec3(1.0 / 3.0)), step(216.0 / 24389.0, t));
  return vec3(116.0 * f.y - 16.0, 500.0 * (f.x - f.y), 200.0 * (f.y - f.z));
}
