import { FONT_FAMILY } from '../language/font';
import type { Font } from './theme';

let ruler: CanvasRenderingContext2D | undefined;

export function widthOf(text: string, { size, bold }: Font): number {
  ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
  return Math.ceil(ruler.measureText(text).width);
}

/** A font as large as `font`, or just small enough for the text to fit. */
export const fitted = (text: string, font: Font, width: number): Font => ({
  ...font,
  size: Math.min(font.size, Math.floor((font.size * width) / widthOf(text, font))),
});

/** How high a paragraph is, once it has wrapped at its spaces. */
export function heightOf(text: string, font: Font, width: number): number {
  let lines = 1;
  let line = '';
  for (const word of text.split(' ')) {
    const longer = line ? `${line} ${word}` : word;
    const wraps = line !== '' && widthOf(longer, font) > 0.97 * width;
    line = wraps ? word : longer;
    if (wraps) lines++;
  }
  return Math.ceil(lines * 1.25 * font.size);
}

/** A font as large as `font`, or just small enough for a paragraph to fit. */
export const fittedParagraph = (text: string, font: Font, width: number, height: number): Font =>
  heightOf(text, font, width) <= height ? font : fittedParagraph(text, { ...font, size: font.size - 1 }, width, height);
