// From one side of a frame request to its list of passes. Nothing is drawn here.
import type { Moment, Stage } from '../level/stage';
import type { Vec2 } from '../optics/vec3';
import { finishPasses } from '../render/finish/finish';
import type { Frame } from '../render/frame';
import type { ShaderEdits } from '../render/glsl';
import type { Lettering } from '../render/notes/lettering';
import { notePasses } from '../render/notes/note-passes';
import type { Notes } from '../render/notes/notes';
import { withEdits, type Pass } from '../render/pass';
import type { Shaders } from '../render/programs';
import type { ScissorRect } from '../render/scissor';
import type { Target } from '../render/target';
import type { World } from '../render/world';
import type { Tracer } from '../trace/tracer';

/** One side of a request: what there is, and where it is drawn. */
export interface SideScene {
  stage: Stage;
  moment: Moment;
  world: World;
  frame: Frame;
  edits: ShaderEdits;
  notes?: Notes[];
  lettering: Lettering;
  /** Puts an exercise's passes in the place of a technique's. */
  arrange?(passes: Pass[]): Pass[];
  /** Changes each pass that draws the picture, to show a watched value. */
  repaint?(pass: Pass): Pass;
}

export interface SceneOptions {
  /** Drawn over the world. */
  notes?: Notes[];
  /** Only this part of the picture matters. */
  scissor?: ScissorRect;
  /** No pass is left out as already drawn. */
  complete?: boolean;
  /** Shifts the picture within its pixels. */
  jitter?: Vec2;
}

const overlayPasses = ({ world, notes = [], frame, lettering }: SideScene): Pass[] =>
  [world.notes, ...notes].flatMap((each) => (each ? notePasses(frame, each, lettering) : []));

/** The rasteriser's frame, as far as its linear light. */
export function scenePasses(scene: SideScene): Pass[] {
  const { stage, moment, world, frame, edits, repaint, arrange = (passes) => passes } = scene;
  const drawn = arrange(stage.passes(world, moment, frame));
  const passes = withEdits([...(world.preparation ?? []), ...drawn, ...overlayPasses(scene)], edits);
  return repaint ? passes.map((pass) => (pass.target === frame.output ? repaint(pass) : pass)) : passes;
}

/** The rasteriser's whole frame. */
export const rasterPasses = (scene: SideScene, picture: Target): Pass[] => [
  ...scenePasses(scene),
  ...withEdits(finishPasses(scene.frame, picture), scene.edits),
];

/** What a ray-traced picture needs compiled, apart from what it shares with the rasteriser's. */
export const tracedShaders = (tracer: Tracer, { world, edits }: SideScene): Shaders[] => [
  ...withEdits(world.preparation ?? [], edits),
  { draws: tracer.shadersFor(world).map((shader) => ({ shader })), edits },
];

/** What is drawn over a ray-traced picture. */
export function diagramPasses(scene: SideScene): Pass[] {
  const { stage, moment, world, frame } = scene;
  return [...(stage.diagrams?.(world, moment, frame) ?? []), ...overlayPasses(scene)];
}
