import { checkImage } from './limits';
import type { Picture } from './picture';

/** Ward's Radiance format: three bytes of colour and a shared exponent, with each row's channels run-length coded. */
export function readHdr(bytes: Uint8Array): Picture {
  const header = /^#\?[^]*?\n\r?\n([-+])Y (\d+) \+X (\d+)\r?\n/.exec(
    new TextDecoder('latin1').decode(bytes.subarray(0, 16384)),
  );
  if (!header) throw new Error('it does not start as a Radiance HDR image does.');
  const height = Number(header[2]);
  const width = Number(header[3]);
  checkImage(width, height);
  const rgbe = new Uint8Array(4 * width * height);
  let at = header[0].length;
  const next = (): number => {
    if (at >= bytes.length) throw new Error('it is truncated.');
    return bytes[at++];
  };
  for (let y = 0; y < height; y++) {
    const row = 4 * width * (header[1] === '-' ? y : height - 1 - y);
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
        if (!count || x + count > width) throw new Error(`its row ${y + 1} is damaged.`);
        for (const end = x + count; x < end; x++) rgbe[row + 4 * x + channel] = repeated < 0 ? next() : repeated;
      }
    }
  }
  const powers = Float32Array.from({ length: 256 }, (_, exponent) => (exponent ? 2 ** (exponent - 136) : 0));
  const add: Picture['add'] = (x, y, sum) => {
    const i = 4 * (y * width + x);
    for (let c = 0; c < 3; c++) sum[c] += rgbe[i + c] * powers[rgbe[i + 3]];
  };
  return { width, height, highRange: true, add };
}
