import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { abilitiesOf } from './abilities';
import { problemText, type Problem } from './compile-check';
import { NO_EDITS, type ShaderEdits } from './glsl';
import { remembered } from './memo';
import type { Pass, Shader } from './pass';
import { Program } from './program';
import { pathsIn, shaderKey } from './shader-source';

/** What a shader is drawn with. */
export interface Variant {
  program: Program;
  /** Edits that it has to do without, and why. They may well work with other defines. */
  refused?: { edits: ShaderEdits; problems: Problem[]; isEndless?: boolean };
}

/** The part of a pass that decides its programs. */
export type Shaders = Pick<Pass, 'edits'> & { draws: { shader: Shader }[] };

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

  /** From now on the variant draws as shipped. */
  refuse(variant: Variant, problems: Problem[], isEndless?: boolean): void {
    const { program } = variant;
    variant.refused = { edits: program.edits, problems, isEndless };
    variant.program = this.get(program.shader).program;
    program.dispose();
  }

  /** The programs that some passes have yet to wait for. Throws if a shipped shader does not compile. */
  missingFor(passes: Shaders[]): Program[] {
    const missing = new Set<Program>();
    for (const { draws, edits } of passes) for (const { shader } of draws) this.addMissing(shader, edits, missing);
    return [...missing];
  }

  /** Starts on what some passes lack, and says whether they are ready. A driver that blocks gets one program a call. */
  compile(passes: Shaders[]): boolean {
    const missing = this.missingFor(passes);
    for (const program of abilitiesOf(this.scene).parallelCompile ? missing : missing.slice(0, 1)) program.compile();
    return !missing.length || !this.missingFor(passes).length;
  }

  /** Frees what was compiled with any other edits than these. */
  keepOnly(edits: ShaderEdits): void {
    this.discard(
      ({ program, refused }) =>
        program.shader.isDerived ||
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

  private addMissing(shader: Shader, edits: ShaderEdits | undefined, missing: Set<Program>): void {
    const variant = this.get(shader, edits);
    const { program } = variant;
    // An edit with loops needs the original at hand.
    if (program.loops.length) this.addMissing(shader, NO_EDITS, missing);
    if (program.isReady) return;
    const { problems } = program;
    if (!problems) return void missing.add(program);
    if (program.edits === NO_EDITS)
      throw new Error(
        t('{file} did not compile. {problem}', { file: shader.fragment.path, problem: problemText(problems[0]) }),
      );
    this.refuse(variant, problems);
    this.addMissing(shader, NO_EDITS, missing);
  }

  private find(shader: Shader, edits: ShaderEdits): Variant {
    const { byShader, byKey } = remembered(this.seen, edits, () => ({ byShader: new WeakMap(), byKey: new Map() }));
    const key = shaderKey(shader);
    const variant = remembered(byKey, key, () => {
      const own = pathsIn(shader, edits).flatMap((path) => (path in edits ? [[path, edits[path]]] : []));
      return remembered(this.variants, key + JSON.stringify(own), () => ({
        program: new Program(this.scene, shader, own.length ? Object.fromEntries(own) : NO_EDITS),
      }));
    });
    byShader.set(shader, variant);
    return variant;
  }
}
