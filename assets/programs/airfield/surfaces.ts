import { rgb } from '../../../src/optics/colour';
import { modulo, smoothstep, times } from '../../../src/optics/scalar';
import { mix, scale, type Vec3 } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { letters } from '../kit/letters';
import { fractal, noise } from '../kit/noise';
import { flatColour, masonry, pattern, plaster, ridges, withinCell } from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const daub = plaster();
const white = flatColour([1, 1, 1]);
const PAINT = '#f4f1e6';

/** Wind ripples, grit and a few pebbles, lit from one side. It spans a few metres, so that it is sharp underfoot. */
const sand = pattern((u, v) => {
  const phase = modulo(17 * u + 6 * v + 3 * fractal(u, v, 4, 4, 2, 3), 1);
  const ripple =
    (smoothstep(0, 0.7, phase) - smoothstep(0.7, 1, phase)) * smoothstep(0.25, 0.6, fractal(u, v, 3, 3, 11, 2));
  const pebbleAt = (shift: number): number =>
    smoothstep(0.9, 0.94, noise(u + shift, v + shift, 90, 90, 4)) * smoothstep(0.35, 0.6, noise(u, v, 6, 6, 9));
  const ground = scale(
    rgb(0xe6b67c),
    (0.8 + 0.2 * ripple + 0.16 * noise(u, v, 256, 256, 1)) * (1 - 0.5 * pebbleAt(0.004)),
  );
  return mix(ground, rgb(0xa88c74), pebbleAt(0));
});

/** Drifts and patches of red earth, far wider than the sand's tile, which hide its repeats. */
const drifts = ([x, , z]: Vec3): Vec3 =>
  mix([0.74, 0.6, 0.52], [1, 1, 1], smoothstep(0.3, 0.62, fractal(x / 120, z / 120, 7, 7, 3, 3)));

/** The plain far below: washes, and scrub. */
const plain = pattern((u, v) => {
  const scrub = smoothstep(0.8, 0.9, noise(u, v, 110, 110, 4)) * smoothstep(0.4, 0.6, noise(u, v, 5, 5, 9));
  return mix(
    mix(rgb(0xa85c38), rgb(0xd09868), smoothstep(0.3, 0.7, fractal(u, v, 4, 4, 7, 6))),
    rgb(0x585430),
    0.7 * scrub,
  );
});

/** A square of runway that runs along u, with its edge lines and the given markings. */
const runway = (markings: string): ReturnType<typeof drawOver> =>
  drawOver(
    pattern((u, v) => {
      const rubber = 0.2 * smoothstep(0.22, 0.05, Math.abs(v - 0.5)) * smoothstep(0.35, 0.8, noise(u, v, 2, 70, 3));
      return scale(
        rgb(0x88888e),
        (0.78 + 0.2 * fractal(u, v, 5, 5, 5, 5) + 0.16 * noise(u, v, 256, 256, 2)) * (1 - rubber),
      );
    }),
    `<path d="M0 4H100M0 96H100" stroke="${PAINT}" stroke-width="2.4"/>${markings}`,
  );

/** It has no number, which would break up the jet's shadow in the first view. */
const THRESHOLD = times(
  8,
  (i) => `<rect x="6" y="${11 + 10 * i + (i > 3 ? 3 : 0)}" width="38" height="5" fill="${PAINT}"/>`,
).join('');

const strata = pattern((u, v) => {
  const band = fractal(u, v + 0.03 * noise(u, v, 4, 1, 2), 1, 12, 6, 3);
  return scale(mix(rgb(0x9c4a2c), rgb(0xe8a86c), smoothstep(0.25, 0.75, band)), 0.8 + 0.3 * fractal(u, v, 24, 4, 3));
});

const ribs = pattern((u, v) =>
  scale([1, 1, 1], 0.4 + 0.4 * Math.abs(Math.sin(10 * Math.PI * u)) + 0.12 * noise(u, v, 10, 6, 3)),
);
const checks = pattern((u, v) => ((Math.floor(2 * u) + Math.floor(2 * v)) % 2 ? rgb(0xd8382a) : rgb(0xf4f0e6)));
const glazing = pattern((u, v) => mix(rgb(0xe8e8e0), mix(rgb(0x6ab0d0), rgb(0x10283c), v), withinCell(u, 0.06)));
const name = drawOver(flatColour(rgb(0x1d3a70)), letters('LUSTRO', { at: [50, 50], size: [10, 56], colour: PAINT }));

const BATTENS = 'M6 0V100M94 0V100M0 6H100M0 94H100M8 92L92 8';
const battened = drawOver(
  pattern((u, v) => scale([1, 1, 1], (0.4 + 0.15 * noise(u, v, 3, 40, 5)) * (0.4 + 0.6 * withinCell(6 * v, 0.04)))),
  `<path d="${BATTENS}" stroke="#504840" stroke-width="15"/><path d="${BATTENS}" stroke="#f0ece4" stroke-width="12"/>`,
);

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
  sand: { tile: sand, metres: 5, shadeAt: drifts },
  desert: unbaked({ tile: plain, metres: 300, tint: rgb(0xd8d0d0) }),
  rock: unbaked({ tile: strata, metres: 40 }),
  distantRock: unbaked({ tile: strata, metres: 130 }),
  boulder: { tile: strata, metres: 5, tint: rgb(0xe4c4bc), detail: 0 },
  runway: { tile: await runway(`<path d="M22 50H78" stroke="${PAINT}" stroke-width="3"/>`) },
  runwayStart: { tile: await runway(THRESHOLD) },
  runwayEnd: { tile: await runway(`<g transform="matrix(-1 0 0 1 100 0)">${THRESHOLD}</g>`) },
  apron: { tile: masonry(2, 2, 0), metres: 9, tint: rgb(0xb4b4b0) },
  hangar: { ...sheeting(0xdfe4e2), turned: true },
  hangarDoor: sheeting(0x3a8a94),
  name: { tile: await name, detail: 1.5 },
  white: painted(0xf2ede2),
  plinth: painted(0x5c6068),
  red: painted(0xd8382a),
  yellow: painted(0xf0b428),
  teal: painted(0x2c8490),
  dark: painted(0x24262c),
  crate: { tile: await battened, tint: rgb(0xd8a868), detail: 1.5 },
  steel: { ...painted(0x8a4a36), detail: 0 },
  grating: { ...sheeting(0xb0b4b8), metres: 2, detail: 4 },
  checks: { tile: checks, metres: 3, detail: 1.5 },
  glazing: { tile: glazing, metres: 2.4, gloss: 0.9 },
  pane: { tile: glazing, gloss: 0.9 },
  cactus: { tile: ribs, tint: rgb(0x5c9450), detail: 0 },
  // Dark paint with a strong glow, so that the lights change it little.
  glow: (hex: number, brightness: number): Surface =>
    unbaked({ tile: white, tint: rgb(hex, 0.1), emission: 10 * brightness }),
} satisfies Record<string, Surface | ((hex: number, emission: number) => Surface)>;
