import type { Scene } from '@babylonjs/core/scene';
import type { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import type { Control } from '@babylonjs/gui/2D/controls/control';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { abilitiesOf } from '../render/abilities';
import { fillDraw, fillPass } from '../render/fill';
import type { Size } from '../render/frame';
import type { Pass } from '../render/pass';
import { disjoint, type ScissorRect } from '../render/scissor';
import { createControl, placeControl, styleControl, type Attention } from './controls';
import { guiTexture, refreshGuiTextures } from './gui-texture';
import fragment from './gui.frag.glsl';
import { COLOURS } from './theme';
import type { Card, Widget } from './widgets';

export interface Looks {
  scrollOf(card: Card): number;
  attentionOn(widget: Widget): Attention;
}

/** Shows cards with Babylon GUI controls, in a texture with one texel to each pixel of the canvas. */
export class GuiView {
  private readonly texture: AdvancedDynamicTexture;
  private controls = new Map<string, Control>();
  private scissors: ScissorRect[] = [];

  constructor(private readonly scene: Scene) {
    this.texture = guiTexture(scene, 'GUI', { width: 16, height: 16 }, abilitiesOf(scene).swiftShader);
  }

  /** `scale` is the device pixels in a layout pixel. */
  show(cards: Card[], looks: Looks, size: Size, scale: number): void {
    const { width, height } = this.texture.getSize();
    if (width !== size.width || height !== size.height) this.texture.scaleTo(size.width, size.height);
    const kept = new Map<string, Control>();
    const reuse = <C extends Control>(
      key: string,
      zIndex: number,
      create: () => C,
      parent: { addControl(control: Control): unknown },
    ): C => {
      const control = (this.controls.get(key) as C | undefined) ?? create();
      if (!control.parent) parent.addControl(control);
      kept.set(key, Object.assign(control, { zIndex }));
      return control;
    };
    cards.forEach((card, depth) => {
      const frame = reuse(card.key, depth, () => new Rectangle(card.key), this.texture);
      Object.assign(frame, {
        background: card.colour ?? COLOURS.none,
        thickness: 0,
        cornerRadius: (card.radius ?? 10) * scale,
      });
      placeControl(frame, card, scale);
      const scroll = looks.scrollOf(card);
      [...card.widgets, ...scrollBar(card, scroll)].forEach((widget, order) => {
        const control = reuse(`${card.key}/${widget.key}`, order, () => createControl(widget), frame);
        placeControl(control, { ...widget, y: widget.y - scroll }, scale);
        styleControl(control, widget, looks.attentionOn(widget), scale, [card.x, card.y - scroll]);
      });
    });
    for (const [key, control] of this.controls) if (!kept.has(key)) control.dispose();
    this.controls = kept;
    this.texture.markAsDirty();
    refreshGuiTextures(this.scene);

    const across = (x: number): number => (2 * Math.round(x * scale)) / size.width - 1;
    const down = (y: number): number => 1 - (2 * Math.round(y * scale)) / size.height;
    this.scissors = disjoint(
      cards.map(({ x, y, width, height }) => [across(x), down(y + height), across(x + width), down(y)]),
    );
  }

  /** Blends only the cards onto the canvas, as blending the whole screen would slow every frame. */
  passes(): Pass[] {
    const pass = fillPass(
      'Draw the GUI',
      'Blends a card over the picture.',
      null,
      fillDraw(fragment, { gui: this.texture }),
    );
    return this.scissors.map((scissor) => ({ ...pass, blend: 'over', scissor }));
  }
}

function scrollBar({ width, height, contentHeight }: Card, scroll: number): Widget[] {
  if (contentHeight <= height + 1) return [];
  const scale = (height - 16) / contentHeight;
  return [
    {
      kind: 'box',
      key: 'scroll bar',
      colour: COLOURS.quiet,
      x: width - 7,
      y: scroll + 8 + scroll * scale,
      width: 4,
      height: height * scale,
    },
  ];
}
