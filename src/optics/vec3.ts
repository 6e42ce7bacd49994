// Space is right-handed, with y up, in metres.

export type Vec2 = [number, number];
export type Vec3 = [number, number, number];
export type Vec4 = [number, number, number, number];

export const UP: Vec3 = [0, 1, 0];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const multiply = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];
export const scale = (a: Vec3, s: number): Vec3 => [a[0] * s, a[1] * s, a[2] * s];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));

/** The point `t` steps along `direction` from `origin`. */
export const along = (origin: Vec3, direction: Vec3, t: number): Vec3 => [
  origin[0] + direction[0] * t,
  origin[1] + direction[1] * t,
  origin[2] + direction[2] * t,
];

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The zero vector stays zero. */
export const normalize = (a: Vec3): Vec3 => scale(a, 1 / (length(a) || 1));

export const mix = (a: Vec3, b: Vec3, t: number): Vec3 => along(a, subtract(b, a), t);

/** Two unit vectors that make a right-handed basis with the unit vector `normal`. */
export function tangents(normal: Vec3): [Vec3, Vec3] {
  const tangent = normalize(cross(Math.abs(normal[1]) < 0.999 ? UP : [0, 0, -1], normal));
  return [tangent, cross(normal, tangent)];
}

/** The `index`th triple of a packed array. */
export const vec3At = (packed: ArrayLike<number>, index: number): Vec3 => [
  packed[3 * index],
  packed[3 * index + 1],
  packed[3 * index + 2],
];
