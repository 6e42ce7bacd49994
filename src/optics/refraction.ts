// The twins of materials/lib/refraction.glsl. I is the unit direction of travel; N the unit normal that faces it.
import { along, dot, normalize, scale, type Vec3 } from './vec3';

export const reflect = (I: Vec3, N: Vec3): Vec3 => along(I, N, -2 * dot(N, I));

/** Snell's law, with eta = η₁/η₂. There is no ray when the reflection is total. */
export function refractSnell(I: Vec3, N: Vec3, eta: number): Vec3 | null {
  const k = 1 - eta * eta * (1 - dot(N, I) ** 2);
  return k < 0 ? null : along(scale(I, eta), N, -(eta * dot(N, I) + Math.sqrt(k)));
}

/** Pulls the ray toward the inward normal, by the amount that matches Snell's law at a grazing angle. */
export const refractApproximate = (I: Vec3, N: Vec3, ior: number): Vec3 =>
  normalize(along(I, N, -Math.sqrt(Math.max(ior * ior - 1, 0))));

/** The angle from the normal, in radians, beyond which no light leaves a medium for a vacuum. */
export const criticalAngle = (ior: number): number => Math.asin(1 / ior);
