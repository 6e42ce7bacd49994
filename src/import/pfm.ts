import { t } from '../language/t';
import { checkImage } from './limits';
import type { Picture } from './picture';

/** A portable float map: a short header, and then plain floats from the bottom row up. */
export function readPfm(bytes: Uint8Array): Picture {
  const header = /^P([Ff])\s+(\d+)\s+(\d+)\s+(\S+)\r?\s/.exec(new TextDecoder('latin1').decode(bytes.subarray(0, 200)));
  if (!header) throw new Error(t('it does not start as a PFM image does.'));
  const [width, height, scale] = header.slice(2).map(Number);
  const channels = header[1] === 'F' ? 3 : 1;
  checkImage(width, height);
  const size = 4 * channels * width * height;
  if (bytes.length < header[0].length + size) throw new Error(t('it is truncated.'));
  const view = new DataView(bytes.buffer, bytes.byteOffset + header[0].length, size);
  const add: Picture['add'] = (x, y, sum) => {
    for (let c = 0; c < 3; c++)
      sum[c] += view.getFloat32(4 * (channels * ((height - 1 - y) * width + x) + (c % channels)), scale < 0);
  };
  return { width, height, highRange: true, add };
}
