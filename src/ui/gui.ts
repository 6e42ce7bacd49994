import { Camera } from '@babylonjs/core/Cameras/camera';
import { PointerInfoPre } from '@babylonjs/core/Events/pointerEvents';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { clamp } from '../optics/scalar';
import type { Vec2 } from '../optics/vec3';
import { fillDraw, fillPass } from '../render/fill';
import type { Size } from '../render/frame';
import type { Pass } from '../render/pass';
import { disjoint, overlap } from '../render/scissor';
import { WHOLE } from '../render/view';
import type { Value } from '../state/options';
import { canvasOf } from './dom';
import { refreshGuiTextures } from './gui-texture';
import fragment from './gui.frag.glsl';
import { flattened, mount, type Mounted } from './mount';
import { keyOf, type Node, type Rect } from './nodes';
import { fit, reveal, viewerIn } from './scrolling';

/** Shows nodes with Babylon GUI, in a texture with one texel to each pixel of the canvas. Babylon lays out and picks. */
export class Gui {
  /** The key of the control under the pointer. */
  hovered = '';
  /** Whether the texture has been drawn since this was last cleared. */
  wasPainted = false;
  /** Device pixels in a layout pixel. */
  scale = 1;
  private readonly texture: AdvancedDynamicTexture;
  private mounted: Mounted[] = [];
  /** The event that Babylon is picking with. Nothing else may press a button or move a slider. */
  private picking: PointerEvent | undefined;

  constructor(private readonly scene: Scene) {
    this.texture = AdvancedDynamicTexture.CreateFullscreenUI('GUI', true, {
      scene,
      width: 16,
      height: 16,
      noMipmap: true,
    });
    Object.assign(this.texture, { premulAlpha: true, useInvalidateRectOptimization: false });
    this.texture.onEndRenderObservable.add(() => (this.wasPainted = true));
    // Picking needs a camera, for its viewport alone.
    scene.cameraToUseForPointers ??= new Camera('GUI', Vector3.Zero(), scene, false);
    scene.doNotHandleCursors = true;
  }

  /** Nodes on a canvas of their own. */
  static painted(scene: Scene, nodes: Node[], size: Size, scale: number): HTMLCanvasElement {
    const gui = new Gui(scene);
    gui.show(nodes, size, scale);
    const image = gui.texture.getContext().getImageData(0, 0, size.width, size.height);
    gui.texture.dispose();
    return canvasOf(image);
  }

  /** From back to front, parents before their children. */
  get controls(): Mounted[] {
    return flattened(this.mounted);
  }

  get cards(): Mounted[] {
    return this.controls.filter(({ role }) => role.card);
  }

  show(nodes: Node[], size: Size, scale: number): void {
    const { width, height } = this.texture.getSize();
    if (width !== size.width || height !== size.height) this.texture.scaleTo(size.width, size.height);
    this.scale = scale;
    this.picking = undefined;
    this.mounted = mount(this.texture.rootContainer, this.mounted, nodes, scale, (made) => this.wire(made));
    this.texture.markAsDirty();
    this.refresh();
    if (this.controls.filter((each) => each.role.maxHeight && fit(each, scale)).length) this.refresh();
  }

  /** Draws the texture again if a control has changed, as when a picture has arrived. */
  refresh(): void {
    refreshGuiTextures(this.scene);
  }

  /** Blends only the cards onto the canvas, as blending the whole screen would slow every frame. */
  passes(): Pass[] {
    const size = this.texture.getSize();
    const across = (x: number): number => (2 * x) / size.width - 1;
    const down = (y: number): number => 1 - (2 * y) / size.height;
    const scissors = this.cards.flatMap(({ control }) => {
      const { left, top, width, height } = control.transformedMeasure;
      return overlap([across(left), down(top + height), across(left + width), down(top)], WHOLE);
    });
    const pass = fillPass(
      { id: 'draw-the-gui', name: 'Draw the GUI' },
      'Blends a card over the picture.',
      null,
      fillDraw(fragment, { gui: this.texture }),
    );
    return disjoint(scissors).map((scissor) => ({ ...pass, blend: 'over', scissor }));
  }

  /** The topmost card that takes the pointer at a point. */
  cardAt([x, y]: Vec2): Mounted | undefined {
    return this.cards.findLast(
      ({ control, role }) => role.card !== 'passive' && control.contains(x * this.scale, y * this.scale),
    );
  }

  /** Hands Babylon a pointer event, of one of its `PointerEventTypes`. Without `acts`, it only moves the hover. */
  pick(type: number, [x, y]: Vec2, event: PointerEvent, acts = true): void {
    const engine = this.scene.getEngine();
    const { width, height } = this.texture.getSize();
    const across = clamp((x * this.scale) / width) * engine.getRenderWidth();
    const down = clamp((y * this.scale) / height) * engine.getRenderHeight();
    this.picking = acts ? event : undefined;
    this.texture.pick(across, down, new PointerInfoPre(type, event, across, down));
    this.picking = undefined;
  }

  /** Scrolls a control into view. */
  reveal(control: Mounted): void {
    const card = this.cards.find((each) => each !== control && flattened([each]).includes(control));
    if (card) reveal(viewerIn(card), control);
    this.refresh();
  }

  /** Where a control is, scrolled into view if need be. Without a value, all the controls that have the id. */
  locate(id: string, value?: Value): Rect | null {
    const found = this.controls.filter(
      ({ role }) => role.id === id && (value === undefined || role.slide || String(role.value) === String(value)),
    );
    if (!found.length) return null;
    for (const each of [found[found.length - 1], found[0]]) this.reveal(each);
    const measures = found.map(({ control }) => control.transformedMeasure);
    let left = Math.min(...measures.map((each) => each.left));
    let right = Math.max(...measures.map((each) => each.left + each.width));
    const top = Math.min(...measures.map((each) => each.top));
    const bottom = Math.max(...measures.map((each) => each.top + each.height));
    const [{ control }] = found;
    if (control instanceof Slider && typeof value === 'number') {
      const fraction = clamp((value - control.minimum) / (control.maximum - control.minimum), 1e-4, 1 - 1e-4);
      left += fraction * (right - left) - control.thumbWidthInPixels / 2;
      right = left + control.thumbWidthInPixels;
    }
    const [x, y, width, height] = [left, top, right - left, bottom - top].map((pixels) => pixels / this.scale);
    return { x, y, width, height };
  }

  private wire(made: Mounted): void {
    const { control, role } = made;
    const isControl = Boolean(role.press ?? role.slide);
    control.isPointerBlocker = isControl;
    control.isHitTestVisible =
      isControl || role.maxHeight !== undefined || (role.card !== undefined && role.card !== 'passive');
    if (isControl) {
      control.onPointerEnterObservable.add(() => (this.hovered = keyOf(role)));
      for (const left of [control.onPointerOutObservable, control.onDisposeObservable])
        left.add(() => this.hovered === keyOf(role) && (this.hovered = ''));
      control.onPointerClickObservable.add(() => this.picking && made.role.press?.(this.picking.shiftKey));
    }
    if (control instanceof Slider)
      control.onValueChangedObservable.add((value) => this.picking && made.role.slide?.(value));
    if (role.maxHeight) control.heightInPixels = role.maxHeight * this.scale;
    if (role.paint) control.onAfterDrawObservable.add(() => this.paint(made));
  }

  private paint({ control, role }: Mounted): void {
    const context = this.texture.getContext() as CanvasRenderingContext2D;
    const { left, top } = control.transformedMeasure;
    context.save();
    context.setTransform(this.scale, 0, 0, this.scale, left, top);
    context.lineCap = context.lineJoin = 'round';
    role.paint?.(context);
    context.restore();
  }
}
