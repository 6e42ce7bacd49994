import { Engine } from '@babylonjs/core/Engines/engine';
import { Logger } from '@babylonjs/core/Misc/logger';
import { Scene } from '@babylonjs/core/scene';
import type { Pass } from './pass';
import { Runner } from './runner';

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The engine, a scene to own resources, and the runner that draws with them. */
export class Gpu {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly runner: Runner;

  constructor(readonly gl: WebGL2RenderingContext) {
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    this.engine = new Engine(gl, false, { audioEngine: false, doNotHandleTouchAction: true, canvasTabIndex: 0 });
    this.scene = new Scene(this.engine);
    this.scene.useRightHandedSystem = true;
    this.scene.detachControl();
    this.runner = new Runner(this.scene);
  }

  /** Waits for the passes' shaders without blocking the page. */
  async compile(passes: Pass[]): Promise<void> {
    while (!this.runner.isReady(passes)) await pause(4);
  }

  async draw(passes: Pass[]): Promise<void> {
    await this.compile(passes);
    this.runner.run(passes);
  }

  /** Resolves when the GPU has done all that it has been given so far. */
  async idle(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    do await pause(2);
    while (!gl.isContextLost() && gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED);
    gl.deleteSync(fence);
  }
}
