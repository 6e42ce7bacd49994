// The rounded parts of the jet. Those that come in pairs are made on the left, +x.

import { lerp, TAU, times } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { loft, spline } from '../kit/surface/loft';
import type { Surface } from '../kit/surface/shell';

/** A cross-section. `squareness` is the exponent of a superellipse: 2 is round, and more is boxy. */
type Frame = [z: number, x: number, y: number, halfWidth: number, halfHeight: number, squareness: number];

/** The points of a frame, starting from the top. */
function ring([z, x, y, halfWidth, halfHeight, squareness]: Frame, sides: number): Vec3[] {
  return times(sides, (i) => {
    const sin = Math.sin((TAU * i) / sides);
    const cos = Math.cos((TAU * i) / sides);
    const radius = (Math.abs(sin) ** squareness + Math.abs(cos) ** squareness) ** (-1 / squareness);
    return [x + halfWidth * radius * sin, y + halfHeight * radius * cos, z];
  });
}

const faired = (frames: Frame[], steps: number, sides: number): Vec3[][] =>
  times(steps + 1, (i) => ring(spline(frames, i / steps), sides));

const FUSELAGE: Frame[] = [
  [7, 0, -0.24, 0.012, 0.012, 2],
  [6.3, 0, -0.19, 0.235, 0.215, 2],
  [5.3, 0, -0.1, 0.45, 0.41, 2],
  [4, 0, 0, 0.6, 0.56, 2.1],
  [2.4, 0, 0.05, 0.7, 0.65, 2.3],
  [0.6, 0, 0.06, 0.92, 0.66, 2.3],
  [-1.4, 0, 0.03, 1.08, 0.6, 2.3],
  [-3.4, 0, 0, 1, 0.5, 2.3],
  [-5.2, 0, -0.02, 0.66, 0.33, 2.2],
  [-6.6, 0, -0.04, 0.1, 0.06, 2],
];

const CANOPY: Frame[] = [
  [5.05, 0, 0.22, 0.05, 0.05, 2],
  [4.45, 0, 0.33, 0.33, 0.38, 2],
  [3.6, 0, 0.44, 0.44, 0.63, 2],
  [2.6, 0, 0.48, 0.45, 0.65, 2],
  [1.4, 0, 0.46, 0.42, 0.52, 2],
  [-0.6, 0, 0.4, 0.36, 0.42, 2],
  [-2.8, 0, 0.3, 0.26, 0.33, 2],
  [-4.8, 0, 0.2, 0.06, 0.1, 2],
];

export const fuselage = (): Surface => loft(faired(FUSELAGE, 27, 24));

/** The bubble of glass and the spine that fairs it into the back. */
export const canopy = (): Surface => loft(faired(CANOPY, 21, 16));

export const NOZZLE = { x: 0.6, y: -0.06, z: -6.9, radius: 0.4 };
export const INTAKE = { x: 1.03, y: -0.27, z: 1.9 };

const NACELLE: Frame[] = [
  [INTAKE.z, INTAKE.x, INTAKE.y, 0.38, 0.41, 4.5],
  [0.4, 1.02, -0.29, 0.46, 0.46, 4],
  [-1.8, 0.88, -0.15, 0.56, 0.6, 3],
  [-4, 0.68, -0.07, 0.6, 0.6, 2.3],
  [-5.9, NOZZLE.x, NOZZLE.y, 0.55, 0.55, 2],
];

/** How far the intake's upper lip juts ahead of its middle, for each metre of height. */
export const INTAKE_RAKE = 0.8;

/** An engine's duct, from the back of its hollow mouth to the nozzle. */
export function nacelle(): Surface {
  const mouth: Frame[] = [
    [INTAKE.z - 0.7, INTAKE.x + 0.04, INTAKE.y, 0.24, 0.3, 4],
    [INTAKE.z, INTAKE.x, INTAKE.y, 0.335, 0.365, 4.5],
  ];
  const rings = [...mouth.map((frame) => ring(frame, 28)), ...faired(NACELLE, 10, 28)];
  const raked = ([x, y, z]: Vec3): Vec3 => [x, y, z + INTAKE_RAKE * (y - INTAKE.y) * Math.max(0, z / INTAKE.z)];
  return loft(rings.map((points) => points.map(raked)));
}

/** A surface of revolution about a line along z, from pairs of z and radius. */
const turned = (x: number, y: number, sides: number, profile: number[][]): Surface =>
  loft(profile.map(([z, radius]) => ring([z, x, y, radius, radius, 2], sides)));

export const nozzle = (): Surface =>
  turned(NOZZLE.x, NOZZLE.y, 20, [
    [-5.8, 0.51],
    [-6.25, 0.53],
    [NOZZLE.z, NOZZLE.radius + 0.03],
    [NOZZLE.z, NOZZLE.radius],
    [lerp(NOZZLE.z, -5.8, 0.25), 0.34],
  ]);

/** The rail along the wing's tip. */
export const rail = (): Surface =>
  turned(4.91, 0, 8, [
    [-1.2, 0.01],
    [-1.4, 0.06],
    [-1.75, 0.095],
    [-3.95, 0.095],
    [-4.2, 0.05],
  ]);
