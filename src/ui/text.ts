import { FONT_FAMILY } from '../render/notes/lettering';
import type { Font } from './theme';

let ruler: CanvasRenderingContext2D | undefined;

export function widthOf(text: string, { size, bold }: Font): number {
  ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
  return Math.ceil(ruler.measureText(text).width);
}

/** Breaks text into lines that fit a width. */
export function wrap(text: string, font: Font, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
