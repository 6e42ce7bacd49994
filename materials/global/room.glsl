// A room of matt rectangles, a mirror ball and a glass ball. The last rectangle is the lamp.
#include "../lib/fresnel.glsl"
#include "../lib/refraction.glsl"

uniform vec4 wallPlane[WALLS];
uniform vec4 wallS[WALLS]; // with a point, these give its UV on the wall, in 0..1
uniform vec4 wallT[WALLS];
uniform vec3 wallReflectance[WALLS];
uniform vec4 roomBalls[2]; // centre and radius: the mirror, then the glass
uniform float glassIor;
uniform mat4 lampFrame;    // from (s, t, 0) to the world
uniform vec3 lampRadiance;

const int NOTHING = -1, LAMP = WALLS - 1, MIRROR_BALL = WALLS, GLASS_BALL = WALLS + 1;

struct RoomHit {
  float metres;
  int what;
  vec3 point;
  vec3 normal; // outward
};

vec2 wallCoordinate(int wall, vec3 point) {
  return vec2(dot(wallS[wall], vec4(point, 1.0)), dot(wallT[wall], vec4(point, 1.0)));
}

RoomHit hitRoom(vec3 origin, vec3 ray) {
  vec4 nearest = vec4(0, 1, 0, 1e6);
  int what = NOTHING;
  for (int i = 0; i < WALLS; i++) {
    float approach = dot(wallPlane[i].xyz, ray);
    float t = -dot(wallPlane[i], vec4(origin, 1.0)) / approach;
    vec2 fromMiddle = abs(wallCoordinate(i, origin + t * ray) - 0.5);
    bool met = approach < 0.0 && t > 0.0 && t < nearest.w && max(fromMiddle.x, fromMiddle.y) <= 0.50001;
    nearest = met ? vec4(wallPlane[i].xyz, t) : nearest;
    what = met ? i : what;
  }
  for (int i = 0; i < 2; i++) {
    vec3 offset = origin - roomBalls[i].xyz;
    float b = dot(offset, ray);
    float discriminant = b * b - dot(offset, offset) + roomBalls[i].w * roomBalls[i].w;
    float root = sqrt(max(discriminant, 0.0));
    float t = -b - root > 1e-3 ? -b - root : root - b;
    bool met = discriminant > 0.0 && t > 1e-3 && t < nearest.w;
    nearest = met ? vec4((offset + t * ray) / roomBalls[i].w, t) : nearest;
    what = met ? WALLS + i : what;
  }
  return RoomHit(nearest.w, what, origin + nearest.w * ray, normalize(nearest.xyz));
}

// The light that a white surface gives off because of one point of the lamp, as if the whole lamp were there.
vec3 lampLight(vec3 point, vec3 N, vec2 onLamp, bool shadows) {
  vec3 toLamp = (lampFrame * vec4(onLamp, 0.0, 1.0)).xyz - point;
  vec3 L = normalize(toLamp);
  float area = length(cross(lampFrame[0].xyz, lampFrame[1].xyz));
  float formFactor = area * max(dot(N, L), 0.0) * max(-dot(wallPlane[LAMP].xyz, L), 0.0) / (3.14159265 * dot(toLamp, toLamp));
  if (shadows && formFactor > 0.0 && hitRoom(point + 1e-3 * N, L).what != LAMP) return vec3(0.0);
  return lampRadiance * formFactor;
}

// The fraction of a ray that a ball reflects, and the direction of the rest.
float splitAtBall(RoomHit hit, vec3 ray, out vec3 refracted) {
  bool entering = dot(ray, hit.normal) < 0.0;
  vec3 N = entering ? hit.normal : -hit.normal;
  float eta = entering ? 1.0 / glassIor : glassIor;
  refracted = refractSnell(ray, N, eta);
  return hit.what == MIRROR_BALL ? 1.0 : fresnelExact(-dot(ray, N), eta);
}
