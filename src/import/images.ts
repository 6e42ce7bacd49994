import { t } from '../language/t';
import { srgbToLinear } from '../optics/colour';
import { decodeExr } from '../render/exr';
import { extensionOf, type Entry } from './bundle';
import { faultOfImage } from './formats';
import { readHdr } from './hdr';
import { checkImage, LIMITS, type Warn } from './limits';
import { readPfm } from './pfm';
import type { Picture } from './picture';

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));

/** An iPad may allow a canvas no more pixels than this. */
const CANVAS_PIXELS = 4096 * 4096;

/** Halving keeps the cells of a cube cross whole. */
const fittingCanvas = (width: number, height: number): number[] =>
  width * height > CANVAS_PIXELS ? fittingCanvas(Math.ceil(width / 2), Math.ceil(height / 2)) : [width, height];

/** No browser reads TGA. */
async function tgaOf(bytes: Entry['bytes']): Promise<ImageData> {
  const { TGALoader } = await import('three/examples/jsm/loaders/TGALoader.js');
  try {
    const { data, width } = new TGALoader().parse(bytes.slice().buffer);
    return new ImageData(Uint8ClampedArray.from(data), width);
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(
      /Invalid|No data/.test(message)
        ? t('it is not a kind of TGA image that is supported. Save it as PNG.')
        : t('it is not a whole TGA image. It may be truncated.'),
      { cause },
    );
  }
}

const isKtx = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(1, 4)) === 'KTX';

/** An image's width and height, from its header. Zeros if that cannot be read. Throws if it is too large. */
export async function sizeOf({ name, bytes }: Entry): Promise<number[]> {
  if (isKtx(bytes) && bytes[5] === '1'.charCodeAt(0)) throw new Error(t('it is KTX 1. Save it as KTX2 or PNG.'));
  if (isKtx(bytes) || extensionOf(name) === 'tga') {
    const header = new DataView(Uint8Array.from({ length: 28 }, (_, i) => bytes[i]).buffer);
    const [width, height] = isKtx(bytes)
      ? [20, 24].map((at) => header.getUint32(at, true))
      : [12, 14].map((at) => header.getUint16(at, true));
    checkImage(width, height);
    return [width, height];
  }
  const header = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([bytes])) });
  await new Promise((resolve) => (header.onload = header.onerror = resolve));
  URL.revokeObjectURL(header.src);
  if (header.naturalWidth) checkImage(header.naturalWidth, header.naturalHeight, LIMITS.photoSide);
  return [header.naturalWidth, header.naturalHeight];
}

/** Decodes a PNG, JPEG, WebP, AVIF, BMP, TGA or KTX2, after checking its size, and at another size if one is given. */
export async function bitmapOf(file: Entry, size?: number[], isSharp = false): Promise<ImageBitmap> {
  const { name, bytes } = file;
  const [ownWidth, ownHeight] = await sizeOf(file);
  const source = isKtx(bytes)
    ? await (await import('./ktx2')).readKtx2(bytes)
    : extensionOf(name) === 'tga'
      ? await tgaOf(bytes)
      : new Blob([bytes]);
  const [resizeWidth, resizeHeight] = size ?? fittingCanvas(ownWidth, ownHeight);
  const resizeQuality = isSharp && ownWidth < resizeWidth ? 'pixelated' : 'high';
  const isResized = resizeWidth !== ownWidth || resizeHeight !== ownHeight;
  const options: ImageBitmapOptions = isResized ? { resizeWidth, resizeHeight, resizeQuality } : {};
  return createImageBitmap(source, { ...options, premultiplyAlpha: 'none' }).catch((cause) => {
    throw new Error(faultOfImage(bytes), { cause });
  });
}

function pixelsOf(bitmap: ImageBitmap): ImageData {
  // A browser may have ignored the size that it was asked for.
  const [width, height] = fittingCanvas(bitmap.width, bitmap.height);
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return context.getImageData(0, 0, width, height);
}

function readExr({ bytes }: Entry): Picture {
  const WINDOW = 'dataWindow\0box2i\0';
  const header = new TextDecoder('latin1').decode(bytes.subarray(0, 65536));
  const at = header.indexOf(WINDOW) + WINDOW.length + 4;
  if (/chlist\0[^]{4}(A\0[^]{16})?BY\0/.test(header))
    throw new Error(t('it is a luminance-chroma EXR, which is not supported. Save it as RGB with ZIP compression.'));
  if (!header.startsWith('v/1')) throw new Error(t('it does not start as an EXR image does.'));
  let parsed: ReturnType<typeof decodeExr>;
  const damaged = (cause?: unknown): Error =>
    new Error(t('it is not a whole EXR image that can be read. It may be truncated.'), { cause });
  if (at < WINDOW.length + 4 || at + 16 > bytes.length) throw damaged();
  const [x0, y0, x1, y1] = new Int32Array(bytes.slice(at, at + 16).buffer);
  checkImage(x1 - x0 + 1, y1 - y0 + 1);
  try {
    parsed = decodeExr(bytes.slice().buffer, 'floats');
  } catch (cause) {
    const feature = /EXRLoader: (\w*).*unsupported/.exec((cause as Error).message)?.[1];
    if (feature === undefined) throw damaged(cause);
    throw new Error(
      /^[A-Z\d_]+$/.test(feature)
        ? t('it is an EXR with {feature}, which is not supported. Save it as RGB with ZIP compression.', { feature })
        : t(
            'it is an EXR with a new kind of compression or unusual channels, which is not supported. Save it as RGB with ZIP compression.',
          ),
      { cause },
    );
  }
  const { width, height, data } = parsed;
  const channels = data.length / (width * height);
  const add: Picture['add'] = (x, y, sum) => {
    for (let c = 0; c < 3; c++) sum[c] += data[channels * ((height - 1 - y) * width + x) + (channels < 3 ? 0 : c)];
  };
  return { width, height, highRange: true, add };
}

export async function readPicture(file: Entry, warn?: Warn): Promise<Picture> {
  if (!file.bytes.length) throw new Error(t('it is empty.'));
  if (extensionOf(file.name) === 'hdr') return readHdr(file.bytes);
  if (extensionOf(file.name) === 'exr') return readExr(file);
  if (extensionOf(file.name) === 'pfm') return readPfm(file.bytes);
  if (/hdr-gain-map|HDRGainMap|iso:ts:21496/.test(new TextDecoder('latin1').decode(file.bytes.subarray(0, 262144))))
    warn?.(
      t('The gain map of "{file}" is not used, so nothing in it is brighter than white. Use an hdr or exr file.', {
        file: file.name,
      }),
    );
  const { width, height, data } = pixelsOf(await bitmapOf(file));
  const add: Picture['add'] = (x, y, sum) => {
    for (let c = 0; c < 3; c++) sum[c] += LINEAR[data[4 * (y * width + x) + c]];
  };
  return { width, height, highRange: false, add };
}
