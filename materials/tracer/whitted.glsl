// Recursive ray tracing, after Whitted (1980). GLSL has no recursion, so the rays still to follow wait on a stack.
#include "../caustics/lookup.glsl"
#include "../lib/loops.glsl"
#include "../lib/refraction.glsl"
#include "../lib/sky.glsl"
#include "alpha.glsl"
#include "hit.glsl"
#include "rough.glsl"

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
  return lightPassing(from, normalize(to - from), distance(from, to));
}
#endif

// How much of a shadow ray reaches one point of a light. onDisc, in the unit disc, picks the point.
float seesLight(Contact contact, int light, vec2 onDisc) {
  vec3 toLight = towardLight(light, contact.surface.point);
  vec3 u = normalize(cross(toLight, vec3(0.01, 1.0, 0.02)));
  toLight += lightRadius[light] * (onDisc.x * u + onDisc.y * normalize(cross(toLight, u)));
  // A smooth surface lies outside its flat triangles, so the ray starts a little way along the smooth normal.
  vec3 origin = leaving(contact, contact.surface.normal) + 0.01 * contact.surface.normal;
  float reach = lightPosition[light].w > 0.0 ? length(toLight) : MISS;
  return lightPassing(origin, normalize(toLight), reach);
}

// The local term: plain paint, with a shadow ray to each light.
vec3 litPaint(Contact contact, vec3 V, float footprint, vec2 onDisc, float weight) {
  Surface surface = contact.surface;
#ifdef OWN_SURFACE
  if (contact.optics.x == OWN) return shadeOwnSurface(surface.point, surface.normal, V, contact.layer, footprint);
#endif
#ifdef CAUSTICS
  surface.ambient += causticLight(surface.point, surface.normal);
#endif
#ifdef SHADOW_RAYS
  vec3 light = indirectLight(surface, V);
  for (int i = 0; i < rolled(LIGHTS); i++) {
    vec3 direct = directLight(surface, V, i);
    bool tooFaintForShadow = weight * strongest(direct) < 0.002;
    if (!tooFaintForShadow) direct *= seesLight(contact, i, onDisc);
    light += direct;
  }
  return light;
#else
  return shade(surface, V);
#endif
}

// Moves a ray on. Water or air absorbs some of its light, and returns its own colour in exchange.
vec3 crossMedium(inout Ray ray, float metres) {
  vec3 kept = exp(-metres * (ray.inGlass ? glassAbsorption : vec3(haze)));
  vec3 scattered = ray.weight * (1.0 - kept) * (ray.inGlass ? glassColour : skyGradient(ray.direction));
  ray.weight *= kept;
  ray.travelled += metres;
  return scattered;
}

// A ray is white until it is first refracted, and of one channel from then on.
bool isWhite(Ray ray) {
  return min(ray.weight.r, ray.weight.b) > 0.0;
}

float iorFor(Ray ray) {
  return isWhite(ray) || ray.weight.g > 0.0 ? channelIor.g : ray.weight.r > 0.0 ? channelIor.r : channelIor.b;
}

// How a surface divides a ray's light. What is neither reflected nor transmitted lights the paint.
struct Boundary {
  bool entering;
  vec3 face; // the triangle's normal, on the ray's side
  vec3 N;    // the smooth normal, on the ray's side
  float reflectance;
  float transmittance;
};

Boundary boundaryAt(Contact contact, Ray ray) {
  bool entering = dot(ray.direction, contact.faceNormal) < 0.0;
  float side = entering ? 1.0 : -1.0;
  Boundary boundary = Boundary(entering, side * contact.faceNormal, side * contact.surface.normal, 0.0, 0.0);
  if (contact.optics.x == MIRROR) {
    boundary.reflectance = contact.optics.y * mix(1.0, contact.surface.gloss, contact.optics.z);
  } else if (contact.optics.x == GLASS) {
    if (dot(ray.direction, boundary.N) > 0.0) boundary.N = boundary.face;
    float ior = iorFor(ray);
    boundary.reflectance = fresnelExact(-dot(ray.direction, boundary.N), entering ? 1.0 / ior : ior);
    boundary.transmittance = (1.0 - boundary.reflectance) * (entering ? contact.optics.y : 1.0);
  }
  return boundary;
}

Ray reflectedRay(Ray ray, Contact contact, Boundary boundary) {
  vec3 R = reflect(ray.direction, boundary.N);
#ifdef ROUGH_THING
  if (contact.thing == ROUGH_THING) R = roughReflection(ray.direction, boundary.N);
#endif
  // A smooth normal can aim the mirror ray under its own triangle. Fold it back out.
  R -= 2.0 * min(dot(R, boundary.face), 0.0) * boundary.face;
  bool inGlass = contact.optics.x == GLASS ? !boundary.entering : ray.inGlass;
  return Ray(leaving(contact, boundary.face), R, ray.weight * boundary.reflectance, ray.travelled, inGlass);
}

const int MAX_WAITING = 7;
Ray waitingRays[MAX_WAITING];
int waitingCount;

void pushRay(Ray ray) {
  if (strongest(ray.weight) > FAINT && waitingCount < MAX_WAITING) waitingRays[waitingCount++] = ray;
}

// One refracted ray. Where the medium disperses a white ray, one for each channel.
void pushRefractedRays(Ray ray, Contact contact, Boundary boundary) {
  bool disperses = isWhite(ray) && channelIor.r != channelIor.b;
  for (int channel = 0; channel < (disperses ? 3 : 1); channel++) {
    float ior = disperses ? channelIor[channel] : iorFor(ray);
    vec3 T = refractSnell(ray.direction, boundary.N, boundary.entering ? 1.0 / ior : ior);
    vec3 channels = disperses ? vec3(equal(ivec3(channel), ivec3(0, 1, 2))) : vec3(1.0);
    vec3 weight = ray.weight * boundary.transmittance * channels;
    if (T != vec3(0.0)) pushRay(Ray(leaving(contact, -boundary.face), T, weight, ray.travelled, boundary.entering));
  }
}

#ifdef GLASS_FACETS
uniform vec4 glassFacets[GLASS_FACETS]; // planes, with their normals outward

// Inside convex glass a ray can meet only the facets, so it needs no tree of boxes. This takes it through its total
// reflections and out. What is reflected where it leaves goes on the stack.
vec3 leaveConvexGlass(inout Ray ray) {
  vec3 light = vec3(0.0);
  for (int bounce = 0; bounce < rolled(32) && ray.inGlass; bounce++) {
    vec4 nearest = vec4(0, 0, 1, MISS);
    for (int i = 0; i < rolled(GLASS_FACETS); i++) {
      vec4 facet = glassFacets[i];
      float approach = dot(facet.xyz, ray.direction);
      float metres = -dot(facet, vec4(ray.origin, 1.0)) / approach;
      nearest = approach > 0.0 && metres < nearest.w ? vec4(facet.xyz, metres) : nearest;
    }
    vec3 I = ray.direction, N = -nearest.xyz, point = ray.origin + nearest.w * I;
    light += crossMedium(ray, nearest.w);
    float reflectance = fresnelExact(-dot(I, N), iorFor(ray));
    Ray reflected = Ray(point, reflect(I, N), ray.weight * reflectance, ray.travelled, true);
    if (reflectance == 1.0) {
      ray = reflected;
    } else {
      pushRay(reflected);
      ray = Ray(point - 3e-4 * N, refractSnell(I, N, iorFor(ray)), ray.weight - reflected.weight, ray.travelled, false);
    }
  }
  return light;
}
#endif

// Whitted's sum at one hit: I = local + r·I(R) + t·I(T). Returns the first term, and leaves the other two on the stack.
vec3 followRay(Ray ray, float spread, vec2 onDisc) {
  Hit hit = intersect(ray.origin, ray.direction, MISS, false);
  if (hit.triangle < 0) return ray.weight * skyColour(ray.direction);

  vec3 light = crossMedium(ray, hit.metres);
  float footprint = spread * ray.travelled;
  Contact contact = contactOf(hit, footprint);
#ifdef ALPHA_THING
  float alpha = takeAlpha(contact);
  pushRay(Ray(leaving(contact, ray.direction), ray.direction, ray.weight * (1.0 - alpha), ray.travelled, ray.inGlass));
  ray.weight *= alpha;
#endif
  Boundary boundary = boundaryAt(contact, ray);

  float local = 1.0 - boundary.reflectance - boundary.transmittance;
  if (local > 1e-4) light += ray.weight * local * litPaint(contact, -ray.direction, footprint, onDisc, strongest(ray.weight) * local);

  // The last ray onto the stack is followed first. The one outside the glass soon ends, so the stack stays short.
  bool hasRoom = waitingCount + 4 <= MAX_WAITING;
  Ray reflected = reflectedRay(ray, contact, boundary);
  if (!boundary.entering) pushRay(reflected);
  if (hasRoom && boundary.transmittance > 0.0) pushRefractedRays(ray, contact, boundary);
  if (boundary.entering) pushRay(reflected);
  return light;
}

// The light along a ray. spread is the angle across its pixel.
vec3 trace(vec3 origin, vec3 direction, float spread, vec2 onDisc) {
  waitingCount = 0;
  pushRay(Ray(origin, direction, vec3(1.0), 0.0, startsInGlass > 0.0));
  vec3 light = vec3(0.0);
  for (int count = 0; count < rolled(MAX_RAYS) && waitingCount > 0; count++) {
    Ray ray = waitingRays[--waitingCount];
#ifdef GLASS_FACETS
    if (ray.inGlass) light += leaveConvexGlass(ray);
#endif
    light += followRay(ray, spread, onDisc);
  }
  return light;
}
