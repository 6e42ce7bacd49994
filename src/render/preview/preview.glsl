// Lays a render target out flat: a cube map as a cross, anything else as it is.
#ifdef CUBE
uniform samplerCube source;
#else
uniform sampler2D source;
#endif

// The colour at a UV in 0..1 from the bottom left. Alpha is 0 where the layout has a gap.
vec4 previewAt(vec2 uv) {
#ifdef CUBE
  // The cross is the room unfolded from inside: +X, +Z, −X and −Z in a row, with +Y above +Z and −Y below it.
  vec2 cell = min(floor(uv * vec2(4, 3)), vec2(3, 2));
  vec2 p = 2.0 * (uv * vec2(4, 3) - cell) - 1.0;
  vec3 direction = cell.x == 0.0 ? vec3(1, p.y, p.x)
                 : cell.x == 2.0 ? vec3(-1, p.y, -p.x)
                 : cell.x == 3.0 ? vec3(p.x, p.y, -1)
                 : cell.y == 2.0 ? vec3(-p.x, 1, -p.y)
                 : cell.y == 0.0 ? vec3(-p.x, -1, p.y)
                 : vec3(-p.x, p.y, 1);
  return cell.y == 1.0 || cell.x == 1.0 ? vec4(textureLod(source, direction, 0.0).rgb, 1.0) : vec4(0.0);
#else
  return vec4(textureLod(source, uv, 0.0).rgb, 1.0);
#endif
}
