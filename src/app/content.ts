import type { Scene } from '@babylonjs/core/scene';
import type { Explanation } from '../level/explanation';
import type { Level } from '../level/level';
import type { Tracer } from '../trace/tracer';

/** What the playground shows. It knows no level and no technique by name. */
export interface Content {
  levels: Level[];
  tracer(): Promise<{ createTracer(scene: Scene): Tracer }>;
  tracerExplanation(): Promise<Explanation>;
}
