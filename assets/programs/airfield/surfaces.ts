import { rgb } from '../../../src/optics/colour';
import { smoothstep, TAU, times } from '../../../src/optics/scalar';
import { mix, scale } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { letters } from '../kit/letters';
import { fractal, noise } from '../kit/noise';
import { flatColour, masonry, pattern, plaster, ridges, withinCell } from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const daub = plaster();
const white = flatColour([1, 1, 1]);
const PAINT = '#f4f1e6';

const sand = pattern((u, v) => {
  const ripple = Math.sin(TAU * (26 * u + 9 * v + 4 * fractal(u, v, 5, 5, 2, 3)));
  const ground = mix(rgb(0xd49a5e), rgb(0xecc48c), smoothstep(0.3, 0.7, fractal(u, v, 3, 3, 7, 5)));
  const scrub = smoothstep(0.86, 0.93, noise(u, v, 70, 70, 4)) * smoothstep(0.45, 0.65, noise(u, v, 5, 5, 9));
  return mix(scale(ground, 0.95 + 0.035 * ripple + 0.06 * noise(u, v, 200, 200, 1)), rgb(0x7c7644), 0.8 * scrub);
});

/** A square of runway that runs along u, with its edge lines and the given markings. */
const runway = (markings: string): ReturnType<typeof drawOver> =>
  drawOver(
    pattern((u, v) => {
      const rubber = 0.2 * smoothstep(0.22, 0.05, Math.abs(v - 0.5)) * smoothstep(0.35, 0.8, noise(u, v, 2, 70, 3));
      return scale(rgb(0x88888e), (0.86 + 0.2 * fractal(u, v, 5, 5, 5, 5)) * (1 - rubber));
    }),
    `<path d="M0 4H100M0 96H100" stroke="${PAINT}" stroke-width="2.4"/>${markings}`,
  );

const threshold = (number: string): string =>
  times(8, (i) => `<rect x="6" y="${11 + 10 * i + (i > 3 ? 3 : 0)}" width="38" height="5" fill="${PAINT}"/>`).join('') +
  `<g transform="rotate(90 72 50)">${letters(number, { at: [72, 50], size: [17, 34], colour: PAINT })}</g>`;

const strata = pattern((u, v) => {
  const band = fractal(u, v + 0.03 * noise(u, v, 4, 1, 2), 1, 12, 6, 3);
  return scale(mix(rgb(0x9c4a2c), rgb(0xe8a86c), smoothstep(0.25, 0.75, band)), 0.8 + 0.3 * fractal(u, v, 24, 4, 3));
});

const checks = pattern((u, v) => ((Math.floor(2 * u) + Math.floor(2 * v)) % 2 ? rgb(0xd8382a) : rgb(0xf4f0e6)));
const glazing = pattern((u, v) => mix(rgb(0xe8e8e0), mix(rgb(0x6ab0d0), rgb(0x10283c), v), withinCell(u, 0.06)));
const name = drawOver(flatColour(rgb(0x1d3a70)), letters('LUSTRO', { at: [50, 50], size: [10, 56], colour: PAINT }));

const painted = (hex: number, gloss = 0.2): Surface => ({ tile: daub, metres: 4, tint: rgb(hex), gloss, detail: 1.5 });
const unbaked = (surface: Surface): Surface => ({ ...surface, detail: 0, ghost: true });
const sheeting = (hex: number): Surface => ({
  tile: ridges(12, 1),
  metres: 6,
  tint: rgb(hex),
  gloss: 0.3,
  detail: 1.5,
});

export const surfaces = {
  sand: { tile: sand, metres: 42 },
  desert: unbaked({ tile: sand, metres: 260, tint: rgb(0xb88468) }),
  rock: unbaked({ tile: strata, metres: 40 }),
  distantRock: unbaked({ tile: strata, metres: 130 }),
  boulder: { tile: strata, metres: 9, detail: 1.5 },
  runway: { tile: await runway(`<path d="M22 50H78" stroke="${PAINT}" stroke-width="3"/>`) },
  runwayEnds: [{ tile: await runway(threshold('09')) }, { tile: await runway(threshold('27')) }],
  apron: { tile: masonry(2, 2, 0), metres: 9, tint: rgb(0xb4b4b0) },
  hangar: { ...sheeting(0xdfe4e2), turned: true },
  hangarDoor: sheeting(0x3a8a94),
  name: { tile: await name, detail: 1.5 },
  white: painted(0xf2ede2),
  red: painted(0xd8382a),
  yellow: painted(0xf0b428),
  dark: painted(0x24262c),
  steel: { ...painted(0x8a4a36), detail: 0 },
  grating: { ...sheeting(0xb0b4b8), metres: 2, detail: 4 },
  checks: { tile: checks, metres: 3, detail: 1.5 },
  glazing: { tile: glazing, metres: 2.4, gloss: 0.9 },
  cactus: { tile: ridges(6, 1), metres: 2, tint: rgb(0x5c9450), detail: 0 },
  // Dark paint with a strong glow, so that the lights change it little.
  glow: (hex: number, brightness: number): Surface =>
    unbaked({ tile: white, tint: rgb(hex, 0.1), emission: 10 * brightness }),
} satisfies Record<string, Surface | Surface[] | ((hex: number, emission: number) => Surface)>;
