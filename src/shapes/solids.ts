import { basis, rotationY } from '../optics/mat4';
import { lerp, TAU, times } from '../optics/scalar';
import { distance, normalize, subtract, tangents, type Vec2, type Vec3 } from '../optics/vec3';
import { moved, polygon, sheet, transformed, type Shape } from './patch';

/** An upright rectangle about the origin that faces +z. */
export const panel = (width: number, height: number): Shape =>
  polygon([
    [-width / 2, -height / 2, 0],
    [width / 2, -height / 2, 0],
    [width / 2, height / 2, 0],
    [-width / 2, height / 2, 0],
  ]);

/** A level rectangle that faces up. */
export const slab = ([x0, x1]: Vec2, [z0, z1]: Vec2, y = 0): Shape =>
  polygon([
    [x0, y, z1],
    [x1, y, z1],
    [x1, y, z0],
    [x0, y, z0],
  ]);

/** A box that stands on the origin. Its patches are the four sides, the top and the bottom. */
export function box([width, height, depth]: Vec3): Shape {
  const side = (turn: number): Shape => {
    const [across, out] = turn % 2 ? [depth, width] : [width, depth];
    return transformed(moved(panel(across, height), [0, height / 2, out / 2]), rotationY((turn * TAU) / 4));
  };
  const x = width / 2;
  const z = depth / 2;
  return [...times(4, side).flat(), ...slab([-x, x], [-z, z], height), ...slab([x, -x], [-z, z])];
}

/** Spins a smooth profile of (radius, height) points about the y axis. A rising profile faces outward. */
export function lathe(profile: Vec2[], sides: number): Shape {
  const rows = profile.length - 1;
  return sheet(sides, rows, (u, v) => {
    const row = Math.min(rows - 1, Math.floor(v * rows));
    const [radius, y] = [0, 1].map((axis) => lerp(profile[row][axis], profile[row + 1][axis], v * rows - row));
    return [radius * Math.sin(u * TAU), y, radius * Math.cos(u * TAU)];
  });
}

/** Like `lathe`, with a crease at every point of the profile. */
export const creasedLathe = (profile: Vec2[], sides: number): Shape =>
  profile.slice(1).flatMap((point, i) => lathe([profile[i], point], sides));

export const disc = (radius: number, sides: number, y = 0): Shape =>
  polygon(
    times(sides, (i) => [radius * Math.sin((i * TAU) / sides), y, radius * Math.cos((i * TAU) / sides)]),
    'level',
  );

/** A cylinder that stands on the origin, closed at the top. */
export const cylinder = (radius: number, height: number, sides = 12, topRadius = radius): Shape => [
  ...lathe(
    [
      [radius, 0],
      [topRadius, height],
    ],
    sides,
  ),
  ...(topRadius > 0 ? disc(topRadius, sides, height) : []),
];

export function rod(from: Vec3, to: Vec3, radius: number, sides = 6, endRadius = radius): Shape {
  const axis = normalize(subtract(to, from));
  const [z, x] = tangents(axis);
  return transformed(cylinder(radius, distance(from, to), sides, endRadius), basis(x, axis, z, from));
}

export const sphere = (radius: number, sides = 16, rows = sides / 2): Shape =>
  sheet(sides, rows, (u, v) => {
    const ring = radius * Math.sin(v * Math.PI);
    return [ring * Math.sin(u * TAU), -radius * Math.cos(v * Math.PI), ring * Math.cos(u * TAU)];
  });

/** A ring about the y axis. */
export const torus = (radius: number, tube: number, sides = 24, rows = 8): Shape =>
  sheet(sides, rows, (u, v) => {
    const ring = radius - tube * Math.cos(v * TAU);
    return [ring * Math.sin(u * TAU), -tube * Math.sin(v * TAU), ring * Math.cos(u * TAU)];
  });
