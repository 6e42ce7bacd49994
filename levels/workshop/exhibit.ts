import type { Contribution } from '../../materials/surface/assemble';
import type { Material } from '../../materials/surface/surface';
import type { Moment } from '../../src/level/stage';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import type { World } from '../../src/render/world';
import type { WorkshopSettings } from './options';

/** The numbers by which exhibits.glsl tells surfaces apart. */
export const PARTS = { bricks: 0, stone: 1, solid: 2 };

type Now = Moment<WorkshopSettings>;

/** How an exhibit is rasterised, where that is not the plain way. */
export interface Drawing {
  before?: Pass[];
  /** By the thing's name. Null leaves the thing to `after`. */
  materials?: Record<string, Material | null>;
  after?: Pass[];
}

export interface Exhibit {
  fetchFor?(settings: WorkshopSettings): Promise<void> | undefined;
  world(moment: Now, frame: Frame): Contribution;
  draw?(moment: Now, frame: Frame, world: World): Drawing;
  diagrams?(moment: Now, frame: Frame, world: World): Pass[];
}

/** Dark paint with a strong glow, for pictures that should read the same under any light. */
export const EVENLY_LIT = { tint: [0.08, 0.08, 0.08] as [number, number, number], emission: 11 };
