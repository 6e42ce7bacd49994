// Recursive ray tracing, after Whitted (1980). GLSL has no recursion, so the rays still to follow wait on a stack.
#include "../lib/refraction.glsl"
#include "../lib/sky.glsl"
#include "hit.glsl"

uniform float lightRadius[LIGHTS];
uniform vec3 channelIor; // this sample's index of refraction for red, green and blue
uniform vec3 glassAbsorption;
uniform vec3 glassColour;
uniform float startsInGlass;

const int MAX_RAYS = 96;   // for one sample, which bounds the time that a tile can take
const float FAINT = 0.008; // a ray that carries less than this is not followed

struct Ray {
  vec3 origin;
  vec3 direction;
  vec3 weight;
  float travelled;
  bool inGlass;
};

float strongest(vec3 weight) {
  return max(weight.r, max(weight.g, weight.b));
}

#ifdef SHADOW_RAYS
// For a level's own surfaces: see lib/unblocked.glsl.
float unblocked(vec3 from, vec3 to) {
  return intersect(from, normalize(to - from), distance(from, to), true).triangle < 0 ? 1.0 : 0.0;
}
#endif

// Plain paint, with a shadow ray to one point of each light. onDisc, in the unit disc, picks the point.
vec3 litPaint(Contact contact, vec3 V, float footprint, vec2 onDisc, float weight) {
  Surface surface = contact.surface;
#ifdef OWN_SURFACE
  if (contact.optics.x == OWN) return shadeOwnSurface(surface.point, surface.normal, V, contact.layer, footprint);
#endif
#ifdef SHADOW_RAYS
  vec3 light = indirectLight(surface, V);
  for (int i = 0; i < LIGHTS; i++) {
    vec3 direct = directLight(surface, V, i);
    if (weight * strongest(direct) < 0.002) {
      light += direct; // too faint for its shadow to show
      continue;
    }
    vec3 toLight = towardLight(i, surface.point);
    vec3 u = normalize(cross(toLight, vec3(0.01, 1.0, 0.02)));
    toLight += lightRadius[i] * (onDisc.x * u + onDisc.y * normalize(cross(toLight, u)));
    // A smooth surface lies outside its flat triangles, so the ray starts a little way along the smooth normal.
    vec3 origin = leaving(contact, surface.normal) + 0.01 * surface.normal;
    float reach = lightPosition[i].w > 0.0 ? length(toLight) : MISS;
    if (intersect(origin, normalize(toLight), reach, true).triangle < 0) light += direct;
  }
  return light;
#else
  return shade(surface, V);
#endif
}

// The light along a ray. spread is the angle across its pixel.
vec3 trace(vec3 origin, vec3 direction, float spread, vec2 onDisc) {
  Ray waiting[7];
  int top = 0;
  Ray ray = Ray(origin, direction, vec3(1.0), 0.0, startsInGlass > 0.0);
  vec3 light = vec3(0.0);

  for (int count = 0; count < MAX_RAYS; count++) {
    vec3 I = ray.direction;
    Hit hit = intersect(ray.origin, I, MISS, false);
    if (hit.triangle < 0) {
      light += ray.weight * skyColour(I);
      ray.weight = vec3(0.0);
    } else {
      // On the way, water or air takes a fraction of the light and puts its own colour in its place.
      vec3 kept = exp(-hit.metres * (ray.inGlass ? glassAbsorption : vec3(haze)));
      light += ray.weight * (1.0 - kept) * (ray.inGlass ? glassColour : skyGradient(I));
      vec3 weight = ray.weight * kept;
      float travelled = ray.travelled + hit.metres;
      Contact contact = contactOf(hit, spread * travelled);

      bool entering = dot(I, contact.faceNormal) < 0.0;
      vec3 face = entering ? contact.faceNormal : -contact.faceNormal;
      vec3 N = entering ? contact.surface.normal : -contact.surface.normal;
      float reflected = 0.0, transmitted = 0.0, paint = 1.0;
      // A ray is white until it is first refracted, and of one channel from then on.
      bool white = min(weight.r, weight.b) > 0.0;
      float ior = white || weight.g > 0.0 ? channelIor.g : weight.r > 0.0 ? channelIor.r : channelIor.b;
      float eta = entering ? 1.0 / ior : ior;
      if (contact.optics.x == MIRROR) {
        reflected = contact.optics.y * mix(1.0, contact.surface.gloss, contact.optics.z);
        paint = 1.0 - reflected;
      } else if (contact.optics.x == GLASS) {
        
        if (dot(I, N) > 0.0) N = face;
        reflected = fresnelExact(-dot(I, N), eta);
        transmitted = (1.0 - reflected) * (entering ? contact.optics.y : 1.0);
        paint = 1.0 - reflected - transmitted;
      }
      if (paint > 1e-4) light += weight * paint * litPaint(contact, -I, spread * travelled, onDisc, strongest(weight) * paint);

      // A smooth normal can aim the mirror ray under its own triangle. Fold it back out.
      vec3 R = reflect(I, N);
      R -= 2.0 * min(dot(R, face), 0.0) * face;
      ray = Ray(leaving(contact, face), R, weight * reflected, travelled, contact.optics.x == GLASS ? !entering : ray.inGlass);
      if (strongest(weight) * transmitted > FAINT && top < 4) {
        // The last ray onto the stack is followed first. One that leaves the glass soon ends, so the stack stays short.
        if (!entering && strongest(ray.weight) > FAINT) waiting[top++] = ray;
        if (!entering) ray.weight = vec3(0.0);
        bool splits = white && channelIor.r != channelIor.b;
        for (int channel = 0; channel < (splits ? 3 : 1); channel++) {
          float n = splits ? channelIor[channel] : ior;
          vec3 T = refractSnell(I, N, entering ? 1.0 / n : n);
          vec3 channelMask = splits ? vec3(equal(ivec3(channel), ivec3(0, 1, 2))) : vec3(1.0);
          if (T != vec3(0.0)) waiting[top++] = Ray(leaving(contact, -face), T, weight * transmitted * channelMask, travelled, entering);
        }
      }
    }
    if (strongest(ray.weight) > FAINT) continue;
    if (top == 0) break;
    ray = waiting[--top];
  }
  return light;
}
