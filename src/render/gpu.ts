import { Engine } from '@babylonjs/core/Engines/engine';
import { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { abilitiesOf, findAbilities, type Abilities } from './abilities';
import type { Pass } from './pass';
import { setLogLevels } from './program';
import type { Shaders } from './programs';
import { Runner } from './runner';

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Resolves after the page has next been painted. A hidden page never is. */
const painted = (): Promise<unknown> =>
  Promise.race([new Promise(requestAnimationFrame).then(() => pause(0)), pause(100)]);

/** Ends work that may not wait for its shaders. */
class StillCompiling extends Error {
  constructor(readonly passes: Shaders[]) {
    super('The shaders have not compiled yet.');
  }
}

/** Does each piece of work in turn. If some end for want of shaders, the others' are asked for along with theirs. */
export async function compilingTogether<T>(pieces: (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const waiting: Shaders[] = [];
  for (const work of pieces) {
    try {
      results.push(await work());
    } catch (error) {
      if (!(error instanceof StillCompiling)) throw error;
      waiting.push(...error.passes);
    }
  }
  if (waiting.length) throw new StillCompiling(waiting);
  return results;
}

/** The engine, a scene to own resources, and the runner that draws with them. */
export class Gpu {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly runner: Runner;
  private losses = 0;
  private restoring = false;
  private mayWait = true;

  constructor(readonly gl: WebGL2RenderingContext) {
    setLogLevels();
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
      if (this.isLost || this.losses !== losses) throw new Error(t('The browser took the GPU away.'));
    };
  }

  /** Work that draws calls this first. It waits for the passes' shaders, or ends the work if that is `unlessCompiling`. */
  async compile(passes: Shaders[]): Promise<void> {
    if (this.mayWait) return this.waitForShaders(passes);
    if (this.runner.programs.missingFor(passes).length) throw new StillCompiling(passes);
    const check = this.watch();
    check();
  }

  /** Runs work as far as the first passes whose shaders are not ready. No other work may draw meanwhile. */
  async unlessCompiling<T>(work: () => Promise<T>): Promise<{ result: T } | { waitsFor: Shaders[] }> {
    this.mayWait = false;
    try {
      return { result: await work() };
    } catch (error) {
      if (error instanceof StillCompiling) return { waitsFor: error.passes };
      throw error;
    } finally {
      this.mayWait = true;
    }
  }

  /** Has shaders compiled, for as long as they are wanted. The page goes on, if only between one program and the next. */
  async waitForShaders(passes: Shaders[], isWanted = (): boolean => true): Promise<void> {
    const { programs } = this.runner;
    const check = this.watch();
    check();
    if (!programs.missingFor(passes).length) return;
    if (!this.abilities.parallelCompile) await painted();
    for (check(); !programs.compile(passes) && isWanted(); check()) await pause(4);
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
