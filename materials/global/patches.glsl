// The radiosity of a point, from the patches that the worker solved for. Alpha is 0 for a patch that is buried.
uniform sampler2D patches;

vec4 patchAt(int wall, vec2 cell) {
  int side = textureSize(patches, 0).x;
  return texelFetch(patches, clamp(ivec2(floor(cell)), 0, side - 1) + ivec2(0, wall * side), 0);
}

vec3 radiosityAt(int wall, vec2 uv) {
  vec2 cell = uv * float(textureSize(patches, 0).x);
  vec2 t = fract(cell - 0.5);
  vec4 blend = mix(mix(patchAt(wall, cell - 0.5), patchAt(wall, cell + vec2(0.5, -0.5)), t.x),
                   mix(patchAt(wall, cell + vec2(-0.5, 0.5)), patchAt(wall, cell + 0.5), t.x), t.y);
#ifndef INTERPOLATE
  if (patchAt(wall, cell).a > 0.0) return patchAt(wall, cell).rgb;
#endif
  return blend.rgb / max(blend.a, 1e-3);
}
