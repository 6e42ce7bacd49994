import type { Vec3 } from './vec3';

/** The sRGB transfer function of IEC 61966-2-1, and its inverse. */
export const linearToSrgb = (x: number): number => (x <= 0.0031308 ? 12.92 * x : 1.055 * x ** (1 / 2.4) - 0.055);
export const srgbToLinear = (x: number): number => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);

/** The linear light of a colour written as 0xRRGGBB in sRGB, times `strength`. */
export const rgb = (hex: number, strength = 1): Vec3 =>
  [16, 8, 0].map((shift) => strength * srgbToLinear(((hex >> shift) & 255) / 255)) as Vec3;
