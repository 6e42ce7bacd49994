import { widthOf, wrap } from './text';
import { COLOURS, FONTS, lineHeight, type Font } from './theme';
import type { Button, Card, Widget } from './widgets';

export type ButtonSpec = Pick<Button, 'id' | 'text' | 'press'> & Partial<Button>;

const GAP = 5;

/** Lays widgets out from the top down, inside a margin. */
export class Column {
  readonly widgets: Widget[] = [];
  y: number;
  /** The right edge of the widest thing so far. */
  private extent = 0;

  constructor(
    readonly width: number,
    readonly margin: number,
    readonly buttonHeight: number,
  ) {
    this.y = margin;
  }

  get inner(): number {
    return this.width - 2 * this.margin;
  }

  /** One line, at the current height, without moving down. */
  line(
    key: string,
    text: string,
    font: Font,
    colour: string,
    height = lineHeight(font),
    align?: 'right' | 'centre',
  ): void {
    this.widgets.push({
      kind: 'text',
      key,
      text,
      font,
      colour,
      align,
      x: this.margin,
      y: this.y,
      width: this.inner,
      height,
    });
    this.extent = Math.max(this.extent, this.margin + widthOf(text, font));
  }

  /** Wrapped text. It takes the room of the longest of `alternatives`, so that what follows does not jump. */
  paragraph(key: string, text: string, font: Font, colour: string, alternatives: string[] = []): void {
    const bottom =
      this.y +
      lineHeight(font) * Math.max(...[text, ...alternatives].map((each) => wrap(each, font, this.inner).length));
    wrap(text, font, this.inner).forEach((line, i) => {
      this.line(`${key}/${i}`, line, font, colour);
      this.y += lineHeight(font);
    });
    this.y = bottom;
  }

  /** Buttons in as few rows as hold them. With `fill`, each row stretches to the full width. */
  buttons(specs: ButtonSpec[], fill = true): void {
    const rowsOf = (padding: number, perRow: number): ButtonSpec[][] =>
      specs.reduce<ButtonSpec[][]>((rows, spec) => {
        const row = rows.at(-1);
        if (row && row.length < perRow && this.widthOfRow([...row, spec], padding) <= this.inner) row.push(spec);
        else rows.push([spec]);
        return rows;
      }, []);
    const padding = fill ? 6 : 11;
    const fewest = rowsOf(padding, Infinity);
    const even = rowsOf(padding, Math.ceil(specs.length / fewest.length));
    for (const row of even.length === fewest.length ? even : fewest) {
      const spare = fill ? (this.inner - this.widthOfRow(row, padding)) / row.length : 0;
      this.placeRow(row, this.margin, padding + spare / 2, this.buttonHeight);
      this.y += this.buttonHeight + GAP;
    }
  }

  /** Buttons against the right margin, at the current height, without moving down. */
  trailing(specs: ButtonSpec[], padding: number, height: number): void {
    this.placeRow(specs, this.width - this.margin - this.widthOfRow(specs, padding), padding, height);
  }

  widthOfRow(row: ButtonSpec[], padding: number): number {
    return row.reduce((sum, { text, font = FONTS.button }) => sum + widthOf(text, font) + 2 * padding + GAP, -GAP);
  }

  /** A card around what has been laid out. With `shrink`, it is only as wide as its contents. */
  card(key: string, maxHeight = Infinity, shrink = false): Card {
    const contentHeight = Math.max(...this.widgets.map(({ y, height }) => y + height)) + this.margin;
    const width = shrink ? this.extent + this.margin : this.width;
    const widgets = this.widgets.map((widget) => ({ ...widget, width: Math.min(widget.width, width - widget.x) }));
    return {
      key,
      x: 0,
      y: 0,
      width,
      height: Math.min(contentHeight, maxHeight),
      contentHeight,
      widgets,
      colour: COLOURS.card,
    };
  }

  private placeRow(row: ButtonSpec[], left: number, padding: number, height: number): void {
    let x = left;
    for (const spec of row) {
      const width = this.widthOfRow([spec], padding);
      this.widgets.push({
        kind: 'button',
        key: `${spec.id}=${spec.value ?? ''}`,
        font: FONTS.button,
        ...spec,
        x,
        y: this.y,
        width,
        height,
      });
      this.extent = Math.max(this.extent, x + width);
      x += width + GAP;
    }
  }
}
