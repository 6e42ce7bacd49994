import { t } from '../language/t';
import { imageOf } from '../render/copy';
import { previewPass } from '../render/preview/preview-pass';
import { Target } from '../render/target';
import { canvasOf, download } from './dom';
import type { FrameScheduler } from '../frame/scheduler';

/** Downloads one of the level's render targets as a PNG, tone-mapped as the picture is. */
export async function saveTarget(frames: FrameScheduler, id: string, file: string): Promise<void> {
  await frames.draw();
  const image = await frames.run(async ({ targets }) => {
    const source = targets.left.find(id);
    if (!source) throw new Error(t('This picture does not use the target "{id}".', { id }));
    const picture = new Target(frames.gpu.scene, 'Saved', {
      width: source.width,
      height: source.height,
      format: 'bytes',
    });
    await frames.gpu.draw([previewPass(source, picture)]);
    return imageOf(picture).finally(() => picture.dispose());
  });
  canvasOf(image).toBlob((blob) => blob && download(blob, file));
}
