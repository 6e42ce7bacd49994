import { animationFrames } from './page';

/** For `before`: notes the words that the GUI paints, since each canvas was last cleared. */
export const watchGuiText = (page) =>
  page.addInitScript(() => {
    const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
    window.painted = new Map();
    CanvasRenderingContext2D.prototype.clearRect = function (...rest) {
      window.painted.set(this, []);
      clearRect.apply(this, rest);
    };
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      window.painted.get(this)?.push(text);
      fillText.call(this, text, ...rest);
    };
  });

/** The words on the screen's GUI, or with −1 those of the last picture that was saved. */
export async function guiText(page, canvas = 0) {
  await animationFrames(page);
  return page.evaluate((at) => [...window.painted.values()].at(at).join(' ').replace(/\s+/g, ' '), canvas);
}
