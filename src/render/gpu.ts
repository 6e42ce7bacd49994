import { Engine } from '@babylonjs/core/Engines/engine';
import { Logger } from '@babylonjs/core/Misc/logger';
import { Scene } from '@babylonjs/core/scene';
import { abilitiesOf, findAbilities, type Abilities } from './abilities';
import type { Pass } from './pass';
import { Runner } from './runner';

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The engine, a scene to own resources, and the runner that draws with them. */
export class Gpu {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly runner: Runner;
  private losses = 0;
  private restoring = false;

  constructor(readonly gl: WebGL2RenderingContext) {
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    // Given the canvas rather than its context, Babylon uploads textures again after the context has been lost.
    this.engine = new Engine(gl.canvas, false, { audioEngine: false, doNotHandleTouchAction: true, canvasTabIndex: 0 });
    this.scene = new Scene(this.engine);
    this.scene.useRightHandedSystem = true;
    this.scene.detachControl();
    findAbilities(this.scene, gl);
    this.runner = new Runner(this.scene);
    this.engine.onContextLostObservable.add(() => {
      this.losses++;
      this.restoring = true;
    });
    this.engine.onContextRestoredObservable.add(() => {
      findAbilities(this.scene, gl);
      this.restoring = false;
    });
  }

  get abilities(): Abilities {
    return abilitiesOf(this.scene);
  }

  get isLost(): boolean {
    return this.restoring || this.gl.isContextLost();
  }

  async restored(): Promise<void> {
    while (this.isLost) await pause(20);
  }

  /** Runs work, and runs it again from the start if it fails and the context has been lost meanwhile. */
  async despiteLosses<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      if (this.isLost) await this.restored();
      const { losses } = this;
      try {
        return await work();
      } catch (error) {
        if (!this.isLost && this.losses === losses) throw error;
      }
    }
  }

  /** Returns a check that throws if the context has been lost since this call. */
  watch(): () => void {
    const { losses } = this;
    return () => {
      if (this.isLost || this.losses !== losses) throw new Error('The browser took the GPU away.');
    };
  }

  /** Waits for the passes' shaders without blocking the page. */
  async compile(passes: Pass[]): Promise<void> {
    const check = this.watch();
    for (check(); !this.runner.isReady(passes); check()) await pause(4);
  }

  async draw(passes: Pass[]): Promise<void> {
    await this.compile(passes);
    this.runner.run(passes);
  }

  /** Resolves when the GPU has done all that it has been given so far, or has been lost. */
  async idle(): Promise<void> {
    const { gl, losses } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    do {
      await pause(2);
      if (this.isLost || this.losses !== losses) return;
    } while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED);
    gl.deleteSync(fence);
  }
}
