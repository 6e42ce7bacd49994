import { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { MultiLine } from '@babylonjs/gui/2D/controls/multiLine';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { FONT_FAMILY } from '../render/notes/lettering';
import { COLOURS, type Font } from './theme';
import { THUMB_RADIUS, type Button, type Rect, type Widget } from './widgets';

export interface Attention {
  hovered: boolean;
  focused: boolean;
}

/** Puts a control on whole device pixels, which keeps its edges and text sharp. */
export function placeControl(control: Control, { x, y, width, height }: Rect, scale: number): void {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) => Math.round(edge * scale));
  control.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  control.verticalAlignment = Control.VERTICAL_ALIGNMENT_TOP;
  Object.assign(control, {
    leftInPixels: left,
    topInPixels: top,
    widthInPixels: right - left,
    heightInPixels: bottom - top,
  });
}

export function write(block: TextBlock, text: string, font: Font, color: string, scale: number): TextBlock {
  return Object.assign(block, {
    text,
    color,
    fontFamily: FONT_FAMILY,
    fontWeight: font.bold ? '600' : '400',
    fontSizeInPixels: font.size * scale,
  });
}

export function createControl(widget: Widget): Control {
  if (widget.kind === 'text') return new TextBlock(widget.key);
  if (widget.kind === 'slider') return new Slider(widget.key);
  if (widget.kind === 'stroke') return new Container(widget.key).addControl(new MultiLine());
  const rectangle = new Rectangle(widget.key);
  return widget.kind === 'button' ? rectangle.addControl(new TextBlock()) : rectangle;
}

function styleButton(rectangle: Rectangle, button: Button, { hovered, focused }: Attention, scale: number): void {
  const { selected, quiet, versus } = button;
  const filled = selected && !quiet;
  const resting = quiet ? COLOURS.none : COLOURS.button;
  const quietOutline = selected ? COLOURS.accent : COLOURS.rule;
  Object.assign(rectangle, {
    background: filled ? COLOURS.accent : hovered ? COLOURS.hover : resting,
    color: focused ? COLOURS.focus : versus ? COLOURS.versus : quietOutline,
    thickness: Math.round(scale * (focused || versus ? 3 : Number(quiet ?? false) * (selected ? 2 : 1))),
    cornerRadius: 7 * scale,
    clipChildren: false,
    clipContent: false,
  });
  const ink = filled ? COLOURS.onAccent : selected ? COLOURS.accent : COLOURS.text;
  write(rectangle.children[0] as TextBlock, button.text, button.font, ink, scale).clipContent = false;
}

/** Makes a Babylon control look as its widget says. `origin` is where its card's contents start on the screen. */
export function styleControl(
  control: Control,
  widget: Widget,
  attention: Attention,
  scale: number,
  origin: [number, number],
): void {
  if (widget.kind === 'text') {
    const alignments = {
      left: Control.HORIZONTAL_ALIGNMENT_LEFT,
      right: Control.HORIZONTAL_ALIGNMENT_RIGHT,
      centre: Control.HORIZONTAL_ALIGNMENT_CENTER,
    };
    const block = write(control as TextBlock, widget.text, widget.font, widget.colour, scale);
    Object.assign(block, { textHorizontalAlignment: alignments[widget.align ?? 'left'], clipContent: false });
  } else if (widget.kind === 'box') {
    Object.assign(control, { background: widget.colour, thickness: 0 });
  } else if (widget.kind === 'button') {
    styleButton(control as Rectangle, widget, attention, scale);
  } else if (widget.kind === 'slider') {
    Object.assign(control, {
      minimum: widget.min,
      maximum: widget.max,
      value: widget.current,
      isThumbCircle: true,
      isThumbClamped: true,
    });
    Object.assign(control, {
      thumbWidth: `${2 * THUMB_RADIUS * scale}px`,
      barOffset: `${9 * scale}px`,
      background: COLOURS.rule,
      color: COLOURS.accent,
    });
    Object.assign(control, {
      thumbColor: attention.focused ? COLOURS.focus : COLOURS.accent,
      borderColor: COLOURS.none,
    });
  } else {
    // A MultiLine's points are measured from the corner of the whole texture.
    const line = (control as Container).children[0] as MultiLine;
    Object.assign(line, { color: widget.colour, lineWidth: widget.thickness * scale });
    widget.points.forEach(([u, v], i) => {
      const x = origin[0] + widget.x + u * widget.width;
      const y = origin[1] + widget.y + 2 + (1 - v) * (widget.height - 4);
      Object.assign(line.getAt(i), { x: `${x * scale}px`, y: `${y * scale}px` });
    });
  }
}
