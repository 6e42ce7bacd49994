// All layers of a paint texture repeat. A texture that is mirrored or clamped is laid out in its layer as it will be seen.
import { t } from '../language/t';
import { clamp, modulo } from '../optics/scalar';
import type { Warn } from './limits';

export type WrapMode = 'repeat' | 'mirror' | 'clamp';

/** Along one axis, the layer shows the texture from one coordinate to another. */
export interface Wrap {
  mode: WrapMode;
  from: number;
  to: number;
}

export const REPEAT: Wrap = { mode: 'repeat', from: 0, to: 1 };

/** Half a texel of the smallest layer. Any nearer to the edge, filtering reads the opposite one. */
const MARGIN = 1 / 1024;
/** A clamped texture that is smaller than this fraction of its layer is visibly blurred. */
const LEAST_FRACTION = 1 / 8;

/** For coordinates that go from `low` to `high`. Whole steps let the parts of a model share a layer. */
function wrapFor(mode: WrapMode, low: number, high: number): Wrap {
  const from = Math.min(Math.floor(low + 0.01), 0);
  const to = Math.max(Math.ceil(high - 0.01), 1);
  if (mode === 'repeat' || to - from === 1) return REPEAT;
  return mode === 'mirror' ? { mode, from: 0, to: 2 } : { mode, from, to };
}

/** A vertex's coordinate in the layer. */
function inLayer(mode: WrapMode, { mode: laidOut, from, to }: Wrap, coordinate: number): number {
  const fraction = (coordinate - from) / (to - from);
  return mode === 'repeat' || laidOut === 'mirror' ? fraction : clamp(fraction, MARGIN, 1 - MARGIN);
}

/** The texture's own coordinate, in 0..1, at a fraction of the way across the layer. */
export function inTexture({ mode, from, to }: Wrap, fraction: number): number {
  const coordinate = from + fraction * (to - from);
  return mode === 'mirror' ? 1 - Math.abs(modulo(coordinate, 2) - 1) : clamp(coordinate);
}

/** Lays out a layer for a material's vertices, and moves their coordinates, which are pairs of u and v, into it. */
export function wrapInPlace(modes: WrapMode[], pairs: Float32Array, warn: Warn): Wrap[] {
  const wraps = modes.map((mode, axis) => {
    let low = 0;
    let high = 1;
    for (let i = axis; i < pairs.length; i += 2) {
      low = Math.min(low, pairs[i]);
      high = Math.max(high, pairs[i]);
    }
    return wrapFor(mode, low, high);
  });
  pairs.forEach((coordinate, i) => (pairs[i] = inLayer(modes[i % 2], wraps[i % 2], coordinate)));
  if (wraps.some(({ from, to }) => 1 / (to - from) < LEAST_FRACTION))
    warn(t('A clamped texture is blurred, as it covers little of its surface.'));
  return wraps;
}
