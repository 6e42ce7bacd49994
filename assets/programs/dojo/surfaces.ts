import { rgb } from '../../../src/optics/colour';
import { lerp, smoothstep, TAU, times } from '../../../src/optics/scalar';
import { mix, scale } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { letters } from '../kit/letters';
import { fractal, noise } from '../kit/noise';
import { dappled, flatColour, leaves, pattern, planks, plaster, ridges, withinCell, wood } from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const grain = wood();
const boards = planks(8);
const daub = plaster();
const foliage = await leaves();
const raked = pattern((u, v) =>
  scale(
    [1, 1, 1],
    (0.72 + 0.2 * Math.sin(TAU * (14 * v + 0.4 * Math.sin(TAU * u)))) * (0.8 + 0.3 * noise(u, v, 200, 200, 6)),
  ),
);
const white = flatColour([1, 1, 1]);

/** Two sliding panels of paper on a lattice, brighter toward the top. */
const lattice = pattern((u, v) => {
  const paper = withinCell(8 * u, 0.06) * withinCell(7 * v, 0.055) * withinCell(2 * u, 0.05);
  return mix(rgb(0x1c100a), scale([1, 0.96, 0.9], lerp(1, 0.55, v) * (0.85 + 0.15 * fractal(u, v, 6, 6, 2))), paper);
});

const banner = (cloth: number, ink: string, word: string): ReturnType<typeof drawOver> =>
  drawOver(
    pattern((u, v) => scale(rgb(cloth), 0.85 + 0.2 * noise(u, v, 5, 1, 3))),
    `<path d="M7 0V100M93 0V100" stroke="${ink}" stroke-width="3"/><path d="M0 97H100" stroke="${ink}" stroke-width="1.5"/>` +
      letters(word, { at: [50, 49], size: [40, 66 / word.length], colour: ink, downward: true }),
  );

/** A red sun and a mountain over waves, on gold leaf. */
const painting = drawOver(
  pattern((u, v) =>
    scale(rgb(0xe8b850), 0.75 + 0.25 * noise(Math.floor(16 * u) / 16, Math.floor(8 * v) / 8, 16, 8, 1)),
  ),
  `<ellipse cx="66" cy="32" rx="11" ry="22" fill="#d2231c"/>
   <path d="M2 84Q24 62 33 22L40 22Q50 62 76 84Z" fill="#27356e"/><path d="M30 34L33 22H40L43 34L40 41L37 33L34 42Z" fill="#f6f1e4"/>
   ${times(33, (i) => `<ellipse cx="${(i % 11) * 10 + 5 * (Math.floor(i / 11) % 2) - 2}" cy="${88 + 7 * Math.floor(i / 11)}" rx="6" ry="11" fill="#1f5c8c" stroke="#f6f1e4" stroke-width="0.9"/>`).join('')}
   <path d="M25 0V100M50 0V100M75 0V100" stroke="#2a1608" stroke-width="0.4"/>`,
);

const ribbed = pattern((u, v) => {
  const belly = lerp(0.45, 1, smoothstep(0.5, 0.1, Math.abs(v - 0.5)));
  return scale([1, 1, 1], belly * lerp(0.5, 1, withinCell(9 * v, 0.14)) * (0.9 + 0.1 * noise(u, v, 8, 2, 1)));
});

const straw = pattern((u, v) => {
  const weave = 0.72 + 0.12 * Math.sin(u * 64 * Math.PI) + 0.2 * noise(u, v, 16, 128, 4);
  return mix(rgb(0x16302a), scale(rgb(0xc9bd7c), weave), withinCell(u, 0.045));
});

const porcelain = drawOver(
  flatColour(rgb(0xf2efe6)),
  `<path d="M0 24H100M0 29H100M0 88H100" stroke="#21409a" stroke-width="2"/>` +
    times(
      5,
      (i) =>
        `<path transform="translate(${20 * i} 0)" d="M0 66C6 66 4 46 11 46C17 46 16 58 11 56C12 64 16 66 20 66" fill="none" stroke="#21409a" stroke-width="1.8"/>`,
    ).join(''),
);

const flat = (hex: number, gloss = 0): Surface => ({ tile: daub, metres: 1.5, tint: rgb(hex), gloss });
const glowing = (hex: number, emission: number): Surface => ({ tile: lattice, tint: rgb(hex), emission, detail: 0.3 });
const outdoors = (surface: Surface): Surface => ({ ...surface, detail: 0.22 });

export const surfaces = {
  post: { tile: grain, metres: 1.6, tint: rgb(0x5e4434), gloss: 0.25 },
  beam: { tile: grain, metres: 1.6, tint: rgb(0x5e4434), gloss: 0.25, turned: true, detail: 0.7 },
  paleWood: { tile: grain, metres: 1, tint: rgb(0xc8965c), gloss: 0.25 },
  boards: { tile: boards, metres: 2.4, tint: rgb(0xd0ac80), gloss: 0.4, detail: 1.3 },
  panelling: { tile: boards, metres: 1.8, tint: rgb(0x7c5c44), gloss: 0.2 },
  ceiling: { tile: boards, metres: 3, tint: rgb(0xcdb494), detail: 0.5 },
  plaster: { tile: daub, metres: 3, tint: rgb(0xe6e2d8), detail: 0.8 },
  indigo: { tile: daub, metres: 3, tint: rgb(0x34465c), detail: 0.8 },
  skylight: glowing(0xc8dcff, 2.6),
  sunsetPaper: glowing(0xffb474, 1.3),
  duskPaper: glowing(0x94b4ff, 2),
  lampPaper: glowing(0xdce8ff, 2.3),
  mat: { tile: straw },
  lacquer: flat(0x17100e, 0.6),
  vermilion: flat(0xc8321e, 0.4),
  gold: flat(0xe0aa44, 0.7),
  steel: flat(0xc8d0dc, 0.9),
  hide: flat(0xf0e0bc),
  porcelain: { tile: await porcelain, gloss: 0.6, detail: 1.5 },
  painting: { tile: await painting, gloss: 0.3, emission: 0.9 },
  paleBanner: { tile: await banner(0xe8e0cc, '#1c1a22', 'NINJA'), emission: 0.1 },
  blueBanner: { tile: await banner(0x22367c, '#fbf0d8', 'LUSTRO'), emission: 0.3 },
  lanternPaper: { tile: ribbed, emission: 5, detail: 0, ghost: true },
  mirrorFloor: { tile: white, tint: [0.7, 0, 0], bounces: [0.5, 0.36, 0.36], detail: 0.8 },
  mirrorGlass: { tile: white, tint: rgb(0x6f8f96), detail: 0, ghost: true },
  rope: { ...flat(0xd8c090), detail: 0, ghost: true },
  roofTiles: { tile: ridges(8, 3), metres: 1.2, tint: rgb(0x4c5660), gloss: 0.3 },
  moss: outdoors({ tile: foliage, metres: 0.35, tint: rgb(0x98c070) }),
  gravel: outdoors({ tile: raked, metres: 2.4, tint: rgb(0xd0d4dc) }),
  stone: outdoors(flat(0x8d8a88)),
  steppingStone: { ...outdoors(flat(0xd8e4f4)), emission: 0.08 },
  needles: { ...outdoors({ tile: foliage, metres: 0.9, tint: rgb(0x78c090) }), emission: 0.12 },
  sprig: { ...flat(0x58a070), shadeAt: dappled, emission: 0.12, detail: 0, borrowsLight: true },
  bamboo: outdoors({ tile: boards, metres: 0.9, tint: rgb(0xb8a870) }),
  distance: { ...flat(0x34486c), metres: 300, detail: 0, ghost: true },
} satisfies Record<string, Surface>;

/** For things that move, and so have no baked light. */
export const loose = (surface: Surface): Surface => ({ ...surface, detail: 0, ghost: true });
