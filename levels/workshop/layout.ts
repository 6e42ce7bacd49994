// Where things stand in the workshop, and how it is lit. The level and the program that builds its scenery both read this.
import { station } from '../../src/level/station';
import type { Bounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { normalize, type Vec2, type Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

/** The shed is open toward +z, where the yard is. */
export const SHED: Bounds = { min: [-9, 0, -7], max: [9, 4, 6] };
export const YARD_END = 21;
export const CORRIDOR = { width: 2.4, height: 2.6, length: 40 };

export const STATIONS = {
  bricks: station([0, 0, 2.4], 180),
  statue: station([6.8, 0, 2.2], -90),
  door: station([6.6, 0, -4], -90),
  wrap: station([-0.5, 0, -6.7], 0),
  corridor: station([SHED.min[0], 0, -4], 90),
  pattern: station([-7, 0, 2.2], 90),
  rig: station([-3.6, 0, 17.5], 180),
  cycle: station([5.6, 0, 16], 180),
  scanline: station([-8.35, 0, 10.7], 90),
  lattice: station([2.3, 0, 19.8], 180),
};

// In their stations' spaces.
export const WALL_MIDDLE: Vec3 = [0, 1.55, 0];
export const MAP_BOARD = { at: [-2.1, 1.5, -0.1] as Vec3, size: [1.2, 0.8] as Vec2 };
export const RIG_SCREEN = { at: [0, 3.35, -2] as Vec3, size: [2.55, 1.7] as Vec2 };
/** How far each of the rig's cubes is turned. */
export const rigYaw = (index: number): number => 0.5 + 0.9 * index;
export const RIG_CAMERA: Vec3 = [-2.7, 1.4, 0];
/** The middles of the solids in front of that camera. Each stands on a rod. */
export const RIG_SOLIDS: Vec3[] = [[-1.1, 1.02, 0.5], [-0.5, 1.3, -0.65], [0.1, 1.75, 0.75], [0.7, 1.25, -0.05], [1.55, 1.95, -0.2], [-1.3, 1.1, 1.3], [2.5, 1.3, -0.3], [0, 1.5, -1.7]]; // prettier-ignore

const sunDirection = normalize([-0.55, 0.66, 0.25]);

export const AFTERNOON: Lighting = {
  lights: [{ position: [...sunDirection, 0], colour: rgb(0xffe4bc, 1.7), radius: 0.012 }],
  ambient: { above: rgb(0xdce0ec, 0.55), below: rgb(0xe0c098, 0.4) },
  sky: {
    zenith: rgb(0x4c88dc, 0.8),
    horizon: rgb(0xd0e4f4, 0.9),
    glow: rgb(0xffe8c0, 0.4),
    sunDirection,
    sunDisc: rgb(0xfff4e0, 40),
    cloudColour: [1.3, 1.25, 1.18],
    cloudCover: 0.47,
    haze: 0.0012,
  },
};
