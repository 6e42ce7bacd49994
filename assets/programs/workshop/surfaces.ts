import { rgb } from '../../../src/optics/colour';
import { lerp, smoothstep } from '../../../src/optics/scalar';
import { scale } from '../../../src/optics/vec3';
import { fractal } from '../kit/noise';
import { dappled, leaves, masonry, pattern, planks, plaster, ridges, wood } from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const grain = wood();
const boards = planks(7);
const daub = plaster();
const foliage = await leaves();

/** Growth rings, inside a ring of bark. */
const rings = pattern((u, v) => {
  const radius = 2 * Math.hypot(u - 0.5, v - 0.5);
  const years = Math.sin(40 * radius + 5 * fractal(u, v, 3, 3, 2));
  return scale([1, 1, 1], (0.8 + 0.2 * years) * lerp(1, 0.25, smoothstep(0.8, 0.86, radius)));
});

export const painted = (hex: number, gloss = 0.2): Surface => ({ tile: daub, metres: 2, tint: rgb(hex), gloss });

export const surfaces = {
  floor: { tile: boards, metres: 2, tint: rgb(0xc8a478), gloss: 0.2, detail: 1.2 },
  cobbles: { tile: masonry(6, 8), metres: 2.6, tint: rgb(0xb4a898), detail: 0.9 },
  stone: { tile: masonry(3, 5), metres: 2.4, tint: rgb(0xd8c8a8), detail: 0.6 },
  wall: { ...painted(0xf0e4c8, 0), detail: 0.7 },
  timber: { tile: grain, metres: 1.6, tint: rgb(0x7c5434), detail: 0.7 },
  beam: { tile: grain, metres: 1.6, tint: rgb(0x7c5434), turned: true, detail: 0.6 },
  oak: { tile: grain, metres: 1, tint: rgb(0xd8a868), gloss: 0.3, turned: true },
  endGrain: { tile: rings, tint: rgb(0xe8c088) },
  boarding: { tile: boards, metres: 1.8, tint: rgb(0x3c6c68), detail: 0.7 },
  ceiling: { tile: boards, metres: 2.5, tint: rgb(0xd0b088), detail: 0.4 },
  roof: { tile: ridges(8, 5), metres: 2, tint: rgb(0xb85838), detail: 0.25 },
  iron: { ...painted(0x50565e, 0.6), detail: 0 },
  slate: painted(0x1c2028, 0),
  leaves: { tile: foliage, metres: 3.5, tint: rgb(0x88c050), detail: 0.3 },
  leaf: { ...painted(0x68a040, 0), shadeAt: dappled, detail: 0, borrowsLight: true },
  petals: [0xf05878, 0xf8d040, 0xf4f0f8].map((hex) => ({ ...painted(hex, 0), detail: 0, borrowsLight: true })),
  meadow: { tile: daub, metres: 60, tint: rgb(0x7ca050), detail: 0, ghost: true },
  glow: { ...painted(0xffe0b0), emission: 8, detail: 0, ghost: true },
} satisfies Record<string, Surface | Surface[]>;
