// The cell that the noise exhibit works through. On the plane z = 0, the solid textures' noise is Perlin's noise in 2D.
import { fade, gradientAt, perlin } from '../../src/optics/noise';
import { times } from '../../src/optics/scalar';
import type { Vec2 } from '../../src/optics/vec3';
import type { WorkshopSettings } from './options';

export const CELL: Vec2 = [3, 8];
export const OCTAVES = 4;

export type Walk = Pick<WorkshopSettings, 'noiseStep' | 'pointX' | 'pointY'>;

export const blendOf = ({ noiseStep }: Walk): typeof fade => (noiseStep === 'linear' ? (t) => t : fade);

/** All points here are measured from the cell's corner. */
export const gradientOf = ([x, y]: Vec2): Vec2 => gradientAt([CELL[0] + x, CELL[1] + y, 0]).slice(0, 2) as Vec2;
export const noiseAt = ([x, y]: Vec2, blend = fade): number => perlin([CELL[0] + x, CELL[1] + y, 0], blend);

export const octaveAt = ([x, y]: Vec2, octave: number): number =>
  perlin([2 ** octave * (CELL[0] + x), 2 ** octave * (CELL[1] + y), 0]) / 2 ** octave;

export const cornersAround = ({
  pointX,
  pointY,
}: Walk): { corner: Vec2; gradient: Vec2; offset: Vec2; product: number }[] =>
  times(4, (i) => {
    const corner: Vec2 = [i % 2, i >> 1];
    const gradient = gradientOf(corner);
    const offset: Vec2 = [pointX - corner[0], pointY - corner[1]];
    return { corner, gradient, offset, product: gradient[0] * offset[0] + gradient[1] * offset[1] };
  });
