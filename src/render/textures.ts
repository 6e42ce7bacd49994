import { Constants } from '@babylonjs/core/Engines/constants';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { RawTexture2DArray } from '@babylonjs/core/Materials/Textures/rawTexture2DArray';
import type { Scene } from '@babylonjs/core/scene';
import { abilitiesOf } from './abilities';

const { TEXTUREFORMAT_RGBA: RGBA, TEXTURE_CLAMP_ADDRESSMODE: CLAMP } = Constants;

export async function decodeImage(bytes: Uint8Array<ArrayBuffer>): Promise<ImageData> {
  const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' });
  const canvas = Object.assign(document.createElement('canvas'), { width: bitmap.width, height: bitmap.height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** Copies the red of a grey image into the alpha of another. Lossy images with real alpha do not survive a canvas. */
export function withAlpha(image: ImageData, grey: ImageData): ImageData {
  for (let i = 0; i < image.data.length; i += 4) image.data[i + 3] = grey.data[i];
  return image;
}

/** Square layers that stand one under another, less any rows that are left over above and below each. */
export function withoutMargins({ data, width, height }: ImageData): ImageData {
  const layers = Math.floor(height / width);
  const margin = (height / layers - width) / 2;
  const packed = new ImageData(width, layers * width);
  for (let layer = 0; layer < layers; layer++) {
    const top = layer * width + (2 * layer + 1) * margin;
    packed.data.set(data.subarray(4 * width * top, 4 * width * (top + width)), 4 * width * width * layer);
  }
  return packed;
}

/** The image behind each paint texture, for rays traced on the CPU. */
export const paintImages = new WeakMap<BaseTexture, ImageData>();

const FILTERS = {
  nearest: { mipmaps: false, mode: Constants.TEXTURE_NEAREST_SAMPLINGMODE, anisotropy: 1 },
  linear: { mipmaps: false, mode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE, anisotropy: 1 },
  mipmap: { mipmaps: true, mode: Constants.TEXTURE_TRILINEAR_SAMPLINGMODE, anisotropy: 1 },
  usual: { mipmaps: true, mode: Constants.TEXTURE_TRILINEAR_SAMPLINGMODE, anisotropy: 4 },
  anisotropic: { mipmaps: true, mode: Constants.TEXTURE_TRILINEAR_SAMPLINGMODE, anisotropy: 16 },
};

/** An array texture from layers that stand one under another. They are square unless `layers` is given. */
export function paintTexture(
  scene: Scene,
  image: ImageData,
  layers = image.height / image.width,
  filtering: keyof typeof FILTERS = 'usual',
): RawTexture2DArray {
  const { mipmaps, mode, anisotropy } = FILTERS[filtering];
  const bytes = new Uint8Array(image.data.buffer);
  const texture = new RawTexture2DArray(
    bytes,
    image.width,
    image.height / layers,
    layers,
    RGBA,
    scene,
    mipmaps,
    false,
    mode,
  );
  texture.wrapU = texture.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  texture.anisotropicFilteringLevel = abilitiesOf(scene).anisotropy ? anisotropy : 1;
  paintImages.set(texture, image);
  return texture;
}

/** Bytes on a cubic grid, as an array texture with one layer for each z. */
export function gridTexture(scene: Scene, bytes: Uint8Array, side: number): RawTexture2DArray {
  const texture = new RawTexture2DArray(
    bytes,
    side,
    side,
    side,
    RGBA,
    scene,
    false,
    false,
    Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
  );
  texture.wrapU = texture.wrapV = CLAMP;
  texture.anisotropicFilteringLevel = 1;
  return texture;
}

/** A texture without mipmaps. Bytes and half floats are filtered; floats are for `texelFetch`. */
export function dataTexture(
  scene: Scene,
  texels: Uint8Array | Uint16Array | Float32Array,
  width: number,
  height: number,
): RawTexture {
  const floats = texels instanceof Float32Array;
  const narrowType =
    texels instanceof Uint16Array ? Constants.TEXTURETYPE_HALF_FLOAT : Constants.TEXTURETYPE_UNSIGNED_BYTE;
  const type = floats ? Constants.TEXTURETYPE_FLOAT : narrowType;
  const filter = floats ? Constants.TEXTURE_NEAREST_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
  const texture = new RawTexture(texels, width, height, RGBA, scene, false, false, filter, type);
  texture.wrapU = texture.wrapV = CLAMP;
  texture.anisotropicFilteringLevel = 1;
  return texture;
}
