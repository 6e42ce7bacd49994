import type { RenderedFrame } from '../frame/rendered-frame';
import { copyPass } from '../render/copy';
import { scaled, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import type { Pass } from '../render/pass';
import { usesFreedTarget } from '../render/runner';
import { Resolution } from './resolution';

/** More than this in the 3D picture costs an old laptop dearly and adds little. The GUI is never scaled. */
const MAX_PICTURE_PIXELS = 1920 * 1200;

/** The canvas: its size in each kind of pixel, and putting a picture on it. */
export class Screen {
  readonly resolution = new Resolution();
  /** Resolves when the GPU has at most one frame left to draw. More frames waiting for it would only add lag. */
  gpuReady = Promise.resolve();
  private gpuFinished = Promise.resolve();
  private frame: RenderedFrame | undefined;
  private overlay: Pass[] = [];
  /** Whether the canvas lags the frame or the overlay. */
  private isStale = false;
  private cssSize: Size = { width: 1, height: 1 };
  private windowZoom = 1;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly gpu: Gpu,
  ) {
    this.measure();
  }

  /** Reads the page's layout, which is too slow to do wherever a size is needed. */
  measure(): void {
    const { clientWidth, clientHeight } = this.canvas;
    this.cssSize = { width: Math.max(1, clientWidth), height: Math.max(1, clientHeight) };
    this.windowZoom = Math.max(1, Math.min(innerWidth / 1280, innerHeight / 720));
  }

  /** In device pixels. */
  get size(): Size {
    const { cssSize } = this;
    const most = this.gpu.engine.getCaps().maxTextureSize / Math.max(cssSize.width, cssSize.height);
    return scaled(cssSize, Math.min(devicePixelRatio, most));
  }

  get pictureSize(): Size {
    const { size } = this;
    return scaled(size, Math.min(1, Math.sqrt(MAX_PICTURE_PIXELS / (size.width * size.height))));
  }

  /** All text is a quarter larger: the GUI's by `zoom`, and the page's by page.css. */
  get largeText(): boolean {
    return document.documentElement.classList.contains('large-text');
  }

  set largeText(large: boolean) {
    document.documentElement.classList.toggle('large-text', large);
  }

  /** CSS pixels in a layout pixel. The GUI grows with the window, so that it stays readable on a projector. */
  get zoom(): number {
    return this.windowZoom * (this.largeText ? 1.25 : 1);
  }

  get layoutSize(): Size {
    const { cssSize, zoom } = this;
    return { width: cssSize.width / zoom, height: cssSize.height / zoom };
  }

  /** Sets the passes that are drawn over every frame. */
  setOverlay(passes: Pass[]): void {
    this.overlay = passes;
    this.isStale = true;
  }

  /** Puts a new frame on the canvas. With `timedFrom`, the time until the GPU has finished it steers the resolution. */
  async show(frame: RenderedFrame, timedFrom?: number): Promise<void> {
    this.frame = frame;
    await this.gpu.waitForShaders(this.passes());
    this.redraw();
    if (frame.working) this.resolution.isProgressive = true;
    this.gpuReady = this.gpuFinished;
    this.gpuFinished = this.gpu.idle();
    if (timedFrom !== undefined && frame.progress === 1)
      void this.gpuFinished.then(() => this.resolution.noteFinished(timedFrom, this.pictureSize));
  }

  redraw(): void {
    this.isStale = true;
    this.refresh();
  }

  /** Brings the canvas up to date if it can: the first call has shaders to wait for. */
  refresh(): void {
    if (!this.isStale) return;
    const { engine, runner } = this.gpu;
    const passes = this.passes();
    // A resize replaces the targets, and the old picture stays on the canvas until the new one is drawn.
    if (this.gpu.isLost || passes.some(usesFreedTarget) || !runner.programs.compile(passes)) return;
    engine.setSize(this.size.width, this.size.height);
    runner.run(passes);
    this.isStale = false;
  }

  private passes(): Pass[] {
    const { frame, overlay } = this;
    if (!frame) return overlay;
    const { picture, last } = frame;
    if (!last) return [copyPass({ id: 'show-the-picture', name: 'Show the picture' }, picture, null), ...overlay];
    const { width, height } = this.size;
    if (picture.width === width && picture.height === height) return [{ ...last, target: null }, ...overlay];
    return [last, copyPass({ id: 'show-the-picture', name: 'Show the picture' }, picture, null), ...overlay];
  }
}
