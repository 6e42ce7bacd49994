import { copyPass } from '../render/copy';
import { scaled, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import { Target } from '../render/target';
import type { Pass } from '../render/pass';
import type { RenderedFrame } from '../frame/renderer';

/** More than this in the 3D picture costs an old laptop dearly and adds little. The GUI is never scaled. */
const MAX_PICTURE_PIXELS = 1920 * 1200;

/** The canvas: its size in each kind of pixel, and putting a picture on it. */
export class Screen {
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly gpu: Gpu,
  ) {}

  /** In device pixels. */
  get size(): Size {
    const ratio = Math.min(
      devicePixelRatio,
      this.gpu.engine.getCaps().maxTextureSize / Math.max(this.canvas.clientWidth, this.canvas.clientHeight),
    );
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight].map((pixels) =>
      Math.max(1, Math.round(pixels * ratio)),
    );
    return { width, height };
  }

  get pictureSize(): Size {
    const { size } = this;
    return scaled(size, Math.min(1, Math.sqrt(MAX_PICTURE_PIXELS / (size.width * size.height))));
  }

  /** CSS pixels in a layout pixel. The GUI grows with the window, so that it stays readable on a projector. */
  get zoom(): number {
    return Math.max(1, Math.min(innerWidth / 1280, innerHeight / 720)) * (document.fullscreenElement ? 1.25 : 1);
  }

  get layoutSize(): Size {
    return {
      width: Math.max(1, this.canvas.clientWidth) / this.zoom,
      height: Math.max(1, this.canvas.clientHeight) / this.zoom,
    };
  }

  /** The passes that put a take and the GUI on the canvas. */
  passes(take: RenderedFrame | undefined, overlay: Pass[]): Pass[] {
    if (!take) return overlay;
    const { picture, last } = take;
    if (!last) return [copyPass('Show the picture', picture, null), ...overlay];
    const { width, height } = this.size;
    if (picture.width === width && picture.height === height) return [{ ...last, target: null }, ...overlay];
    return [last, copyPass('Show the picture', picture, null), ...overlay];
  }

  /** Says whether it could: the first call has shaders to wait for. */
  present(take: RenderedFrame | undefined, overlay: Pass[]): boolean {
    const { engine, runner } = this.gpu;
    const passes = this.passes(take, overlay);
    // A resize replaces the targets, and the old picture stays on the canvas until the new one is drawn.
    if (this.gpu.isLost || passes.some(usesFreedTarget) || !runner.isReady(passes)) return false;
    engine.setSize(this.size.width, this.size.height);
    runner.run(passes);
    return true;
  }
}

const usesFreedTarget = ({ target, draws }: Pass): boolean =>
  [target, ...draws.flatMap(({ uniforms = {} }) => Object.values(uniforms))].some(
    (value) => value instanceof Target && !value.texture.renderTarget,
  );
