import { rgb } from '../../../src/optics/colour';
import { flatColour, marble, masonry, planks, plaster } from '../kit/patterns';
import type { Surface } from '../kit/scenery';
import { PAINTINGS } from './paintings';

const veined = marble();
const daub = plaster();
const boards = planks(10);

const painted = (hex: number, gloss = 0): Surface => ({ tile: daub, metres: 2.5, tint: rgb(hex), gloss });

export const surfaces = {
  floor: { tile: masonry(2, 2, 0), metres: 2.4, tint: rgb(0xb8b4b0), gloss: 0.55, detail: 1.2 },
  runner: { tile: boards, metres: 2, tint: rgb(0xa87048), gloss: 0.45, detail: 1.2 },
  wall: { ...painted(0x48689c), detail: 0.7 },
  screen: { tile: flatColour([1, 1, 1]), tint: rgb(0x4e7096), detail: 1.6 },
  slats: { tile: boards, metres: 1.6, tint: rgb(0xc89860), gloss: 0.3, detail: 0.7 },
  /** Light enough for a black ball to show against it. */
  charcoal: painted(0x5c6270),
  midnight: painted(0x384470),
  velvet: painted(0xa02838),
  fanlight: { ...painted(0x4058b0), emission: 0.9, detail: 0.2 },
  plaster: { ...painted(0xdcd8d4), detail: 0.6 },
  iron: { ...painted(0x1c2028, 0.4), detail: 0 },
  darkStone: { tile: veined, metres: 2, tint: rgb(0x30343e), gloss: 0.5 },
  marble: { tile: veined, metres: 1.6, tint: rgb(0xf4f0e8), gloss: 0.4, detail: 1.5 },
  jade: { tile: veined, metres: 1, tint: rgb(0x48c0a0), gloss: 0.7, detail: 1.5 },
  bronze: { ...painted(0x98703c, 0.7), detail: 1.5 },
  gold: { ...painted(0xf0bc50, 0.7), detail: 1.5 },
  glow: { ...painted(0xffdcb0), emission: 9, detail: 0, ghost: true },
  pictures: PAINTINGS.map((tile) => ({ tile, emission: 0.15 })),
} satisfies Record<string, Surface | Surface[]>;
