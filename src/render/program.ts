import type { Effect } from '@babylonjs/core/Materials/effect';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import { Logger } from '@babylonjs/core/Misc/logger';
import type { Scene } from '@babylonjs/core/scene';
import { ATTRIBUTES } from '../shapes/mesh';
import { abilitiesOf } from './abilities';
import { glOf } from './context';
import type { Loop } from './bounded-loops';
import { compileProblems, type Problem } from './compile-check';
import { NO_EDITS, uniformsIn, type Uniform } from './glsl';
import type { Shader } from './pass';
import { boundedSourcesOf, defineLines } from './shader-source';
import { unrollSums } from './unroll';
import { withoutStructs } from './without-structs';

const editsCompiling = new Set<Program>();
let editedPrograms = 0;

/** Babylon would write a broken edit to the console after each pause in typing, so it logs no errors while one compiles. */
export function setLogLevels(): void {
  Logger.LogLevels = Logger.WarningLogLevel | (editsCompiling.size ? 0 : Logger.ErrorLogLevel);
}

/** One variant of a shader, as a ShaderMaterial. */
export class Program {
  /** The loops in its edits, which might not end. */
  readonly loops: Loop[];
  private readonly material: ShaderMaterial;
  private readonly declared: Uniform[];
  private active: Uniform[] | undefined;
  private isStarted = false;
  private failure: Problem[] | undefined;
  /** Where it reads each attribute. Programs that agree in this can share a mesh's vertex array. */
  layout = '';
  /** What each of its uniforms was last set to, and in which of the runner's runs. It holds no texture, which it would outlive. */
  readonly last = { run: 0, values: [] as unknown[] };

  constructor(
    private readonly scene: Scene,
    readonly shader: Shader,
    readonly edits = NO_EDITS,
  ) {
    const { swiftShader, preciseStructs } = abilitiesOf(scene);
    const unrolled = (text: string): string => (swiftShader ? unrollSums(text, shader.defines) : text);
    const own = Object.fromEntries(Object.entries(edits).map(([path, text]) => [path, unrolled(text)]));
    const { sources, loops } = boundedSourcesOf(shader, own);
    this.loops = loops;
    const [vertexSource, fragmentSource] = sources
      .map(({ text }) => unrolled(text))
      .map((text) => (preciseStructs ? text : withoutStructs(text)));
    this.declared = uniformsIn(`${vertexSource}\n${fragmentSource}`);
    const named = (samplers: boolean): string[] =>
      this.declared.filter(({ type }) => type.startsWith('sampler') === samplers).map(({ name }) => name);
    const options = {
      attributes: Object.keys(ATTRIBUTES),
      uniforms: named(false),
      samplers: named(true),
      defines: [...defineLines(shader), ...(abilitiesOf(scene).halfFloatTargets ? [] : ['#define NO_FLOAT_TARGETS'])],
    };
    // Babylon keeps a program that has failed, and would hand it out for the same text as if it worked.
    if (edits !== NO_EDITS) options.defines.push(`#define EDITED_PROGRAM ${++editedPrograms}`);
    this.material = new ShaderMaterial(shader.fragment.path, scene, { vertexSource, fragmentSource }, options, false);
  }

  /** Hands it to the driver, unless that has been done. */
  compile(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    if (this.edits !== NO_EDITS) editsCompiling.add(this);
    setLogLevels();
    this.material.onCompiled = this.material.onError = () => this.unmute();
    this.material.isReady();
  }

  /** Whether it has compiled. Asking neither starts that nor waits for it. */
  get isReady(): boolean {
    if (this.active) return true;
    if (!this.isStarted || !this.material.getEffect()?.isReady()) return false;
    this.active = this.declared.filter(({ name }) => this.effect.getUniform(name));
    this.layout = Object.keys(ATTRIBUTES)
      .map((name) => this.effect.getAttributeLocationByName(name))
      .join();
    return true;
  }

  /** What the compiler says, once it has refused. */
  get problems(): Problem[] | undefined {
    const cause = this.isStarted && this.material.getEffect()?.getCompilationError();
    if (!cause || this.failure) return this.failure;
    const problems = compileProblems(glOf(this.scene), this.shader, this.edits);
    return (this.failure = problems.length ? problems : [{ message: cause }]);
  }

  get effect(): Effect {
    return this.material.getEffect();
  }

  /** The uniforms that this variant really reads. */
  get uniforms(): Uniform[] {
    return this.active ?? [];
  }

  dispose(): void {
    this.material.dispose(true);
    this.unmute();
  }

  private unmute(): void {
    if (editsCompiling.delete(this)) setLogLevels();
  }
}
