import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { smoothstep, times } from '../../../src/optics/scalar';
import { mix } from '../../../src/optics/vec3';
import { drawOver } from '../kit/image';
import { fractal } from '../kit/noise';
import {
  dappled,
  flatColour,
  leaves,
  marble,
  masonry,
  mosaic,
  pattern,
  planks,
  plaster,
  ridges,
} from '../kit/patterns';
import type { Surface } from '../kit/scenery';

const daub = plaster();
const veined = marble();
const foliage = await leaves();
const white = flatColour([1, 1, 1]);
const boards = planks(6);

const glazedStars = drawOver(
  flatColour(rgb(0xf2ecdc)),
  times(4, (i) => {
    const star = `<rect x="-14" y="-14" width="28" height="28"/><rect x="-14" y="-14" width="28" height="28" transform="rotate(45)"/>`;
    return `<g transform="translate(${25 + 50 * (i % 2)} ${25 + 50 * (i >> 1)})" fill="#1f56a8">${star}<circle r="8" fill="#f0b630"/><rect x="-25" y="-25" width="50" height="50" fill="none" stroke="#9aa4b0" stroke-width="0.8"/></g>`;
  }).join(''),
);

/** Leaves, under clusters of flowers that have three bracts each. */
const inFlower = drawOver(
  await leaves([0.47, 0.72, 0.31]),
  times(520, (i) => {
    const [x, y] = [1, 2].map((axis) => 9 + 82 * hash(i >> 3, axis) + 12 * (hash(i, axis, 3) - 0.5));
    const fill = ['#b81c6c', '#e0308c', '#f860b0'][i % 3];
    const bracts = times(3, (k) => `<ellipse transform="rotate(${120 * k + 37 * i})" cx="1.3" rx="1.6" ry="1.1"/>`);
    return `<g transform="translate(${x} ${y})" fill="${fill}">${bracts.join('')}<circle r="0.4" fill="#fff0c0"/></g>`;
  }).join(''),
);

const stripes = pattern((u) => mix(rgb(0xf6f0e0), rgb(0xe0502e), smoothstep(-0.1, 0.1, Math.sin(8 * Math.PI * u))));
const swell = pattern((u, v) => mix(rgb(0x0f5fa0), rgb(0x2f96c4), fractal(u, v, 6, 24, 3)));

const painted = (hex: number, gloss = 0): Surface => ({ tile: daub, metres: 3, tint: rgb(hex), gloss });

const leaf = (hex: number, gloss = 0): Surface => ({
  tile: white,
  metres: 1,
  borrowsLight: true,
  tint: rgb(hex),
  shadeAt: dappled,
  gloss,
  detail: 0,
});

export const surfaces = {
  tiles: { tile: mosaic(8, rgb(0x9fd8e0), rgb(0xdff4f2), rgb(0x6f98a4)), metres: 1 },
  paving: { tile: masonry(3, 4), metres: 2.4, tint: rgb(0xdcb888), gloss: 0.1, detail: 1.3 },
  coping: { tile: masonry(2, 1, 0), metres: 1.2, tint: rgb(0xeadcc4), gloss: 0.2, detail: 1.3 },
  marble: { tile: veined, metres: 2, tint: rgb(0xfaf4e8), gloss: 0.25 },
  whitewash: { ...painted(0xf6ecd8), detail: 0.7 },
  ochre: { ...painted(0xeaa654), detail: 0.7 },
  rose: { ...painted(0xec9c80), detail: 0.7 },
  dado: { tile: await glazedStars, metres: 0.9, gloss: 0.5, detail: 0.7 },
  roof: { tile: ridges(8, 5), metres: 2, tint: rgb(0xd9693a), detail: 0.35 },
  terracotta: painted(0xc8663c, 0.1),
  soil: { ...painted(0x40301f), metres: 0.3 },
  shutter: { tile: boards, metres: 0.7, turned: true, tint: rgb(0x3890d0), gloss: 0.3, detail: 0.6 },
  teak: { tile: boards, metres: 1, tint: rgb(0x9a643a), gloss: 0.2 },
  canvas: { tile: stripes, metres: 1 },
  cypress: { tile: foliage, metres: 1.6, tint: rgb(0x4a8a48), detail: 0.4 },
  shrub: { tile: foliage, metres: 1, tint: rgb(0x78b850), detail: 0.8 },
  bougainvillea: { tile: await inFlower, metres: 1.1, detail: 0.8 },
  sprig: leaf(0x38703c),
  leaf: leaf(0x5c9c38),
  petal: leaf(0xf03c98),
  geranium: leaf(0xf04830),
  fruit: { ...painted(0xff9a1a, 0.4), detail: 0, ghost: true },
  sea: { tile: swell, metres: 90, detail: 0, ghost: true, tint: [0.6, 0.6, 0.6] },
  island: { ...painted(0x7c8a62), metres: 200, detail: 0, ghost: true },
} satisfies Record<string, Surface>;
