import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { InternalTexture } from '@babylonjs/core/Materials/Textures/internalTexture';
import type { Scene } from '@babylonjs/core/scene';
import { REPORTS_LOOPS } from './bounded-loops';
import { Buffers } from './buffers';
import { glOf } from './context';
import { NO_EDITS } from './glsl';
import { LoopWatch } from './loop-watch';
import type { Draw, Pass, Uniforms } from './pass';
import { setPassState } from './pass-state';
import { Programs } from './programs';
import { provenanceFor } from './provenance';
import type { ScissorRect } from './scissor';
import { Target } from './target';
import { setUniform } from './uniforms';

/** Those that a pass draws to or reads. */
function targetsOf({ target, uniforms, draws }: Pass): Target[] {
  const targets = target ? [target] : [];
  const add = (values: Uniforms = {}): void => {
    for (const name in values) if (values[name] instanceof Target) targets.push(values[name]);
  };
  add(uniforms);
  for (const draw of draws) add(draw.uniforms);
  return targets;
}

export const usesFreedTarget = (pass: Pass): boolean => targetsOf(pass).some(({ isFreed }) => isFreed);

/** No point is behind it. */
const NO_CLIP = [0, 0, 0, 0];

const sharesTarget = (a: Pass, b: Pass | undefined): boolean => a.target === b?.target && a.face === b.face;

/** Whether the list has cleared a pass's target, and never draws on what the pass leaves there. */
function isLastUse(passes: Pass[], index: number): boolean {
  const pass = passes[index];
  if (sharesTarget(pass, passes[index + 1])) return false;
  const next = passes.find((each, i) => i > index && sharesTarget(pass, each));
  if (next && (!next.clear || next.scissor)) return false;
  return passes.some((each, i) => i <= index && each.clear && sharesTarget(pass, each));
}

/** Draws lists of passes. Nothing else in Lustro issues a draw call. */
export class Runner {
  readonly programs: Programs;
  readonly buffers: Buffers;
  private readonly engine: Engine;
  private readonly gl: WebGL2RenderingContext;
  private readonly loops: LoopWatch;
  private runs = 0;

  constructor(scene: Scene) {
    this.gl = glOf(scene);
    this.engine = scene.getEngine() as Engine;
    this.programs = new Programs(scene);
    this.buffers = new Buffers(scene);
    this.loops = new LoopWatch(scene, this.programs, (pass) => (this.bind(pass), this.drawPass(pass)));
  }

  /** After a whole frame, nothing needs the depth, the stencil or the samples of the targets that it cleared. */
  run(passes: Pass[], isWholeFrame = false): void {
    this.runs++;
    // Making a texture in the middle of a draw would unbind another.
    for (const pass of passes) for (const target of targetsOf(pass)) if (!target.isFreed) target.allocate();
    try {
      this.drawAll(passes, isWholeFrame);
    } finally {
      // Even after a failure, or Babylon would bind a freed target again later.
      this.engine.disableScissor();
      this.engine.restoreDefaultFramebuffer();
    }
  }

  private drawAll(passes: Pass[], isWholeFrame: boolean): void {
    passes.forEach((pass, i) => {
      if (this.loops.try(pass) || !sharesTarget(pass, passes[i - 1])) this.bind(pass);
      this.drawPass(pass);
      const { target } = pass;
      if (isWholeFrame && target?.spec.depth === 'buffer' && isLastUse(passes, i)) this.discard(target);
      // Babylon rebuilds the mipmaps of a flat target on leaving it, but not those of a cube.
      if (target?.spec.cube && target !== passes[i + 1]?.target)
        this.engine.generateMipMapsForCubemap(target.framebuffer.texture as InternalTexture);
      pass.onDrawn?.();
    });
  }

  private drawPass(pass: Pass): void {
    this.scissor(pass, pass.scissor);
    if (pass.clear) {
      const [r, g, b, a] = pass.clear;
      setPassState(this.engine, {});
      this.engine.clear({ r, g, b, a }, true, true, true);
    }
    setPassState(this.engine, pass);
    const { view } = pass;
    const implied: Uniforms = view
      ? { eye: view.eye, viewProjection: view.viewProjection, rays: view.rays, clipPlane: view.clip ?? NO_CLIP }
      : {};
    implied[REPORTS_LOOPS] = implied.alwaysZero = 0;
    let { scissor } = pass;
    for (const draw of pass.draws) {
      if (scissor !== (draw.scissor ?? pass.scissor)) this.scissor(pass, (scissor = draw.scissor ?? pass.scissor));
      if (draw.viewport) this.engine.setDirectViewport(...draw.viewport);
      if (draw.query) this.gl.beginQuery(this.gl.ANY_SAMPLES_PASSED, draw.query);
      this.draw(pass, draw, implied);
      if (draw.query) this.gl.endQuery(this.gl.ANY_SAMPLES_PASSED);
      if (pass.isSlow) this.gl.flush();
    }
    // A scissor left on would also crop the resolve of a multisampled target.
    this.engine.disableScissor();
  }

  private bind({ target, face }: Pass): void {
    if (target) return this.engine.bindFramebuffer(target.framebuffer, face, undefined, undefined, true);
    this.engine.restoreDefaultFramebuffer();
    this.engine.setViewport({ x: 0, y: 0, width: 1, height: 1 });
  }

  /** A tile-based GPU then never writes these buffers to its memory. */
  private discard({ framebuffer }: Target): void {
    const { engine, gl } = this;
    gl.invalidateFramebuffer(gl.DRAW_FRAMEBUFFER, [gl.DEPTH_STENCIL_ATTACHMENT]);
    if (framebuffer.samples < 2) return;
    engine.resolveFramebuffer(framebuffer);
    gl.invalidateFramebuffer(gl.READ_FRAMEBUFFER, [gl.COLOR_ATTACHMENT0]);
    Object.assign(framebuffer, { disableAutomaticMSAAResolve: true });
    engine.unBindFramebuffer(framebuffer);
    Object.assign(framebuffer, { disableAutomaticMSAAResolve: false });
  }

  private scissor({ target }: Pass, rect: ScissorRect | undefined): void {
    if (!rect) return this.engine.disableScissor();
    const width = target?.width ?? this.engine.getRenderWidth();
    const height = target?.height ?? this.engine.getRenderHeight();
    // Rounds outward, but not for the sake of a rounding error.
    const left = Math.floor(((rect[0] + 1) / 2) * width + 1e-6);
    const bottom = Math.floor(((rect[1] + 1) / 2) * height + 1e-6);
    const right = Math.ceil(((rect[2] + 1) / 2) * width - 1e-6);
    const top = Math.ceil(((rect[3] + 1) / 2) * height - 1e-6);
    this.engine.enableScissor(left, bottom, Math.max(right - left, 0), Math.max(top - bottom, 0));
  }

  private draw(pass: Pass, { mesh, shader, uniforms, range }: Draw, implied: Uniforms): void {
    const variant = this.programs.get(shader, pass.edits);
    const { program } = variant;
    const provenance = pass.target && provenanceFor(pass.target, this.runs);
    provenance?.variants.add(variant);
    const { effect, last } = program;
    // A driver may finish a program at its first draw. Meanwhile the GPU can do the draws before it.
    if (!last.run) this.gl.flush();
    this.engine.enableEffect(effect);
    this.buffers.bind(mesh, program);
    // Between runs, an array may be changed in place.
    if (last.run !== this.runs) last.values.fill(undefined);
    last.run = this.runs;
    for (let i = 0; i < program.uniforms.length; i++) {
      const uniform = program.uniforms[i];
      const value = uniforms?.[uniform.name] ?? pass.uniforms?.[uniform.name] ?? implied[uniform.name];
      if (value === pass.target) throw new Error(`The pass "${pass.name}" samples its own target.`);
      // An edit may declare a uniform that nothing sets. It stays zero.
      if (value === undefined && (program.edits !== NO_EDITS || shader.isDerived)) continue;
      if (value === undefined) throw new Error(`The pass "${pass.name}" does not set the uniform ${uniform.name}.`);
      // A program keeps its numbers, but shares the texture units with all the others.
      if (value !== last.values[i]) setUniform(effect, uniform, value);
      if (!uniform.type.startsWith('sampler')) last.values[i] = value;
      if (value instanceof Target) provenance?.sources.add(value);
    }
    this.engine.drawElementsType(
      Constants.MATERIAL_TriangleFillMode,
      range?.[0] ?? 0,
      range?.[1] ?? mesh.indices.length,
    );
  }
}
