import type { Vec3 } from './vec3';

/** A ray, with the rays that it spawns. */
export interface Ray {
  kind: 'primary' | 'reflected' | 'refracted' | 'shadow';
  origin: Vec3;
  direction: Vec3;
  /** Its share of the pixel, before any absorption. A shadow ray has the fraction of the paint that it lights. */
  weight: number;
  /** `normal` faces the ray. A shadow ray has a hit only if it is blocked. */
  hit?: { object: string; point: Vec3; normal: Vec3; etaFrom: number; etaTo: number };
  /** For a shadow ray, how far the light is; left out for a directional one. */
  reach?: number;
  children: Ray[];
}

export const childOf = (ray: Ray | undefined, kind: Ray['kind']): Ray | undefined =>
  ray?.children.find((child) => child.kind === kind);

export interface Camera {
  position: Vec3;
  target: Vec3;
}
