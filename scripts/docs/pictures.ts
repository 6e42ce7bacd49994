import type { Page } from 'playwright-core';
import sharp from 'sharp';
import type { Level } from '../../src/level/level';

async function captured(page: Page, size: { width: number; height: number }): Promise<Buffer> {
  const base64 = await page.evaluate(async (asked) => {
    const image = await window.lustro.capture(asked);
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    canvas.getContext('2d')?.putImageData(image, 0, 0);
    return canvas.toDataURL().split(',')[1];
  }, size);
  return Buffer.from(base64, 'base64');
}

/** Unlike a capture, this is framed as the screen is. */
async function withoutGui(page: Page): Promise<Buffer> {
  await page.keyboard.press('h');
  await page.waitForTimeout(5000); // until the caption about H has gone
  const picture = await page.screenshot();
  await page.keyboard.press('h');
  return picture;
}

/** One picture of each level, copies for the menu and for the doors that lead to it, and one of the first with its GUI. */
export async function writePictures(page: Page, levels: Level[], folder: string): Promise<void> {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const level of levels) {
    const own = `${folder}/../../levels/${level.id}`;
    await page.evaluate((id) => window.lustro.apply({ level: id, playing: false }), level.id);
    if (level === levels[0])
      await sharp(await page.screenshot())
        .webp({ quality: 85 })
        .toFile(`${folder}/playground.webp`);
    const wide = await withoutGui(page);
    await sharp(wide).resize(960, 540).webp({ quality: 82 }).toFile(`${folder}/${level.id}.webp`);
    await sharp(wide).resize(472, 208).webp({ quality: 70 }).toFile(`${own}/picture.webp`);

    const [{ camera, centre = camera.target }] = level.exhibits;
    await page.evaluate((aimed) => window.lustro.apply({ camera: aimed }), { ...camera, target: centre });
    const upright = await captured(page, { width: 400, height: 512 });
    await sharp(upright).resize(280, 512).webp({ quality: 62 }).toFile(`${own}/doorway.webp`);
  }
}
