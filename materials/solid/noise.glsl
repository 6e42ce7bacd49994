#include "../lib/hash.glsl"

// 6t⁵ − 15t⁴ + 10t³. It is quintic, not cubic: both of its first derivatives are zero at each end.
vec3 fade(vec3 t) {
  return t * t * t * (t * (6.0 * t - 15.0) + 10.0);
}

// Perlin (1985, 2002): a gradient at each lattice point, dotted with the offset from it. It is zero on the lattice.
float perlin(vec3 point) {
  float sum = 0.0;
  for (int corner = 0; corner < 8; corner++) {
    ivec3 lattice = ivec3(floor(point)) + (ivec3(corner) >> ivec3(0, 1, 2) & 1);
    uint bits = scramble(uint(lattice.x) + scramble(uint(lattice.y) + scramble(uint(lattice.z + 1))));
    vec3 gradient = vec3(uvec3(bits) >> uvec3(0, 10, 20) & 1023u) / 511.5 - 1.0;
    vec3 offset = point - vec3(lattice);
    vec3 weight = fade(1.0 - abs(offset));
    sum += weight.x * weight.y * weight.z * dot(gradient, offset);
  }
  return sum;
}

// Each octave doubles the frequency and halves the amplitude. Turbulence sums the absolute values.
float octavesOf(vec3 point, int octaves, bool turbulent) {
  float sum = 0.0;
  for (int i = 0; i < octaves; i++) {
    float frequency = float(1 << i);
    float noise = perlin(frequency * point);
    sum += (turbulent ? abs(noise) : noise) / frequency;
  }
  return sum;
}
