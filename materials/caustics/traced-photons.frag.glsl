// The ray tracer's caustics, after Arvo (1986): a ray from the lamp meets the true triangles of the gem and the room.
#include "../lib/loops.glsl"
#include "../lib/refraction.glsl"
#include "../tracer/hit.glsl"
#include "beam.glsl"

uniform float bandIor[BANDS];
out vec4 colour;

// The beam starts this far along, clear of the lamp's own bulb.
const float PAST_THE_LAMP = 0.5;

vec4 follow(Photon photon) {
  vec3 ray = photon.direction, origin = lamp + PAST_THE_LAMP * ray;
  float power = photon.power;
  for (int bounce = 0, exits = 0; bounce < rolled(24); bounce++) {
    Hit hit = intersect(origin, ray, MISS, false);
    if (hit.triangle < 0) break;
    Contact contact = contactOf(hit, 0.0);
    if (contact.optics.x != GLASS) return vec4(contact.surface.point, bounce > 0 ? power : 0.0);

    bool entering = dot(ray, contact.faceNormal) < 0.0;
    vec3 face = entering ? contact.faceNormal : -contact.faceNormal;
    vec3 N = entering ? contact.surface.normal : -contact.surface.normal;
    if (dot(ray, N) > 0.0) N = face;
    float eta = entering ? 1.0 / bandIor[photon.band] : bandIor[photon.band];
    float reflected = fresnelExact(-dot(ray, N), eta);

    // The ray stays in the gem until its own exit comes. If it meets the gem again after that, it goes through.
    bool reflects = reflected == 1.0 || (exits <= photon.exit && entering == (exits == photon.exit));
    if (reflected < 1.0) exits++;
    power *= reflects ? reflected : (1.0 - reflected) * (entering ? contact.optics.y : 1.0);
    ray = reflects ? reflect(ray, N) : refractSnell(ray, N, eta);
    origin = leaving(contact, reflects ? face : -face);
  }
  return vec4(0.0);
}

void main() {
  colour = follow(photonOfTexel());
}
