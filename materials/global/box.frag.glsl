// The inside of the Cornell box, under each kind of illumination.
#include "../lib/fragment.glsl"
#include "../lib/loops.glsl"
#include "patches.glsl"
#include "room.glsl"

uniform samplerCube outside;
uniform sampler2D traced;
uniform int rayDepth;

vec3 wallLight(RoomHit hit) {
  if (hit.what == LAMP) return lampRadiance;
#if defined(ILLUMINATION_RADIOSITY)
  return radiosityAt(hit.what, wallCoordinate(hit.what, hit.point));
#elif defined(ILLUMINATION_WHITTED)
  // One shadow ray to the middle of the lamp, and a constant in place of all the bounced light.
  return wallReflectance[hit.what] * (lampLight(hit.point, hit.normal, vec2(0.5), true) + 0.12);
#else
  return wallReflectance[hit.what] * lampLight(hit.point, hit.normal, vec2(0.5), false);
#endif
}

// Whitted's ray tree: a ball spawns a reflected and a refracted ray, until the depth runs out.
vec3 rayTree(vec3 origin, vec3 ray, int depth) {
  vec4 waitingOrigin[8], waitingRay[8]; // with the weight, and the depth that is left
  int top = 0;
  float weight = 1.0;
  vec3 light = vec3(0.0);
  for (int count = 0; count < rolled(24); count++) {
    RoomHit hit = hitRoom(origin, ray);
    if (hit.what >= MIRROR_BALL && depth > 0) {
      vec3 refracted;
      float reflected = splitAtBall(hit, ray, refracted);
      origin = hit.point;
      depth--;
      if (reflected < 1.0 && weight * reflected > 0.003 && top < 8) {
        waitingOrigin[top] = vec4(origin, weight * reflected);
        waitingRay[top++] = vec4(reflect(ray, hit.normal), depth);
      }
      weight *= reflected < 1.0 ? 1.0 - reflected : 1.0;
      ray = reflected < 1.0 ? refracted : reflect(ray, hit.normal);
      continue;
    }
    if (hit.what == NOTHING) light += weight * textureLod(outside, ray, 0.0).rgb;
    else if (hit.what <= LAMP) light += weight * wallLight(hit);
    if (top == 0) break;
    top--;
    origin = waitingOrigin[top].xyz;
    weight = waitingOrigin[top].w;
    ray = waitingRay[top].xyz;
    depth = int(waitingRay[top].w);
  }
  return light;
}

void main() {
  vec3 N = normalize(normalWorld), I = normalize(pointWorld - eye);
  RoomHit hit = RoomHit(0.0, int(round(vertexFinish.x)), pointWorld, N);
  vec3 light = vec3(0.0);
#if defined(ILLUMINATION_PATH)
  light = texelFetch(traced, ivec2(gl_FragCoord.xy), 0).rgb;
#elif defined(ILLUMINATION_FORWARD)
  light = hit.what < LAMP ? 0.012 * wallReflectance[hit.what] * (1.5 + N.y) : vec3(0.004); // just enough to find the way by
#elif defined(ILLUMINATION_DIRECT)
  // Local lighting knows no other surface, so a ball can only be shiny plastic.
  vec3 R = reflect(normalize(pointWorld - (lampFrame * vec4(0.5, 0.5, 0, 1)).xyz), N);
  light = hit.what <= LAMP ? wallLight(hit) : lampLight(pointWorld, N, vec2(0.5), false) * (0.4 + 6.0 * pow(max(dot(R, -I), 1e-6), 60.0));
#else
  light = hit.what <= LAMP ? wallLight(hit) : rayTree(eye, I, rayDepth);
#endif
  colour = vec4(light, 1.0);
}
