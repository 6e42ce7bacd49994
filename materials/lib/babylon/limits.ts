// What a class cannot do, it says. `user` is the class to name.
import { Logger } from '@babylonjs/core/Misc/logger';
import type { Scene } from '@babylonjs/core/scene';

export function requireWebGL2(scene: Scene, user: string): void {
  const engine = scene.getEngine();
  if (engine.isWebGPU || !engine.getCaps().texelFetch)
    throw new Error(
      `${user} needs WebGL 2, and this engine is ${engine.isWebGPU ? 'WebGPU' : 'WebGL 1'}. Create it with new Engine(canvas), and leave WebGL 2 on.`,
    );
}

/** Makes `scene.render()` throw while the scene has a frame graph. */
export const refuseFrameGraph = (scene: Scene, user: string): { remove(): void } =>
  scene.onBeforeAnimationsObservable.add(() => {
    if (scene.frameGraph)
      throw new Error(
        `${user} cannot draw in a frame graph, which runs only its own tasks and none of the camera's passes. Set scene.frameGraph to null.`,
      );
  });

const warned = new WeakSet<object>();

export function warnOnce(subject: object, message: string): void {
  if (!warned.has(subject)) Logger.Warn(message);
  warned.add(subject);
}
