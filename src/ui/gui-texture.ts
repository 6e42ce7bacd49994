import type { Camera } from '@babylonjs/core/Cameras/camera';
import '@babylonjs/core/Engines/Extensions/engine.dynamicTexture';
import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';

// Our textures are read back or redrawn in small parts, both of which are slow on a GPU canvas.
AdvancedDynamicTexture.AllowGPUOptimizations = false;

export function guiTexture(scene: Scene, name: string, width: number, height: number): AdvancedDynamicTexture {
  const texture = new AdvancedDynamicTexture(name, width, height, scene);
  return Object.assign(texture, { premulAlpha: true, useInvalidateRectOptimization: false });
}

/** Has every changed GUI texture redraw itself, as `scene.render()` would. We draw with passes, and never call that. */
export function refreshGuiTextures(scene: Scene): void {
  scene.onBeforeCameraRenderObservable.notifyObservers(null as unknown as Camera);
}
