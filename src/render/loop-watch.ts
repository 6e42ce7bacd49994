import type { Scene } from '@babylonjs/core/scene';
import { endlessProblem, reportedLoop, REPORTS_LOOPS } from './bounded-loops';
import { glOf } from './context';
import { BLACK, type Pass } from './pass';
import type { Programs, Variant } from './programs';
import { Target } from './target';

const SIDE = 48;
/** A loop may run out only with another view or another value of a slider, so it is tried again this often. */
const MILLISECONDS_BETWEEN_TRIALS = 1000;

/** Tries an edit's loops on a few pixels before they are let loose on a million. */
export class LoopWatch {
  private readonly triedAt = new WeakMap<Variant, number>();

  constructor(
    private readonly scene: Scene,
    private readonly programs: Programs,
    /** Draws one pass, and leaves its target bound. */
    private readonly draw: (pass: Pass) => void,
  ) {}

  /** Has each variant of a pass whose loop runs out refused. Says whether it drew anything. */
  try(pass: Pass): boolean {
    if (!pass.edits) return false;
    const variants = pass.draws.map(({ shader }) => this.programs.get(shader, pass.edits));
    const due = [...new Set(variants)].filter(
      (variant) =>
        variant.program.loops.length &&
        performance.now() - (this.triedAt.get(variant) ?? -Infinity) > MILLISECONDS_BETWEEN_TRIALS,
    );
    for (const variant of due) {
      const number = this.loopThatRunsOut({ ...pass, draws: pass.draws.filter((_, i) => variants[i] === variant) });
      const { shader, loops } = variant.program;
      if (number && loops[number - 1]) this.programs.refuse(variant, [endlessProblem(shader, loops[number - 1])], true);
      this.triedAt.set(variant, performance.now());
    }
    return due.length > 0;
  }

  private loopThatRunsOut({ name, about, view, draws, uniforms, edits }: Pass): number | undefined {
    const gl = glOf(this.scene);
    const target = new Target(this.scene, 'Loops that ran out', { width: SIDE, format: 'bytes' });
    const bytes = new Uint8Array(4 * SIDE * SIDE);
    try {
      this.draw({
        ...{ name, about, view, draws, edits, target },
        uniforms: { ...uniforms, [REPORTS_LOOPS]: 1 },
        clear: BLACK,
        blend: 'over',
        depth: 'off',
        twoSided: true,
      });
      gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    } finally {
      this.scene.getEngine().restoreDefaultFramebuffer();
      target.dispose();
    }
    return reportedLoop(bytes);
  }
}
