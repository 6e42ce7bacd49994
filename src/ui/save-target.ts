import { imageOf } from '../render/copy';
import { previewPass } from '../render/preview/preview-pass';
import { canvasOf, download } from './dom';
import type { FrameScheduler } from '../frame/scheduler';

/** Downloads one of the level's render targets as a PNG, tone-mapped as the picture is. */
export async function saveTarget(frames: FrameScheduler, id: string, file: string): Promise<void> {
  await frames.draw();
  const image = await frames.offScreen(undefined, async (renderer, { loaded }) => {
    const source = loaded.targets.left.find(id);
    if (!source) throw new Error(`This picture does not use the target "${id}".`);
    const picture = renderer.pictureTarget('Saved', { width: source.width, height: source.height });
    await frames.gpu.draw([previewPass(source, picture)]);
    return imageOf(picture);
  });
  canvasOf(image).toBlob((blob) => blob && download(blob, file));
}
