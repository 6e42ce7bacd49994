// The surface of a convex gem, in the gem's own space: planes, or a sphere.
#include "../lib/loops.glsl"

#ifdef FACETS
uniform vec4 facets[FACETS]; // planes, with their normals outward
#else
uniform float radius;
#endif

// Moves a point inside the gem along a ray to the surface, and returns the outward normal there.
vec3 crossGem(inout vec3 point, vec3 ray) {
#ifdef FACETS
  // The way out of a convex solid is through the nearest of the planes that the ray is heading for.
  vec4 nearest = vec4(0, 0, 1, 1e6);
  for (int i = 0; i < rolled(FACETS); i++) {
    vec4 facet = facets[i];
    float approach = dot(facet.xyz, ray);
    float t = -dot(facet, vec4(point, 1.0)) / approach;
    nearest = approach > 0.0 && t < nearest.w ? vec4(facet.xyz, t) : nearest;
  }
  point += nearest.w * ray;
  return nearest.xyz;
#else
  float b = dot(point, ray);
  point += (sqrt(max(b * b - dot(point, point) + radius * radius, 0.0)) - b) * ray;
  return normalize(point);
#endif
}
