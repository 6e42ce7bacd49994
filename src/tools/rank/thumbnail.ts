import type { Mask } from '../../measure/error';
import { clamp } from '../../optics/scalar';
import type { Size } from '../../render/frame';
import { canvasOf } from '../../ui/dom';

const ASPECT = 16 / 10;

/** Makes thumbnails of the part of a picture that was measured. Pictures and mask run from the bottom row up. */
export function thumbnailMaker(mask: Mask, size: Size): (picture: Uint8Array) => HTMLCanvasElement {
  const pixels = mask.flatMap((measured, i) => (measured ? i : []));
  /** A few stray pixels do not widen the crop. */
  const spanOf = (coordinates: number[]): { middle: number; extent: number } => {
    const sorted = coordinates.sort((a, b) => a - b);
    const [low, high] = [0.01, 0.99].map((quantile) => sorted[Math.floor(quantile * sorted.length)]);
    return { middle: (low + high) / 2, extent: 1.15 * (high - low) + 2 };
  };
  const across = spanOf(pixels.map((i) => i % size.width));
  const up = spanOf(pixels.map((i) => Math.floor(i / size.width)));
  const height = Math.min(Math.round(Math.max(up.extent, across.extent / ASPECT)), size.height);
  const width = Math.min(Math.round(height * ASPECT), size.width);
  const left = clamp(Math.round(across.middle - width / 2), 0, size.width - width);
  const bottom = clamp(Math.round(up.middle - height / 2), 0, size.height - height);

  return (picture) => {
    const image = new ImageData(width, height);
    for (let row = 0; row < height; row++) {
      const start = 4 * ((bottom + row) * size.width + left);
      image.data.set(picture.subarray(start, start + 4 * width), 4 * width * (height - 1 - row));
    }
    return canvasOf(image);
  };
}
