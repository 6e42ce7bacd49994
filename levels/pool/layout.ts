// Where things stand in the courtyard, and how it is lit. The level and the program that builds its scenery both read this.
import type { Bounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { times } from '../../src/optics/scalar';
import { normalize, type Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

/** Half the pool's width, its depth, and half its length. Still water lies at y = 0. */
export const POOL: Vec3 = [3, 2, 4];
export const DECK = 0.2;
export const COURTYARD: Bounds = { min: [-8.4, -POOL[1], -9.4], max: [8.4, 9, 8.4] };

export const isOverPool = ([x, , z]: Vec3): boolean => Math.abs(x) < POOL[0] && Math.abs(z) < POOL[2];

/** The steps at the far end. The deck is one more rise above the last. */
export const STAIRS = { count: 7, rise: 0.27, run: 0.34 };

/** Each step's height, and where its riser is. */
export const STEPS = times(STAIRS.count, (i) => ({
  y: (i + 1) * STAIRS.rise - POOL[1],
  z: POOL[2] - (STAIRS.count - i) * STAIRS.run,
}));

/** It stands on the floor and leans on the pool's edge. */
export const POLE = {
  foot: [0.35, -2.04, -0.7] as Vec3,
  direction: normalize([2.65, 2.325, 0.9]),
  length: 4.9,
  radius: 0.06,
};

const sunDirection = normalize([-0.2, 0.68, 0.7]);

export const NOON: Lighting = {
  lights: [{ position: [...sunDirection, 0], colour: rgb(0xffeccc, 2.1), radius: 0.012 }],
  ambient: { above: rgb(0xb0ccf0, 0.6), below: rgb(0xe0d4c0, 0.6) },
  sky: {
    zenith: rgb(0x3c80dc, 0.75),
    horizon: rgb(0xb4d8f8, 0.9),
    glow: rgb(0xfff0d0, 0.5),
    sunDirection,
    sunDisc: rgb(0xfff4e0, 400),
    // The waves magnify its image. A larger disc makes blobs on the water, not glints.
    sunRadius: 0.012,
    cloudColour: [1.35, 1.32, 1.28],
    cloudCover: 0.43,
    haze: 0.0004,
  },
};
