// The twins of materials/lib/fresnel.glsl: each gives the fraction of light that is reflected.
import { clamp } from './scalar';

/** Fresnel's equations for unpolarised light, with eta = η₁/η₂. */
export function fresnelExact(cosIn: number, eta: number): number {
  const k = 1 - eta * eta * (1 - cosIn * cosIn);
  if (k <= 0) return 1;
  const cosOut = Math.sqrt(k);
  const s = (eta * cosIn - cosOut) / (eta * cosIn + cosOut);
  const p = (cosIn - eta * cosOut) / (cosIn + eta * cosOut);
  return (s * s + p * p) / 2;
}

export const fresnelAtNormal = (eta: number): number => ((eta - 1) / (eta + 1)) ** 2;

/** Schlick (1994). f0 is the fraction at normal incidence. */
export const fresnelSchlick = (cosTheta: number, f0: number): number => f0 + (1 - f0) * (1 - cosTheta) ** 5;

/** bias + scale·(1 + I·N)^power, where I·N = −cos θ. */
export const fresnelEmpirical = (cosTheta: number, bias: number, scale: number, power: number): number =>
  clamp(bias + scale * (1 - cosTheta) ** power);
