import { clamp, smoothstep, times } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';

const TOOTH_RADIANS = 0.48;

/** The density in 0..1 of a made-up scan of a head, at a position in 0..1. The face is toward +z. */
export function densityAt([px, py, pz]: Vec3): number {
  const x = Math.abs(px - 0.5);
  const y = py - 0.5;
  const z = pz - 0.5;
  const blob = ([cx, cy, cz]: Vec3, [rx, ry, rz]: Vec3, edge = 0.022): number => {
    const outside = (Math.hypot((x - cx) / rx, (y - cy) / ry, (z - cz) / rz) - 1) * Math.min(rx, ry, rz);
    return smoothstep(edge, -edge, outside);
  };
  const SOFT = 0.045;
  const head = Math.max(
    blob([0, 0.1, -0.02], [0.35, 0.36, 0.42], SOFT),
    blob([0, -0.14, 0.1], [0.29, 0.32, 0.3], SOFT),
  );
  const flesh = Math.max(
    head * (1 - blob([0.12, 0.02, 0.43], [0.09, 0.05, 0.08], SOFT)),
    blob([0.115, 0.01, 0.32], [0.06, 0.045, 0.06]), // eye
    blob([0, -0.07, 0.39], [0.055, 0.09, 0.075]), // nose
    blob([0, -0.21, 0.35], [0.1, 0.028, 0.065]), // lips
    blob([0, -0.262, 0.335], [0.09, 0.028, 0.065]),
    blob([0.34, 0, -0.02], [0.045, 0.09, 0.06]), // ear
  );
  const cranium = blob([0, 0.11, -0.02], [0.28, 0.29, 0.35]);
  const face = Math.max(blob([0, -0.07, 0.17], [0.18, 0.14, 0.15]), blob([0.155, -0.065, 0.13], [0.075, 0.055, 0.16]));
  const jaw = Math.max(
    blob([0, -0.325, 0.19], [0.11, 0.055, 0.11]),
    blob([0.1, -0.29, 0.11], [0.05, 0.05, 0.13]),
    blob([0.145, -0.19, 0.04], [0.035, 0.13, 0.07]),
  );
  const orbitsAndNose = Math.max(
    blob([0.11, 0.015, 0.3], [0.08, 0.07, 0.13]),
    blob([0, -0.105, 0.32], [Math.max(0.005 - 0.3 * y, 0.01), 0.055, 0.09]),
  );
  const brain = blob([0, 0.15, -0.05], [0.2, 0.18, 0.24]);
  const bone = Math.max(cranium, face, jaw) * (1 - orbitsAndNose) * (1 - 0.8 * brain);
  // The teeth stand in two rows on an arch. Only the nearest of each row matters.
  const angle = TOOTH_RADIANS * (Math.min(Math.floor(Math.atan2(x, z - 0.17) / TOOTH_RADIANS), 3) + 0.5);
  const tooth = (height: number): number =>
    blob([0.115 * Math.sin(angle), height, 0.17 + 0.12 * Math.cos(angle)], [0.024, 0.046, 0.024]);
  const teeth = Math.max(tooth(-0.19), tooth(-0.275));
  return clamp(0.3 * flesh + Math.max(0.5 * bone, 0.9 * teeth));
}

/** Density and its gradient on a cubic grid, as bytes. */
export function phantom(side: number): Uint8Array {
  const cellOf = (i: number): Vec3 => [i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2)];
  const densities = Float32Array.from({ length: side ** 3 }, (_, i) =>
    densityAt(cellOf(i).map((cell) => (cell + 0.5) / side) as Vec3),
  );
  const bytes = new Uint8Array(4 * densities.length);
  densities.forEach((density, i) => {
    const gradient = times(3, (axis) => (densities[i + side ** axis] ?? 0) - (densities[i - side ** axis] ?? 0));
    bytes.set(
      [density, ...gradient.map((slope) => clamp(0.5 + slope))].map((value) => Math.round(255 * value)),
      4 * i,
    );
  });
  return bytes;
}
