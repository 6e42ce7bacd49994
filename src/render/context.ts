import type { Scene } from '@babylonjs/core/scene';

/** The canvas's WebGL 2 context, if there is one. Depth, stencil and anti-aliasing are all in our own targets. */
export const contextOf = (canvas: HTMLCanvasElement): WebGL2RenderingContext | null =>
  canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, powerPreference: 'high-performance' });

export const glOf = (scene: Scene): WebGL2RenderingContext =>
  scene.getEngine().getRenderingCanvas()?.getContext('webgl2') as WebGL2RenderingContext;
