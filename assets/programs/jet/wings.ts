// The flying surfaces of the left side.

import { lerp, TAU, times } from '../../../src/optics/scalar';
import { along, cross, dot, mix, normalize, subtract, type Vec3 } from '../../../src/optics/vec3';
import { loft } from '../kit/surface/loft';
import type { Surface } from '../kit/surface/shell';

/** A trapezoid, given by the leading points and the chords of its root and tip. */
export interface Planform {
  root: Vec3;
  rootChord: number;
  tip: Vec3;
  tipChord: number;
  /** The greatest thickness, as a fraction of the chord. */
  thickness: number;
}

export const WING: Planform = {
  root: [0.7, 0.2, 1.3],
  rootChord: 4.6,
  tip: [4.9, 0, -2.75],
  tipChord: 1.25,
  thickness: 0.06,
};
export const STRAKE: Planform = {
  root: [0.3, 0.2, 5],
  rootChord: 6,
  tip: [2.05, 0.136, -0.02],
  tipChord: 0.5,
  thickness: 0.045,
};
export const TAILPLANE: Planform = {
  root: [0.9, 0, -4.1],
  rootChord: 2.3,
  tip: [3.15, -0.12, -6.2],
  tipChord: 0.8,
  thickness: 0.06,
};
export const FIN: Planform = {
  root: [0.9, 0.25, -2.6],
  rootChord: 3.1,
  tip: [1.8, 2.65, -5.25],
  tipChord: 1,
  thickness: 0.055,
};
export const KEEL: Planform = {
  root: [0.85, -0.5, -3.7],
  rootChord: 1.7,
  tip: [1.15, -1.1, -4.7],
  tipChord: 0.75,
  thickness: 0.05,
};

/** Half the thickness of a symmetric NACA four-digit section of unit thickness, `x` of the way along its chord. */
const naca = (x: number): number =>
  5 * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4);

const SECTION_POINTS = 18;

export function aerofoil({ root, rootChord, tip, tipChord, thickness }: Planform): Surface {
  const up = normalize(cross([0, 0, 1], subtract(tip, root)));
  const section = (span: number): Vec3[] =>
    times(SECTION_POINTS, (i) => {
      const chord = lerp(rootChord, tipChord, span);
      const x = (1 - Math.cos((TAU * i) / SECTION_POINTS)) / 2;
      const height = (i < SECTION_POINTS / 2 ? 1 : -1) * naca(x) * thickness * chord;
      return along(along(mix(root, tip, span), [0, 0, -1], x * chord), up, height);
    });
  return loft([0, 0.35, 0.7, 1].map(section), 60);
}

/** Where a point lies on a planform: its fraction of the span and of the chord, and the metres that each spans. */
export function coordinatesOn(
  planform: Planform,
  point: Vec3,
): { span: number; chord: number; spanMetres: number; chordMetres: number } {
  const { root, rootChord, tip, tipChord } = planform;
  const outward: Vec3 = [tip[0] - root[0], tip[1] - root[1], 0];
  const span = dot(subtract(point, root), outward) / dot(outward, outward);
  const chordMetres = lerp(rootChord, tipChord, span);
  return {
    span,
    chord: (lerp(root[2], tip[2], span) - point[2]) / chordMetres,
    spanMetres: Math.hypot(...outward),
    chordMetres,
  };
}
