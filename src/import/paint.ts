import '@babylonjs/core/Engines/Extensions/engine.dynamicTexture';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { times } from '../optics/scalar';
import { dataTexture, paintTexture } from '../render/textures';
import type { Entry } from './bundle';
import { bitmapOf, sizeOf } from './images';
import type { Layer } from './layer';
import { LIMITS, type Warn } from './limits';
import { setOpacity, spreadColours } from './opacity';
import type { RawMesh } from './raw-mesh';
import { inTexture, REPEAT } from './wrap';

/** A model's layers all have one of these sides, and with their mipmaps take no more bytes than this. */
const SIDES = [512, 1024, 2048];
const MAX_BYTES = 96 * 2 ** 20;

/** How many times a texture fits into its layer, across and down. */
const copiesIn = ({ wraps = [REPEAT, REPEAT] }: Layer): number[] => wraps.map(({ from, to }) => to - from);

/** A 2D canvas would lose the colour of each clear texel, so they are read through the GPU. */
async function texelsOf(scene: Scene, bitmap: ImageBitmap): Promise<Uint32Array> {
  const { width, height } = bitmap;
  const bytes = new Uint8Array(4 * width * height);
  const texture = dataTexture(scene, bytes, width, height);
  scene.getEngine().updateDynamicTexture(texture.getInternalTexture(), bitmap, false, false);
  await texture.readPixels(0, 0, bytes);
  texture.dispose();
  bitmap.close();
  return new Uint32Array(bytes.buffer);
}

/** An image as RGBA bytes, wrapped into a square layer. */
async function laidOut(scene: Scene, image: Entry, layer: Layer, side: number): Promise<Uint8Array> {
  const size = copiesIn(layer).map((copies) => Math.ceil(side / copies));
  const texels = await texelsOf(scene, await bitmapOf(image, size, layer.isSharp));
  const [columns, rows] = size.map((count, axis) =>
    times(side, (i) =>
      Math.min(Math.floor(count * inTexture(layer.wraps?.[axis] ?? REPEAT, (i + 0.5) / side)), count - 1),
    ),
  );
  const square = new Uint32Array(side * side);
  for (let y = 0; y < side; y++)
    for (let x = 0; x < side; x++) square[y * side + x] = texels[rows[y] * size[0] + columns[x]];
  return new Uint8Array(square.buffer);
}

async function sideFor(layers: Layer[]): Promise<number> {
  if (!layers.length) return 1;
  const wanted = layers.flatMap((layer) =>
    [layer.colour, layer.opacity].map(async (image) => {
      const size = image ? await sizeOf(image).catch(() => []) : [];
      return size.map((texels, axis) => texels * copiesIn(layer)[axis]);
    }),
  );
  const longest = Math.max(...(await Promise.all(wanted)).flat());
  const isNeeded = (side: number, i: number): boolean => !i || longest > side / 2;
  const isAffordable = (side: number): boolean => (4 / 3) * 4 * side * side * (layers.length + 1) <= MAX_BYTES;
  return Math.max(...SIDES.filter(isNeeded).filter(isAffordable));
}

/** The first layer is white, for parts with no texture. A texture that cannot be used is white too. */
export async function paintOf(raw: RawMesh, scene: Scene, warn: Warn): Promise<BaseTexture> {
  const kept = raw.textures.slice(0, LIMITS.textures);
  if (raw.textures.length > kept.length)
    warn(
      t('Only the first {limit} of its {count} textures are used.', {
        limit: LIMITS.textures,
        count: raw.textures.length,
      }),
    );
  raw.layer.forEach((value, i) => (raw.layer[i] = value > kept.length ? 0 : value));
  const side = await sideFor(kept);
  const bytesEach = 4 * side * side;
  const all = new Uint8ClampedArray(bytesEach * (kept.length + 1)).fill(255);
  for (const [i, layer] of kept.entries()) {
    const read = async (image?: Entry): Promise<Uint8Array | void> =>
      image &&
      laidOut(scene, image, layer, side).catch(({ message }) =>
        warn(t('The texture "{file}" was not used: {cause}', { file: image.name, cause: message })),
      );
    const colour = await read(layer.colour);
    const opacity = layer.opacity?.bytes === layer.colour?.bytes ? colour : await read(layer.opacity);
    const texels = all.subarray(bytesEach * (i + 1), bytesEach * (i + 2));
    if (colour) texels.set(colour);
    setOpacity(texels, opacity || undefined, layer);
    if (opacity) spreadColours(texels, side);
  }
  return paintTexture(scene, new ImageData(all, side));
}
