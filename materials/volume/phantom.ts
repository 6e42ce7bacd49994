import { clamp, smoothstep, times } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';

/** The density in 0..1 of a made-up scan of a head, at a position in 0..1. The face is toward +z. */
export function densityAt([px, py, pz]: Vec3): number {
  const x = Math.abs(px - 0.5);
  const y = py - 0.5;
  const z = pz - 0.5;
  const blob = ([cx, cy, cz]: Vec3, [rx, ry, rz]: Vec3): number => {
    const outside = (Math.hypot((x - cx) / rx, (y - cy) / ry, (z - cz) / rz) - 1) * Math.min(rx, ry, rz);
    return smoothstep(0.022, -0.022, outside);
  };
  const flesh = Math.max(
    blob([0, 0.1, -0.02], [0.34, 0.36, 0.41]),
    blob([0, -0.15, 0.1], [0.26, 0.3, 0.28]),
    blob([0, -0.06, 0.38], [0.06, 0.1, 0.08]),
    blob([0.34, 0, -0.02], [0.04, 0.09, 0.06]),
  );
  const skull = Math.max(
    blob([0, 0.11, -0.02], [0.28, 0.29, 0.35]),
    blob([0, -0.17, 0.13], [0.18, 0.21, 0.19]),
    blob([0.17, -0.08, 0.19], [0.08, 0.06, 0.1]),
  );
  const hollows = Math.max(
    blob([0.115, 0.02, 0.3], [0.085, 0.08, 0.15]),
    blob([0, -0.11, 0.32], [0.04, 0.06, 0.11]),
    blob([0, -0.25, 0.27], [0.17, 0.022, 0.16]),
  );
  const teeth = 0.2 * blob([0, -0.25, 0.22], [0.15, 0.07, 0.11]);
  return clamp(0.3 * flesh + (0.5 + teeth) * skull * (1 - hollows));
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
