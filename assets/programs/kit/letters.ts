/** Our own stroke letters, as SVG paths in a box 6 wide and 10 high, so that no picture depends on a font. */
const STROKES: Record<string, string> = {
  A: 'M0 10L3 0L6 10M1.1 6.8H4.9',
  C: 'M5.5 1.6C3.8 -1.2 0.3 -0.4 0.3 5C0.3 10.4 3.8 11.2 5.5 8.4',
  D: 'M0.5 0V10H2C7.4 10 7.4 0 2 0Z',
  E: 'M5.5 0H0.6V10H5.5M0.6 4.8H4.6',
  F: 'M5.5 0H0.8V10M0.8 4.8H4.6',
  I: 'M3 0V10M1.2 0H4.8M1.2 10H4.8',
  J: 'M5 0V7C5 11 0.4 11 0.4 7.4',
  K: 'M0.6 0V10M5.6 0L0.6 6M2.4 4L5.9 10',
  L: 'M0.8 0V10H5.6',
  N: 'M0.4 10V0L5.6 10V0',
  O: 'M3 0C-1.2 0 -1.2 10 3 10C7.2 10 7.2 0 3 0Z',
  R: 'M0.6 10V0H3C6.6 0 6.6 5.4 3 5.4H0.6M3 5.4L5.8 10',
  S: 'M5.4 1.4C3.6 -1.2 -0.6 0.2 0.8 3.4C1.6 5 4.6 4.8 5.4 6.6C6.6 9.8 2.2 11.2 0.3 8.5',
  T: 'M0 0H6M3 0V10',
  U: 'M0.4 0V6.6C0.4 11.1 5.6 11.1 5.6 6.6V0',
};

export interface Writing {
  /** The middle of the text. */
  at: [x: number, y: number];
  /** Of one letter. */
  size: [width: number, height: number];
  colour: string;
  downward?: boolean;
}

/** SVG elements that spell the text. */
export function letters(text: string, { at: [x, y], size: [width, height], colour, downward }: Writing): string {
  const paths = [...text].map((letter, i) => {
    const offset = i - (text.length - 1) / 2;
    const [dx, dy] = downward ? [0, 13.5 * offset] : [9 * offset, 0];
    return `<path transform="translate(${dx - 3} ${dy - 5})" d="${STROKES[letter]}"/>`;
  });
  const pen = `fill="none" stroke="${colour}" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"`;
  return `<g transform="translate(${x} ${y}) scale(${width / 6} ${height / 10})" ${pen}>${paths.join('')}</g>`;
}
