import { animationFrames, screenshot } from './page';

/** The middle of a light's stand-in: of the accent's colour on a dark ground, between the top bar and the panel. */
export async function standInOn(page) {
  await animationFrames(page);
  const [panel, bar] = await page.evaluate(() => ['options', 'toolbar'].map((id) => lustro.locate(id).toJSON()));
  const picture = await screenshot(page);
  const is = (pixel, colour) => picture.colour(pixel).every((value, c) => Math.abs(value - colour[c]) < 25);
  const isStroke = ([x, y]) => is([x, y], [255, 200, 87]) && [-2, 2].every((side) => is([x, y + side], [24, 26, 32]));
  const sun = picture.pixels(
    ([x, y]) => x < panel.left && y > bar.bottom && y < picture.height - 2 && isStroke([x, y]),
  );
  return [0, 1].map((axis) => sun.reduce((sum, pixel) => sum + pixel[axis], 0) / sun.length);
}
