import type { Frame } from '../render/frame';
import type { Pass, Shader } from '../render/pass';
import type { ScissorRect } from '../render/scissor';
import type { World } from '../render/world';

/** One step of a ray-traced picture. */
export interface Refinement {
  passes: Pass[];
  /** Puts the picture so far into the frame's output. */
  resolve: Pass;
  /** One ray through the middle of each pixel, for the probe to draw at one of them. */
  centralRays: Pass;
  /** In 0..1, once the passes have run. */
  progress: number;
  /** The same, of the part that is on show. */
  shownProgress: number;
}

/** What to refine first.  */
export interface TracerFocus {
  subject?: ScissorRect;
  /** The part of the picture that is on show. The rest comes last. */
  shown?: ScissorRect;
}

export interface Tracer {
  /** How many the current picture's rays can meet. */
  readonly triangles: number;
  /** Those of all the steps. They must be ready first, as a step that `refine` has given must be drawn. */
  shadersFor(world: World): Shader[];
  /** Starts again if `inputs` differ from the last call's. `milliseconds` is how long the step should take. */
  refine(world: World, frame: Frame, inputs: string, milliseconds: number, focus?: TracerFocus): Promise<Refinement>;
  /** Learns how fast the GPU is, from how long the last step took. */
  took(milliseconds: number): void;
  /** The passes that draw the world's depth alone, for diagrams to hide behind. */
  depthPasses(world: World, frame: Frame): Pass[];
  dispose(): void;
}
