import { t } from '../language/t';
import copy from './copy.frag.glsl';
import { fillDraw, fillPass } from './fill';
import type { Title } from './named';
import type { Pass } from './pass';
import type { Target } from './target';

export const copyPass = (title: Title, source: Target, target: Target | null): Pass =>
  fillPass(
    title,
    t('Stretches "{source}" over the target.', { source: source.name }),
    target,
    fillDraw(copy, { source }),
  );

/** A byte target as an image, with its top row first. */
export async function imageOf(target: Target): Promise<ImageData> {
  const { width, height } = target;
  const bytes = await target.read();
  const image = new ImageData(width, height);
  for (let row = 0; row < height; row++)
    image.data.set(bytes.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
  return image;
}
