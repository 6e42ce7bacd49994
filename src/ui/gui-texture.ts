import type { Camera } from '@babylonjs/core/Cameras/camera';
import '@babylonjs/core/Engines/Extensions/engine.dynamicTexture';
import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import type { Size } from '../render/frame';

/** `onCpu` keeps its canvas off the GPU, from where it would be slow to read. */
export function guiTexture(
  scene: Scene,
  name: string,
  { width, height }: Size,
  onCpu: boolean,
): AdvancedDynamicTexture {
  // Babylon has no option for this, but a canvas keeps the settings of the first context that is asked of it.
  const engine = scene.getEngine();
  const { createCanvas } = engine;
  engine.createCanvas = (...size) => {
    const canvas = createCanvas.apply(engine, size);
    canvas.getContext('2d', { willReadFrequently: onCpu });
    return canvas;
  };
  const texture = new AdvancedDynamicTexture(name, width, height, scene);
  engine.createCanvas = createCanvas;
  return Object.assign(texture, { premulAlpha: true, useInvalidateRectOptimization: false });
}

/** Has every changed GUI texture redraw itself, as `scene.render()` would. We draw with passes, and never call that. */
export function refreshGuiTextures(scene: Scene): void {
  scene.onBeforeCameraRenderObservable.notifyObservers(null as unknown as Camera);
}
