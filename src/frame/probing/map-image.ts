import { imageOf } from '../../render/copy';
import type { Size } from '../../render/frame';
import type { Gpu } from '../../render/gpu';
import { previewAspect } from '../../render/preview/preview';
import { previewPass } from '../../render/preview/preview-pass';
import type { Target } from '../../render/target';
import type { Lookup } from '../../render/trick';

const HEIGHT = 300;

export interface MapImage {
  name: string;
  image: ImageData;
}

/** A map laid out flat, with a ring around one texel. */
export async function mapImage(
  renderer: { gpu: Gpu; pictureTarget(name: string, size: Size): Target },
  { target, uv }: NonNullable<Lookup['map']>,
): Promise<MapImage> {
  const size = { width: Math.round(HEIGHT * previewAspect(target)), height: HEIGHT };
  const picture = renderer.pictureTarget('Probed map', size);
  await renderer.gpu.draw([previewPass(target, picture, { mark: uv })]);
  return { name: target.name, image: await imageOf(picture) };
}
