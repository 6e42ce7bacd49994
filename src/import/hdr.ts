import { t } from '../language/t';
import { checkImage } from './limits';
import type { Picture } from './picture';

/** To the primaries of sRGB, under D65. */
const XYZ_TO_RGB = [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.204, 1.057]]; // prettier-ignore

/** Ward's Radiance format: three bytes of colour and a shared exponent, with each row's channels run-length coded. */
export function readHdr(bytes: Uint8Array): Picture {
  const header = /^#\?[^]*?\n\r?\n([-+])([XY]) (\d+) ([-+])[XY] (\d+)\r?\n/.exec(
    new TextDecoder('latin1').decode(bytes.subarray(0, 16384)),
  );
  if (!header) throw new Error(t('it does not start as a Radiance HDR image does.'));
  // The header says along which axis, and which way, the rows follow one another and their pixels run.
  const [, rowSign, rowAxis, rows, pixelSign, pixels] = header;
  const isTurned = rowAxis === 'X';
  const height = Number(rows);
  const width = Number(pixels);
  checkImage(width, height);
  const rgbe = new Uint8Array(4 * width * height);
  let at = header[0].length;
  const next = (): number => {
    if (at >= bytes.length) throw new Error(t('it is truncated.'));
    return bytes[at++];
  };
  for (let y = 0; y < height; y++) {
    const row = 4 * width * y;
    if (bytes[at] !== 2 || bytes[at + 1] !== 2 || 256 * bytes[at + 2] + bytes[at + 3] !== width) {
      for (let i = 0; i < 4 * width; i++) rgbe[row + i] = next();
      continue;
    }
    at += 4;
    for (let channel = 0; channel < 4; channel++) {
      for (let x = 0; x < width;) {
        const code = next();
        const count = code > 128 ? code - 128 : code;
        const repeated = code > 128 ? next() : -1;
        if (!count || x + count > width) throw new Error(t('its row {row} is damaged.', { row: y + 1 }));
        for (const end = x + count; x < end; x++) rgbe[row + 4 * x + channel] = repeated < 0 ? next() : repeated;
      }
    }
  }
  const powers = Float32Array.from({ length: 256 }, (_, exponent) => (exponent ? 2 ** (exponent - 136) : 0));
  const isXyz = /FORMAT=32-bit_rle_xyze/.test(header[0]);
  const rowsRunBack = (rowSign === '+') !== isTurned;
  const pixelsRunBack = (pixelSign === '-') !== isTurned;
  const add: Picture['add'] = (x, y, sum) => {
    const row = isTurned ? x : y;
    const pixel = isTurned ? y : x;
    const i = 4 * ((rowsRunBack ? height - 1 - row : row) * width + (pixelsRunBack ? width - 1 - pixel : pixel));
    for (let c = 0; c < 3; c++) {
      const m = XYZ_TO_RGB[c];
      sum[c] += (isXyz ? m[0] * rgbe[i] + m[1] * rgbe[i + 1] + m[2] * rgbe[i + 2] : rgbe[i + c]) * powers[rgbe[i + 3]];
    }
  };
  return { width: isTurned ? height : width, height: isTurned ? width : height, highRange: true, add };
}
