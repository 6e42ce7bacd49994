import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import venice from '@pmndrs/assets/hdri/venice.exr.js';
import type { Loader } from '../../src/level/loader';
import { decodeExr } from '../../src/render/exr';
import { dataTexture } from '../../src/render/textures';

/** A CC0 panorama from Poly Haven, in half floats with its bottom row first. */
export async function loadPhoto(loader: Loader): Promise<BaseTexture> {
  const { data, width, height } = decodeExr((await loader.bytes(venice)).buffer, 'halfFloats');
  return loader.owner.own(dataTexture(loader.scene, data, width, height));
}
