import { aboutAxis, type Quaternion } from './quaternion';
import { dot, normalize, subtract, tangents, cross, type Vec3, type Vec4 } from './vec3';

/** Sixteen numbers, column by column, as in GLSL and glTF. It acts on column vectors. */
export type Mat4 = number[];

/** The matrix whose entries `entry` gives. */
export function matrixOf(entry: (row: number, column: number) => number): Mat4 {
  const m: Mat4 = [];
  for (let i = 0; i < 16; i++) m.push(entry(i & 3, i >> 2));
  return m;
}

export const IDENTITY: Mat4 = matrixOf((row, column) => (row === column ? 1 : 0));

/** The product of the matrices: the last one acts first. */
export const product = (...matrices: Mat4[]): Mat4 =>
  matrices.reduce((a, b) =>
    matrixOf((r, c) => a[r] * b[4 * c] + a[r + 4] * b[4 * c + 1] + a[r + 8] * b[4 * c + 2] + a[r + 12] * b[4 * c + 3]),
  );

/** The matrix that carries the three axes and the origin to the given ones. */
export const basis = (x: Vec3, y: Vec3, z: Vec3, origin: Vec3): Mat4 => [...x, 0, ...y, 0, ...z, 0, ...origin, 1];

export const translation = (offset: Vec3): Mat4 => basis([1, 0, 0], [0, 1, 0], [0, 0, 1], offset);

export function scaling(factor: number | Vec3): Mat4 {
  const [x, y, z] = typeof factor === 'number' ? [factor, factor, factor] : factor;
  return basis([x, 0, 0], [0, y, 0], [0, 0, z], [0, 0, 0]);
}

/** A rotation followed by a translation. */
export function rigid([x, y, z, w]: Quaternion, offset: Vec3 = [0, 0, 0]): Mat4 {
  return basis(
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)],
    offset,
  );
}

export const rotationX = (angleRadians: number): Mat4 => rigid(aboutAxis([1, 0, 0], angleRadians));
export const rotationY = (angleRadians: number): Mat4 => rigid(aboutAxis([0, 1, 0], angleRadians));
export const rotationZ = (angleRadians: number): Mat4 => rigid(aboutAxis([0, 0, 1], angleRadians));

export const transform = (m: Mat4, [x, y, z, w]: Vec4): Vec4 => [
  m[0] * x + m[4] * y + m[8] * z + m[12] * w,
  m[1] * x + m[5] * y + m[9] * z + m[13] * w,
  m[2] * x + m[6] * y + m[10] * z + m[14] * w,
  m[3] * x + m[7] * y + m[11] * z + m[15] * w,
];

export function transformPoint(m: Mat4, point: Vec3): Vec3 {
  const [x, y, z, w] = transform(m, [point[0], point[1], point[2], 1]);
  return [x / w, y / w, z / w];
}

export function transformDirection(m: Mat4, direction: Vec3): Vec3 {
  const [x, y, z] = transform(m, [direction[0], direction[1], direction[2], 0]);
  return [x, y, z];
}

export const originOf = (m: Mat4): Vec3 => [m[12], m[13], m[14]];

export const transpose = (m: Mat4): Mat4 => matrixOf((row, column) => m[4 * row + column]);

/** Gauss–Jordan elimination with partial pivoting. */
export function inverse(m: Mat4): Mat4 {
  const rows = [0, 1, 2, 3].map((r) => [m[r], m[r + 4], m[r + 8], m[r + 12], ...IDENTITY.slice(4 * r, 4 * r + 4)]);
  for (let c = 0; c < 4; c++) {
    for (let r = c + 1; r < 4; r++) {
      if (Math.abs(rows[r][c]) > Math.abs(rows[c][c])) [rows[r], rows[c]] = [rows[c], rows[r]];
    }
    const pivot = rows[c].map((value) => value / rows[c][c]);
    for (let r = 0; r < 4; r++) rows[r] = r === c ? pivot : rows[r].map((value, i) => value - rows[r][c] * pivot[i]);
  }
  return matrixOf((row, column) => rows[row][4 + column]);
}

/** World to camera space, where the camera looks along −z. Without `up`, the horizon is level. */
export function lookAt(eye: Vec3, target: Vec3, up?: Vec3): Mat4 {
  const z = normalize(subtract(eye, target));
  const x = up ? normalize(cross(up, z)) : tangents(z)[0];
  const y = cross(z, x);
  return basis([x[0], y[0], z[0]], [x[1], y[1], z[1]], [x[2], y[2], z[2]], [-dot(x, eye), -dot(y, eye), -dot(z, eye)]);
}

export function perspective(verticalRadians: number, aspect: number, near: number, far: number): Mat4 {
  const f = 1 / Math.tan(verticalRadians / 2);
  const depth = near - far;
  return [f / aspect, 0, 0, 0, 0, f, 0, 0, 0, 0, (far + near) / depth, -1, 0, 0, (2 * far * near) / depth, 0];
}

export function orthographic(halfWidth: number, halfHeight: number, near: number, far: number): Mat4 {
  const depth = near - far;
  return basis([1 / halfWidth, 0, 0], [0, 1 / halfHeight, 0], [0, 0, 2 / depth], [0, 0, (far + near) / depth]);
}
