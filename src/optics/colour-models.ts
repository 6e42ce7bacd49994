// The twins of materials/colour/models.glsl. They act on encoded values in 0..1, as video and colour pickers do.
import { basis, inverse, transformDirection, transpose, type Mat4 } from './mat4';
import { clamp, modulo } from './scalar';
import type { Vec3 } from './vec3';

export type ColourModel = 'rgb' | 'hsv' | 'yuv' | 'yiq';

const ofRows = (...rows: [Vec3, Vec3, Vec3]): Mat4 => transpose(basis(...rows, [0, 0, 0]));
const LUMA: Vec3 = [0.299, 0.587, 0.114];

/** ITU-R BT.470: U = 0.492(B − Y) and V = 0.877(R − Y). I and Q are the same plane, turned by 33°. */
const MATRICES = {
  rgb: ofRows([1, 0, 0], [0, 1, 0], [0, 0, 1]),
  yuv: ofRows(LUMA, [-0.14713, -0.28886, 0.436], [0.615, -0.51499, -0.10001]),
  yiq: ofRows(LUMA, [0.5959, -0.2746, -0.3213], [0.2115, -0.5227, 0.3112]),
};

/** Hue is in turns. */
export function fromRgb(model: ColourModel, rgb: Vec3): Vec3 {
  if (model !== 'hsv') return transformDirection(MATRICES[model], rgb);
  const [r, g, b] = rgb;
  const value = Math.max(r, g, b);
  const chroma = value - Math.min(r, g, b);
  if (!chroma) return [0, 0, value];
  const sixths = value === r ? (g - b) / chroma : value === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return [modulo(sixths / 6, 1), chroma / value, value];
}

export function toRgb(model: ColourModel, channels: Vec3): Vec3 {
  if (model !== 'hsv') return transformDirection(inverse(MATRICES[model]), channels);
  const [hue, saturation, value] = channels;
  return [0, 4, 2].map(
    (shift) => value * (1 - saturation * (1 - clamp(Math.abs(modulo(6 * hue + shift, 6) - 3) - 1))),
  ) as Vec3;
}
