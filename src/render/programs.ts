import type { Scene } from '@babylonjs/core/scene';
import { compileProblems, type Problem } from './compile-check';
import { glOf } from './context';
import { NO_EDITS, type ShaderEdits } from './glsl';
import { remembered } from './memo';
import type { Shader } from './pass';
import { Program } from './program';
import { pathsIn, shaderKey } from './shader-source';

/** What a shader is drawn with. */
export interface Variant {
  program: Program;
  /** Edits that it has to do without, and why. They may well work with other defines. */
  refused?: { edits: ShaderEdits; problem: Problem; isEndless?: boolean };
}

/** The programs compiled so far. */
export class Programs {
  /** By the shader's key, and the text of the edits that are in it. */
  private readonly variants = new Map<string, Variant>();
  /** These save working that out again, for a shader or a key that has been seen with the same edits. */
  private seen = new WeakMap<ShaderEdits, { byShader: WeakMap<Shader, Variant>; byKey: Map<string, Variant> }>();

  constructor(private readonly scene: Scene) {}

  get(shader: Shader, edits = NO_EDITS): Variant {
    return this.seen.get(edits)?.byShader.get(shader) ?? this.find(shader, edits);
  }

  /** From now on the variant draws as shipped. That program must be ready. */
  refuseEndless(variant: Variant, problem: Problem): void {
    const { program } = variant;
    variant.refused = { edits: program.edits, problem, isEndless: true };
    variant.program = this.get(program.shader).program;
    program.dispose();
  }

  /** Starts to compile what a shader needs, and says whether that is ready. An edit with loops needs the original at hand. */
  isReady(shader: Shader, edits?: ShaderEdits): boolean {
    const { program } = this.get(shader, edits);
    const isOriginalReady = !program.loops.length || this.isReady(shader);
    return program.isReady() && isOriginalReady;
  }

  /** Frees what was compiled with any other edits than these. */
  keepOnly(edits: ShaderEdits): void {
    this.discard(({ program, refused }) =>
      Object.entries(refused?.edits ?? program.edits).some(([path, text]) => edits[path] !== text),
    );
  }

  /** Frees some programs. They are compiled again when next needed. */
  discard(which: (variant: Variant) => boolean = () => true): void {
    this.seen = new WeakMap();
    for (const [key, variant] of this.variants) {
      if (!which(variant)) continue;
      // A refused variant only borrows the shipped program.
      if (!variant.refused) variant.program.dispose();
      this.variants.delete(key);
    }
  }

  private find(shader: Shader, edits: ShaderEdits): Variant {
    const { byShader, byKey } = remembered(this.seen, edits, () => ({ byShader: new WeakMap(), byKey: new Map() }));
    const key = shaderKey(shader);
    const variant = remembered(byKey, key, () => {
      const own = pathsIn(shader, edits).flatMap((path) => (path in edits ? [[path, edits[path]]] : []));
      return remembered(this.variants, key + JSON.stringify(own), () => this.make(shader, Object.fromEntries(own)));
    });
    byShader.set(shader, variant);
    return variant;
  }

  private make(shader: Shader, edits: ShaderEdits): Variant {
    if (!Object.keys(edits).length) return { program: new Program(this.scene, shader) };
    const [problem] = compileProblems(glOf(this.scene), shader, edits);
    if (problem) return { program: this.get(shader).program, refused: { edits, problem } };
    return { program: new Program(this.scene, shader, edits) };
  }
}
