// The twins of materials/lib/mappings.glsl: from a direction R to a UV on a map, and back.
import { lerp, TAU } from './scalar';
import { add, along, dot, length, normalize, scale, type Vec2, type Vec3 } from './vec3';

/** The faces of a cube map in OpenGL's order, with the directions in which s and t grow on each. */
export const CUBE_FACES: { name: string; forward: Vec3; s: Vec3; t: Vec3 }[] = [
  { name: '+X', forward: [1, 0, 0], s: [0, 0, -1], t: [0, -1, 0] },
  { name: '−X', forward: [-1, 0, 0], s: [0, 0, 1], t: [0, -1, 0] },
  { name: '+Y', forward: [0, 1, 0], s: [1, 0, 0], t: [0, 0, 1] },
  { name: '−Y', forward: [0, -1, 0], s: [1, 0, 0], t: [0, 0, -1] },
  { name: '+Z', forward: [0, 0, 1], s: [1, 0, 0], t: [0, -1, 0] },
  { name: '−Z', forward: [0, 0, -1], s: [-1, 0, 0], t: [0, -1, 0] },
];

/** The largest component picks the face; the other two, divided by it, give the UV on the face. */
export function cubeLookup(R: Vec3): { face: number; uv: Vec2 } {
  const components = CUBE_FACES.map(({ forward }) => dot(R, forward));
  const largest = Math.max(...components);
  const face = components.indexOf(largest);
  const { s, t } = CUBE_FACES[face];
  return { face, uv: [(dot(R, s) / largest + 1) / 2, (dot(R, t) / largest + 1) / 2] };
}

export function cubeDirection(face: number, [u, v]: Vec2): Vec3 {
  const { forward, s, t } = CUBE_FACES[face];
  return normalize(add(forward, add(scale(s, 2 * u - 1), scale(t, 2 * v - 1))));
}

/** Blinn and Newell (1976), with z up. */
export const latLongUv = ([x, y, z]: Vec3): Vec2 => [Math.atan2(y, x) / TAU + 0.5, Math.acos(-z) / Math.PI];

export function latLongDirection([u, v]: Vec2): Vec3 {
  const phi = (u - 0.5) * TAU;
  const rho = v * Math.PI;
  return [Math.sin(rho) * Math.cos(phi), Math.sin(rho) * Math.sin(phi), -Math.cos(rho)];
}

/** Where a chrome ball, seen from far along +z, shows the direction R. */
export function sphereUv([x, y, z]: Vec3): Vec2 {
  const m = 2 * Math.hypot(x, y, z + 1);
  return [x / m + 0.5, y / m + 0.5];
}

export function sphereDirection([u, v]: Vec2): Vec3 {
  const s = 2 * u - 1;
  const t = 2 * v - 1;
  const z = Math.sqrt(Math.max(1 - s * s - t * t, 0));
  return [2 * z * s, 2 * z * t, 2 * z * z - 1];
}

/** The direction from `centre` to where a ray from inside a box meets its walls. */
export function boxProject(point: Vec3, R: Vec3, min: Vec3, max: Vec3, centre: Vec3): Vec3 {
  const t = Math.min(...R.map((r, i) => Math.max((max[i] - point[i]) / r, (min[i] - point[i]) / r)));
  return normalize(R.map((r, i) => point[i] + t * r - centre[i]) as Vec3);
}

const SECANT_STEPS = 5;

/** The twin of impostors.glsl. `distanceToward` is what the map holds, and x is measured from its centre. */
export function distanceProject(x: Vec3, R: Vec3, distanceToward: (direction: Vec3) => number): Vec3 {
  let front = { l: 0, gap: Math.min(length(x) / distanceToward(normalize(x)) - 1, -1e-3) };
  let behind: typeof front | undefined;
  let l = distanceToward(R);
  for (let i = 0; i < SECANT_STEPS; i++) {
    const point = along(x, R, l);
    const r = distanceToward(normalize(point));
    const gap = length(point) / r - 1;
    if (gap < 0) front = { l, gap };
    else behind = { l, gap };
    l = behind ? lerp(front.l, behind.l, front.gap / (front.gap - behind.gap)) : l - gap * r;
  }
  return normalize(along(x, R, l));
}
