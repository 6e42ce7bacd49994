import { imageOf } from '../render/copy';
import { previewPass } from '../render/preview/preview-pass';
import { canvasOf, download } from './dom';
import type { Playground } from '../frame/scheduler';

/** Downloads one of the level's render targets as a PNG, tone-mapped as the picture is. */
export async function saveTarget(playground: Playground, name: string, file: string): Promise<void> {
  await playground.draw();
  const image = await playground.offScreen(undefined, async (studio, { venue }) => {
    const source = venue.targets.left.find(name);
    if (!source) throw new Error(`This picture does not use a target named "${name}".`);
    const picture = studio.pictureTarget('Saved', { width: source.width, height: source.height });
    await playground.gpu.draw([previewPass(source, picture)]);
    return imageOf(picture);
  });
  canvasOf(image).toBlob((blob) => blob && download(blob, file));
}
