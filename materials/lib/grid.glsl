// Reads a cubic grid, kept one z to a layer, at coordinates in 0..1. The sampler blends x and y, and this blends z.
vec4 gridAt(sampler2DArray grid, vec3 uvw) {
  float z = uvw.z * float(textureSize(grid, 0).z) - 0.5;
  return mix(textureLod(grid, vec3(uvw.xy, floor(z)), 0.0), textureLod(grid, vec3(uvw.xy, floor(z) + 1.0), 0.0), fract(z));
}
