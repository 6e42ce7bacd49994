// Where things stand in the laboratory, and how it is lit. The level and the program that builds its scenery both read this.
import type { Room, Wall } from '../../materials/global/room';
import { station } from '../../src/level/station';
import type { Bounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { rotationY, transformDirection } from '../../src/optics/mat4';
import { add, scale, type Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

export const LAB: Bounds = { min: [-10, 0, -11], max: [10, 7, 7] };

/** Cornell's box with its millimetres read as centimetres. It is open toward −z, and its front edge is z = 0. */
export const BOX: Vec3 = [5.56, 5.488, 5.592];
export const BLOCK = { at: [1.05, 0, 3.9] as Vec3, size: [1.65, 3.3, 1.65] as Vec3, yawDegrees: 17 };

const WHITE: Vec3 = [0.73, 0.73, 0.73];
const [W, H, D] = BOX;

function blockWalls(): Wall[] {
  const [side, height] = BLOCK.size;
  const edges = [0, 1, 2, 3].map((turn) =>
    transformDirection(rotationY((Math.PI / 180) * BLOCK.yawDegrees + (turn * Math.PI) / 2), [side, 0, 0]),
  );
  const corner = (turn: number): Vec3 => add(BLOCK.at, scale(add(edges[turn], edges[(turn + 1) % 4]), -0.5));
  const sides = edges.map((u, turn): Wall => ({
    name: 'block',
    corner: corner(turn),
    u,
    v: [0, height, 0],
    reflectance: WHITE,
  }));
  return [
    ...sides,
    { name: 'block', corner: add(corner(0), [0, height, 0]), u: edges[0], v: edges[1], reflectance: WHITE },
  ];
}

export const ROOM: Room = {
  walls: [
    { name: 'box floor', corner: [-W / 2, 0, 0], u: [0, 0, D], v: [W, 0, 0], reflectance: WHITE },
    { name: 'ceiling', corner: [-W / 2, H, 0], u: [W, 0, 0], v: [0, 0, D], reflectance: WHITE },
    { name: 'back wall', corner: [-W / 2, 0, D], u: [0, H, 0], v: [W, 0, 0], reflectance: WHITE },
    { name: 'red wall', corner: [W / 2, 0, 0], u: [0, 0, D], v: [0, H, 0], reflectance: [0.65, 0.05, 0.05] },
    { name: 'green wall', corner: [-W / 2, 0, 0], u: [0, H, 0], v: [0, 0, D], reflectance: [0.12, 0.45, 0.15] },
    ...blockWalls(),
    {
      name: 'lamp',
      corner: [2.13 - W / 2, H - 0.01, 2.27],
      u: [1.3, 0, 0],
      v: [0, 0, 1.05],
      reflectance: [0, 0, 0],
      emission: [40, 37.5, 33.5],
    },
  ],
  balls: [
    { centre: [-1.45, 1, 3.7], radius: 1 },
    { centre: [1.15, 0.75, 1.25], radius: 0.75, ior: 1.5 },
  ],
};

/** A ray at the glass ball that the audience sees from the side. */
export const SIDE_RAY = { position: [-2.5, 2, 0.2] as Vec3, target: [1.15, 1.25, 1.25] as Vec3 };

export const SCANNER = station([7.4, 0, -4], -90);
export const VOLUME = { at: [0, 1.8, 0] as Vec3, metres: 1.5 };

export const LAB_LIGHT: Lighting = {
  lights: [{ position: [0, 1, 0, 0], colour: [0, 0, 0], radius: 0 }],
  ambient: { above: rgb(0xb8cce8, 0.35), below: rgb(0x8898b0, 0.2) },
  sky: {
    zenith: [0, 0, 0],
    horizon: [0, 0, 0],
    glow: [0, 0, 0],
    sunDirection: [0, 1, 0],
    sunDisc: [0, 0, 0],
    cloudColour: [0, 0, 0],
    cloudCover: 0,
    haze: 0,
  },
};
