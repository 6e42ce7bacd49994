import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { times } from '../../optics/scalar';
import type { Size } from '../../render/frame';
import type { State } from '../../state/state';

/** The size of each picture in the reference. */
export const SMALL: Size = { width: 64, height: 40 };

export interface Case {
  id: string;
  title: string;
  change: Pick<State, 'level' | 'camera' | 'time' | 'options' | 'playing'>;
  size: Size;
}

/** Each exhibit, and the first one ray traced. The rasteriser draws larger, as GPUs place their samples differently. */
export function casesOf({ id: level, exhibits, options }: Level): Case[] {
  // Aliasing that is on show is never the same twice, and needs more pixels to even out.
  const scaleFor = (main: string[]): number => (main.some((id) => 'aliases' in options[id]) ? 6 : 3);
  const rasterised = exhibits.map(({ id, title, camera, time, arrival, main }) => ({
    id: `${level}/${id}`,
    title,
    change: { level, camera, time, options: { ...arrival } as State['options'], playing: false },
    size: { width: scaleFor(main) * SMALL.width, height: scaleFor(main) * SMALL.height },
  }));
  const { change } = rasterised[0];
  const traced = { ...change, options: { ...change.options, renderer: 'traced' } };
  return [...rasterised, { id: `${level}/traced`, title: t('Ray tracing'), change: traced, size: SMALL }];
}

/** A case's RGBA bytes at the reference's size, each pixel the mean of those that it covers. */
export function shrunk(bytes: ArrayLike<number>, { width }: Size): Uint8ClampedArray<ArrayBuffer> {
  const factor = width / SMALL.width;
  const offsets = times(factor * factor, (i) => 4 * (Math.floor(i / factor) * width + (i % factor)));
  return new Uint8ClampedArray(4 * SMALL.width * SMALL.height).map((_, i) => {
    const first = 4 * factor * (Math.floor(i / 4 / SMALL.width) * width + ((i >> 2) % SMALL.width)) + (i % 4);
    return offsets.reduce((sum, offset) => sum + bytes[first + offset], 0) / offsets.length;
  });
}
