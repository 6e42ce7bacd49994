import { rgb } from '../../../src/optics/colour';
import { lerp, modulo, smoothstep } from '../../../src/optics/scalar';
import { mix, scale } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { letters } from '../kit/letters';
import { fractal } from '../kit/noise';
import { dappled, flatColour, masonry, pattern, planks, plaster, ridges, withinCell } from '../kit/patterns';
import type { Surface } from '../kit/scenery';
import { breadboard, formFactor, laserCase, nightWindow, plot, rayPath, slices, trays } from './pictures';

const daub = plaster();
const boards = planks(2);

export const painted = (hex: number, gloss = 0.3): Surface => ({ tile: daub, metres: 3, tint: rgb(hex), gloss });

const glowing = (hex: number, emission: number): Surface => ({ ...painted(hex), emission, detail: 0, ghost: true });

const nameplate = async (text: string, letterWidth: number): Promise<Surface> => ({
  tile: await drawOver(
    flatColour(rgb(0x14284c)),
    letters(text, { at: [50, 50], size: [letterWidth, 52], colour: '#9fdcff' }),
  ),
  emission: 1.4,
  detail: 0.3,
});

const paintedBrick = pattern((u, v) => {
  const course = Math.floor(12 * v);
  const joints = withinCell(5 * u + course / 2, 0.03) * withinCell(12 * v, 0.07);
  return scale([1, 1, 1], (0.72 + 0.2 * fractal(u, v, 6, 6, 3, 4)) * lerp(0.72, 1, joints));
});

const keys = pattern((u, v) => mix(rgb(0x14161a), rgb(0x687078), withinCell(8 * u, 0.15) * withinCell(8 * v, 0.15)));

const grid = pattern((u, v) => mix(rgb(0x203c58), rgb(0x141c2c), withinCell(4 * u, 0.03) * withinCell(4 * v, 0.03)));

const stripes = pattern((u, v) =>
  mix(rgb(0x16161a), rgb(0xf4c020), smoothstep(0.48, 0.52, Math.abs(2 * modulo(2 * (u + v), 1) - 1))),
);

export const surfaces = {
  floor: { tile: masonry(2, 2, 0), metres: 2, tint: rgb(0xa0a4a8), gloss: 0.5, detail: 1.2 },
  aisle: { ...painted(0x38606c, 0.6), detail: 1.2 },
  marking: { ...painted(0xf0c030), detail: 0.6 },
  wall: { tile: paintedBrick, metres: 2.4, tint: rgb(0x9ca8b4), detail: 0.8 },
  dado: { ...painted(0x2c5c6c, 0.4), detail: 0.8 },
  ceiling: { tile: ridges(10, 1), metres: 4, tint: rgb(0x707c8c), detail: 0.3 },
  plywood: { tile: boards, metres: 2.8, tint: rgb(0xd8b484), detail: 0.7 },
  timber: { tile: boards, metres: 0.8, tint: rgb(0xc89c68), turned: true },
  steel: painted(0x4c5664, 0.5),
  /** For parts too thin to hold baked light. */
  wire: { ...painted(0xd0d4dc, 0.6), detail: 0, ghost: true },
  white: painted(0xe4e8ec),
  orange: painted(0xe06830),
  blue: painted(0x3474b0),
  backdrop: { tile: grid, metres: 1.2, emission: 0.6 },
  hazard: { tile: stripes, metres: 0.8 },
  leaf: { ...painted(0x68b058), shadeAt: dappled, detail: 0 },
  rack: { tile: await trays, emission: 1.3, gloss: 0.4 },
  screen: { tile: await plot, emission: 1.6, detail: 0.3 },
  slices: { tile: slices, emission: 1.1, detail: 0.3 },
  window: { tile: nightWindow, emission: 0.8, detail: 0.2 },
  breadboard: { tile: breadboard, metres: 0.7, gloss: 0.5 },
  laserCase: { tile: await laserCase },
  keys: { tile: keys, metres: 0.32 },
  formFactor: { tile: await formFactor },
  rayPath: { tile: await rayPath },
  name: await nameplate('LUSTRO', 10),
  boxName: await nameplate('CORNELL', 8.4),
  silvered: glowing(0xa8d0f0, 0.5),
  tube: glowing(0xd8e8ff, 6),
  bulb: glowing(0xffd098, 6),
  ring: glowing(0x30c8ff, 4),
  laser: glowing(0xff2818, 5),
} satisfies Record<string, Surface>;
