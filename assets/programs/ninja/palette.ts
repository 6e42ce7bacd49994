import { rgb } from '../../../src/optics/colour';
import { scale } from '../../../src/optics/vec3';
import type { Finish } from '../kit/surface/shell';

const finish = (hex: number, gloss: number): Finish => ({ colour: rgb(hex), gloss });

export const INDIGO = finish(0x323d78, 1);
export const CHARCOAL = finish(0x2c3048, 1);
export const LEATHER = finish(0x1f2029, 0.85);
export const TRIM = finish(0x131522, 0.45);
export const CRIMSON = finish(0xcc1a2b, 0.02);
export const LINEN = finish(0xd8cfba, 0.45);
export const STEEL = finish(0xb9c2cf, 1);
export const TEMPERED_STEEL = finish(0xf4f6fa, 1);
export const BRASS = finish(0xd9a441, 0.5);
export const LACQUER = finish(0x1c1016, 0.6);
export const SKIN = finish(0xe3a678, 0);
export const EYE_WHITE = finish(0xffffff, 0);
export const IRIS = finish(0x7a3d12, 0);
export const INK = finish(0x0b090d, 0);

export const dimmed = ({ colour, gloss }: Finish, brightness: number): Finish => ({
  colour: scale(colour, brightness),
  gloss,
});
