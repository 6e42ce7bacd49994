// Squashes a thing onto the ground, along the rays of the light.
#include "../lib/placement.glsl"
#include "cut-out.vert.glsl"

uniform mat4 viewProjection;
uniform mat4 shadowMatrix; // (π·l)·Identity − l·πᵀ
uniform vec4 groundPlane;
out vec4 flattened;
out float casterHeight;

void main() {
  vec4 pointWorld = toWorld() * vec4(position, 1.0);
  casterHeight = dot(groundPlane, pointWorld);
  flattened = shadowMatrix * pointWorld;
#ifndef SHADOW_CLIP
  // w is how far the vertex is below the light. Left alone, a negative w has the GPU clip the vertex away.
  // Dividing by it loses the sign, and what is above the light lands on the ground as an anti-shadow.
  casterHeight /= abs(flattened.w); // so that it is still 0 where the caster meets the ground
  flattened /= flattened.w;
#endif
  gl_Position = viewProjection * flattened;
  passCutOut();
}
