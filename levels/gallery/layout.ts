// Where things stand in the gallery, and how it is lit. The level and the program that builds its scenery both read this.
import { station } from '../../src/level/station';
import type { Bounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { product, rotationY, translation, type Mat4 } from '../../src/optics/mat4';
import { normalize, type Vec2, type Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

export const HALL: Bounds = { min: [-7, 0, -6], max: [7, 5.2, 26] };

export const STATIONS = {
  shading: station([0, 0, 0], 180),
  sources: station([5.2, 0, 6], -90),
  terms: station([-5.6, 0, 6], 90),
  pane: station([5.2, 0, 13], -90),
  wax: station([-5.2, 0, 13], 90),
  row: station([4.6, 0, 18], 180),
  colour: station([-2.6, 0, 25.7], 180),
};

export const SCULPTURE_CENTRE = STATIONS.shading.point([0, 1.7, 0]);
export const sculpturePlacement = (time: number): Mat4 =>
  product(translation(SCULPTURE_CENTRE), rotationY(2.6 + 0.5 * Math.sin(0.15 * time)));

/** The reflectance lobe, in its station's space, and the angle of an eye that looks at it. */
export const LOBE = { at: [0, 0.72, 0.7] as Vec3, size: 0.95, eyeDegrees: 75 };

/** The three screens that show the channels, in the colour station's space. */
export const SCREENS: Vec3[] = [-2.1, 0, 2.1].map((x) => [x, 3.05, 0.1]);
export const SCREEN_SIZE: Vec2 = [1.95, 1.3];

/** The busts that stand in a row, in their station's space. */
export const ROW: Vec3[] = [0, 1, 2, 3, 4].map((i) => [0, 1, -1.7 * i]);

const moon = normalize([0.3, 0.9, 0.3]);

export const NIGHT: Lighting = {
  lights: [{ position: [...moon, 0], colour: rgb(0xa8c0f0, 0.42), radius: 0.008 }],
  ambient: { above: rgb(0x9aa8e0, 0.3), below: rgb(0xc0a088, 0.16) },
  baked: 0.42,
  sky: {
    zenith: rgb(0x1c2c6c),
    horizon: rgb(0x3c4c90),
    glow: rgb(0x6c88d8, 0.25),
    sunDirection: moon,
    sunDisc: rgb(0xe8f0ff, 6),
    cloudColour: rgb(0x4c5c94),
    cloudCover: 0.4,
    haze: 0,
  },
};
