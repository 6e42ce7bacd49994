import { rgb } from '../../../src/optics/colour';
import { times } from '../../../src/optics/scalar';
import { mix, scale, type Vec3 } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { fractal } from '../kit/noise';
import { flatColour, marble, pattern, plaster, withinCell, wood } from '../kit/patterns';
import type { Surface } from '../kit/scenery';
import { fromAbove, fromTheSide } from './drawings';

const veined = marble();
const daub = plaster();
const white = flatColour([1, 1, 1]);

const stone = (hex: number, gloss = 0.45): Surface => ({ tile: veined, metres: 2.2, tint: rgb(hex), gloss });
const painted = (hex: number, gloss = 0): Surface => ({ tile: daub, metres: 2.5, tint: rgb(hex), gloss });

/** Sunken squares with a gilt rosette. */
const coffer = drawOver(
  pattern((u, v) => scale(rgb(0xeef2f8), 0.85 + 0.15 * fractal(u, v, 4, 4, 2))),
  `<path d="M10 10H90L79 21H21Z" fill="#7c8494"/><path d="M10 90H90L79 79H21Z" fill="#ffffff"/>
   <path d="M10 10L21 21V79L10 90ZM90 10L79 21V79L90 90Z" fill="#bcc4d2"/><rect x="21" y="21" width="58" height="58" fill="#1e3f6e"/>
   ${times(8, (i) => `<path transform="rotate(${45 * i} 50 50)" d="M50 50L45 40L50 ${i % 2 ? 34 : 28}L55 40Z" fill="#e9bb52"/>`).join('')}`,
);

/** A Greek key. */
const frieze = drawOver(
  flatColour(rgb(0x12303c)),
  `<path d="M0 8H100M0 92H100M0 76H80V26H26V58H56V42M80 76H100" fill="none" stroke="#e2b350" stroke-width="7"/>`,
);

/** Panes between dark bars, paler toward the top. */
const panes = pattern((u, v) =>
  mix(rgb(0x0a0c10), mix([1, 1, 1], rgb(0xa6c8ff), v), withinCell(3 * u, 0.08) * withinCell(5 * v, 0.06)),
);

export const surfaces = {
  white: stone(0xf2f4f8),
  grey: stone(0xccd0d8),
  black: stone(0x23262e, 0.6),
  green: stone(0x1f6258, 0.6),
  red: stone(0x9a3a30, 0.6),
  ochre: stone(0xdcae62, 0.6),
  wall: { ...painted(0x1c3858), detail: 0.7 },
  niche: { ...painted(0x542034), detail: 0.7 },
  cream: { ...painted(0xe4e6ea), detail: 0.5 },
  gold: painted(0xe6b04a, 0.7),
  velvet: painted(0x7a0f24),
  slate: painted(0x0b0d13),
  walnut: { tile: wood(), metres: 1, tint: rgb(0x5a3420), gloss: 0.4 },
  coffer: { tile: await coffer, emission: 1.1, detail: 0.35 },
  frieze: { tile: await frieze, metres: 0.6, gloss: 0.3, detail: 0.5 },
  window: { tile: panes, emission: 4.2, detail: 0.1 },
  pictures: [
    { tile: await fromTheSide(), emission: 0.7 },
    { tile: await fromAbove(), emission: 0.7 },
  ],
  bulb: { tile: white, tint: rgb(0xfffaf4), emission: 70, detail: 0, ghost: true },
  jewel: (tint: Vec3): Surface => ({
    tile: white,
    tint,
    gloss: 0.9,
    emission: 1.8,
    detail: 0,
    ghost: true,
  }),
} satisfies Record<string, Surface | Surface[] | ((tint: Vec3) => Surface)>;
