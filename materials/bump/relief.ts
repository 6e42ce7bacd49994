import { perlin } from '../../src/optics/noise';
import { hash } from '../../src/optics/random';
import { clamp, smoothstep } from '../../src/optics/scalar';
import { mix, scale, type Vec2, type Vec3 } from '../../src/optics/vec3';

/** The wall is a rectangle about the origin that faces +z, and its bricks stand this far out of the mortar. */
export const WALL: Vec2 = [2.4, 1.6];
export const RELIEF_METRES = 0.07;

const BRICK: Vec2 = [0.4, 0.2];

/** The height in 0..1 and the colour at (u, v), with v downward. */
export function brickAt(u: number, v: number): { height: number; colour: Vec3 } {
  const x = u * WALL[0];
  const y = v * WALL[1];
  const row = Math.floor(y / BRICK[1]);
  const across = x / BRICK[0] + row / 2;
  const edge = (cells: number, metres: number): number => metres * (0.5 - Math.abs(cells - Math.floor(cells) - 0.5));
  const rough = perlin([14 * x, 14 * y, 0.5]) + 0.5 * perlin([31 * x, 31 * y, 3.5]);
  const inside = smoothstep(
    0.008,
    0.04,
    Math.min(edge(across, BRICK[0]), edge(y / BRICK[1], BRICK[1])) + 0.008 * rough,
  );
  const proud = hash(Math.floor(across), row);
  const fired = hash(Math.floor(across), row, 1);
  const clay = scale(mix([0.42, 0.1, 0.05], [0.62, 0.26, 0.12], fired), 1 + 0.2 * rough);
  return {
    height: clamp(inside * (0.45 + 0.42 * proud + 0.1 * rough)),
    colour: mix([0.42, 0.39, 0.34], clay, smoothstep(0, 0.3, inside)),
  };
}
