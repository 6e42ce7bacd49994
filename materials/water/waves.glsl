uniform vec4 waves[WAVES]; // kx, kz, amplitude, phase

// The height of a sum of sine waves, and its slopes along x and z.
vec3 waveSurface(vec2 xz) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < WAVES; i++) {
    float angle = dot(waves[i].xy, xz) + waves[i].w;
    sum += waves[i].z * vec3(sin(angle), waves[i].xy * cos(angle));
  }
  return sum;
}
