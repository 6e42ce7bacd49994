import { ToHalfFloat } from '@babylonjs/core/Misc/halfFloat';
import { clamp, TAU, times } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';
import type { Surround } from './layouts';
import type { Pace } from './limits';

/** Wider than this, a panorama would take more of an old laptop's memory than it is worth. */
const MAX_WIDTH = 4096;
/** A brighter sun would overflow a half float, and turn black. */
const BRIGHTEST = 30_000;

/** u and v run from the bottom left, and the middle is +z. */
const directionAt = (u: number, v: number): Vec3 => [
  Math.sin(v * Math.PI) * Math.sin(u * TAU),
  -Math.cos(v * Math.PI),
  -Math.sin(v * Math.PI) * Math.cos(u * TAU),
];

/** The exposure of an ordinary picture, which suits the levels' light. */
const PLAIN = 1.4;

/**
 * High-range pictures come at any exposure. This brings the median to a middling brightness, unless that would burn out a
 * quarter of the picture. Past two stops too dark it is more and more a night, and is
 * brightened only until its brightest hundredth is white.
 */
function exposureOf(surround: Surround): number {
  if (!surround.highRange) return PLAIN;
  const levels = times(512, (i) => {
    const sum = new Float64Array(3);
    surround.add(directionAt((i * 0.618034) % 1, Math.acos(1 - (2 * (i + 0.5)) / 512) / Math.PI), sum);
    return (sum[0] + sum[1] + sum[2]) / 3 || 0;
  });
  const lit = levels.filter((level) => level > 0).sort((a, b) => a - b);
  const at = (fraction: number): number => lit[Math.floor(fraction * lit.length)] ?? 1;
  const wanted = 0.4 / at(0.5);
  const atNight = Math.max(16 / wanted, PLAIN, 1 / at(0.99));
  return Math.min(wanted, 1.5 / at(0.75), atNight);
}

/** Any layout as the one that the shaders read: lat-long half floats, from the bottom row up. */
export async function panoramaOf(surround: Surround, pace: Pace): Promise<{ width: number; texels: Uint16Array }> {
  const width = clamp(2 * Math.round(surround.width / 2), 64, MAX_WIDTH);
  const height = width / 2;
  const sum = new Float64Array(3);
  const exposure = exposureOf(surround);
  const offsets = surround.width > 1.4 * width ? [0.25, 0.75] : [0.5];
  const texels = new Uint16Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    await pace(y / height);
    for (let x = 0; x < width; x++) {
      sum[0] = sum[1] = sum[2] = 0;
      for (const offset of offsets) surround.add(directionAt((x + offset) / width, (y + offset) / height), sum);
      for (let c = 0; c < 3; c++)
        texels[4 * (y * width + x) + c] = ToHalfFloat(clamp((exposure * sum[c]) / offsets.length || 0, 0, BRIGHTEST));
    }
  }
  return { width, texels };
}
