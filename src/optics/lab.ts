import { srgbToLinear } from './colour';
import type { Vec3 } from './vec3';

/** CIE 1976 L*a*b* of an sRGB colour in 0..1, under D65: the twin of src/compare/lab.glsl. */
export function labOf(srgb: Vec3): Vec3 {
  const [r, g, b] = srgb.map(srgbToLinear);
  const [x, y, z] = [
    (0.4124564 * r + 0.3575761 * g + 0.1804375 * b) / 0.95047,
    0.2126729 * r + 0.7151522 * g + 0.072175 * b,
    (0.0193339 * r + 0.119192 * g + 0.9503041 * b) / 1.08883,
  ].map((t) => (t > 216 / 24389 ? Math.cbrt(t) : (841 / 108) * t + 4 / 29));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** The CIE76 ΔE*ab of each pixel of two RGBA images. */
export function differences(a: ArrayLike<number>, b: ArrayLike<number>): Float32Array {
  const labAt = (bytes: ArrayLike<number>, i: number): Vec3 =>
    labOf([bytes[i] / 255, bytes[i + 1] / 255, bytes[i + 2] / 255]);
  return new Float32Array(a.length / 4).map((_, pixel) => {
    const i = 4 * pixel;
    if (a[i] === b[i] && a[i + 1] === b[i + 1] && a[i + 2] === b[i + 2]) return 0;
    const p = labAt(a, i);
    const q = labAt(b, i);
    return Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
  });
}
