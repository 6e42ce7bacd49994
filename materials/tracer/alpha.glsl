// Transparency, which only a user's model has. ALPHA_THING is its number.
#include "../lib/loops.glsl"
#include "hit.glsl"

#ifdef ALPHA_THING
// The fraction of a ray that a surface stops. The model keeps that in the place of its gloss, which is then set right.
float takeAlpha(inout Contact contact) {
  if (contact.thing != ALPHA_THING) return 1.0;
  float alpha = min(contact.surface.gloss, 1.0);
  contact.surface.gloss = 1.0;
  return alpha;
}
#endif

// The fraction of a shadow ray that gets past everything within reach.
float lightPassing(vec3 origin, vec3 ray, float reach) {
#ifdef ALPHA_THING
  const float STEP = 3e-4; // past a surface and its back
  float passing = 1.0;
  for (int layers = 0; layers < rolled(32) && passing > 0.0; layers++) {
    Hit hit = intersect(origin, ray, reach, true);
    if (hit.triangle < 0) return passing;
    Contact contact = contactOf(hit, 0.0);
    passing *= 1.0 - takeAlpha(contact);
    origin += (hit.metres + STEP) * ray;
    reach -= hit.metres + STEP;
  }
  return 0.0;
#else
  return intersect(origin, ray, reach, true).triangle < 0 ? 1.0 : 0.0;
#endif
}
