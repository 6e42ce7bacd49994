import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { modulo, smoothstep, times } from '../../../src/optics/scalar';
import { mix } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { letters } from '../kit/letters';
import { flatColour, masonry, pattern, plaster, ridges } from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const daub = plaster();

export const painted = (hex: number, gloss = 0.3): Surface => ({ tile: daub, metres: 3, tint: rgb(hex), gloss });

const stripes = pattern((u, v) =>
  mix(rgb(0x16161a), rgb(0xf4c020), smoothstep(0.48, 0.52, Math.abs(2 * modulo(2 * (u + v), 1) - 1))),
);

/** The front of a computer rack: trays with small lights. */
const trays = drawOver(
  flatColour(rgb(0x0c0e12)),
  times(12, (row) => {
    const lights = times(
      5,
      (i) =>
        `<rect x="${12 + 7 * i}" y="${6.6 + 7.7 * row}" width="3.4" height="1.6" fill="${['#40ff90', '#40c8ff', '#ffb030', '#203040'][Math.floor(4 * hash(row, i))]}"/>`,
    );
    return `<rect x="6" y="${4 + 7.7 * row}" width="88" height="6.6" fill="#262c36"/><path d="M56 ${7.3 + 7.7 * row}H88" stroke="#0c0e12" stroke-width="3" stroke-dasharray="2 2"/>${lights.join('')}`;
  }).join(''),
);

/** A screen with a curve that converges. */
const plot = drawOver(
  flatColour(rgb(0x08203c)),
  `<path d="M10 10V88H94" fill="none" stroke="#88b8e0" stroke-width="1.5"/>` +
    ['#ff6050', '#50e080', '#ffffff']
      .map(
        (ink, k) =>
          `<polyline fill="none" stroke="${ink}" stroke-width="2.5" points="${times(12, (i) => `${10 + 7.5 * i},${88 - (38 + 15 * k) * (1 - 0.55 ** i)}`).join(' ')}"/>`,
      )
      .join(''),
);

export const surfaces = {
  floor: { tile: masonry(2, 2, 0), metres: 2, tint: rgb(0x8894a4), gloss: 0.5, detail: 1.2 },
  wall: { tile: masonry(2, 1, 0), metres: 3.5, tint: rgb(0xa8b8c8), detail: 0.7 },
  ceiling: { tile: ridges(10, 1), metres: 4, tint: rgb(0x707c8c), detail: 0.3 },
  plywood: { ...painted(0xc09c6c, 0), detail: 0.6 },
  steel: painted(0x39424e, 0.5),
  white: painted(0xe4e8ec),
  hazard: { tile: stripes, metres: 0.8 },
  rack: { tile: await trays, emission: 1.3, gloss: 0.4 },
  screen: { tile: await plot, emission: 1.6, detail: 0.3 },
  name: {
    tile: await drawOver(
      flatColour(rgb(0x14284c)),
      letters('LUSTRO', { at: [50, 50], size: [10, 52], colour: '#9fdcff' }),
    ),
    emission: 1.4,
    detail: 0.3,
  },
  tube: { ...painted(0xc8e4ff), emission: 6, detail: 0, ghost: true },
  ring: { ...painted(0x30c8ff), emission: 4, detail: 0, ghost: true },
} satisfies Record<string, Surface>;
