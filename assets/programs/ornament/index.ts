// The paint and gloss map of the simple subjects: the sphere, torus, plate and gems.
import { join } from 'node:path';
import { rgb } from '../../../src/optics/colour';
import { modulo, smoothstep } from '../../../src/optics/scalar';
import { mix } from '../../../src/optics/vec3';
import { colourTile, dataTile, writeTiles } from '../kit/image';

/** 1 on the crests of a pattern of overlapping waves, and 0 between them. */
function crest(u: number, v: number): number {
  const x = 8 * u;
  const y = 16 * v;
  const fromCentres = [2, 1, 0].map((below) => {
    const row = Math.floor(y) + below;
    return Math.hypot(modulo(x + row / 2, 1) - 0.5, (row - y) / 3.4);
  });
  const radius = fromCentres.find((each) => each < 0.58) ?? 0;
  return smoothstep(-0.25, 0.25, Math.sin(radius * 27));
}

/** 1 on a band around the middle. */
const band = (v: number): number => 1 - smoothstep(0.085, 0.089, Math.abs(v - 0.5));

export async function build(folder: string): Promise<void> {
  const paint = colourTile(512, (u, v) => mix(mix(rgb(0x1d3f8f), rgb(0xb8202a), band(v)), rgb(0xd8b468), crest(u, v)));
  const gloss = dataTile(512, (u, v) => mix([1, 1, 1], [0, 0, 0], band(v) * (1 - crest(u, v))));
  await writeTiles(join(folder, 'ornament-paint.webp'), [paint], 70);
  await writeTiles(join(folder, 'ornament-gloss.webp'), [gloss], 70);
}
