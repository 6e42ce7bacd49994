// Where in its pixel, on the lights and in the spectrum each sample lies.
import { modulo } from './scalar';

/**
 * x, y and wavelength, in tenths from the middle of each. The first five are a lattice, and so are all ten. Opposite
 * points are two apart, so that the even and the odd samples each cancel a gradient.
 */
const LATTICE = [
  [0, 0, 0], [2, 4, 2], [4, -2, 4], [-2, -4, -2], [-4, 2, -4],
  [3, 1, -3], [-1, 3, 1], [-3, -1, 3], [1, -3, -1], [-4.8, -4.8, -4.8],
]; // prettier-ignore
/** Each further ten are the same, moved on by this. */
const STRIDE = [1.4, 2.4, 0.53];

export interface Sample {
  /** x and y in the pixel, and two numbers that pick a point on each light. */
  point: number[];
  /** How far through each channel's wavelengths it is, in 0..1. */
  wavelength: number;
}

/** Another seed gives the same lattice, mirrored and on other points of the lights. */
export function sampleAt(index: number, seed = 0): Sample {
  const lap = Math.floor(index / LATTICE.length);
  const [x, y, wavelength] = LATTICE[index % LATTICE.length].map((tenths, axis) =>
    modulo(0.5 + (tenths + lap * STRIDE[axis]) / 10, 1),
  );
  return {
    point: [seed % 2 ? 1 - x : x, y, (y + 0.37 * seed) % 1, (x + 0.61 * seed) % 1],
    wavelength: seed % 2 ? 1 - wavelength : wavelength,
  };
}
