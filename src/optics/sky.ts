import { add, dot, mix, scale, type Vec3 } from './vec3';

export interface Sky {
  zenith: Vec3;
  horizon: Vec3;
  /** The haze around the sun. */
  glow: Vec3;
  sunDirection: Vec3;
  sunDisc: Vec3;
  /** Of the disc, in radians. By default it is 0.04: far larger than life, so that it shows in a small map. */
  sunRadius?: number;
  cloudColour: Vec3;
  /** 0 is clear, 1 overcast. */
  cloudCover: number;
  /** The fraction of light that each metre of air replaces with the sky's. */
  haze: number;
}

/** The sky without its clouds and sun: the twin of materials/lib/sky.glsl. */
export function skyGradient({ zenith, horizon, glow, sunDirection }: Sky, direction: Vec3): Vec3 {
  const height = 1 - (1 - Math.max(direction[1], 0)) ** 4;
  const nearSun = Math.max(dot(direction, sunDirection), 0) ** 8;
  return add(mix(horizon, zenith, height), scale(glow, nearSun));
}
