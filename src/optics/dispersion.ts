import { times } from './scalar';
import { add, type Vec3 } from './vec3';

export interface Medium {
  /** The index of refraction for yellow sodium light. */
  ior: number;
  /** B in Cauchy's n = A + B/λ², in µm². */
  cauchyB: number;
}

export const MEDIA = {
  vacuum: { ior: 1, cauchyB: 0 },
  air: { ior: 1.0003, cauchyB: 0 },
  water: { ior: 1.333, cauchyB: 0.00313 },
  glass: { ior: 1.5, cauchyB: 0.00422 },
  plastic: { ior: 1.5, cauchyB: 0.00422 },
  flint: { ior: 1.7845, cauchyB: 0.016 },
  diamond: { ior: 2.417, cauchyB: 0.01342 },
} satisfies Record<string, Medium>;

const SODIUM_MICRONS = 0.5893;

export const iorAt = ({ ior, cauchyB }: Medium, microns: number): number =>
  ior + cauchyB * (1 / microns ** 2 - 1 / SODIUM_MICRONS ** 2);

/** A wavelength and its fraction of each colour channel. The bands of a spectrum add up to white. */
export interface Band {
  microns: number;
  weight: Vec3;
}

/** `count` bands from violet to red. Each channel responds as a bell curve; red has a second one in the violet. */
export function spectrum(count: number): Band[] {
  const bands = times(count, (i): Band => {
    const microns = 0.41 + (0.26 * (i + 0.5)) / count;
    const bell = (centre: number, width: number): number => Math.exp(-(((microns - centre) / width) ** 2));
    return { microns, weight: [bell(0.62, 0.05) + 0.2 * bell(0.42, 0.025), bell(0.54, 0.05), bell(0.455, 0.04)] };
  });
  const total = bands.map((band) => band.weight).reduce(add);
  return bands.map(({ microns, weight }) => ({ microns, weight: weight.map((w, c) => w / total[c]) as Vec3 }));
}

export const BANDS = {
  off: [{ microns: SODIUM_MICRONS, weight: [1, 1, 1] }],
  rgb: [
    { microns: 0.62, weight: [1, 0, 0] },
    { microns: 0.54, weight: [0, 1, 0] },
    { microns: 0.455, weight: [0, 0, 1] },
  ],
  spectral: spectrum(7),
} satisfies Record<string, Band[]>;
