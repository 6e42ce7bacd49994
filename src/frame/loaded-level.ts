import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import type { Door } from '../level/doors';
import type { Level } from '../level/level';
import { Loader } from '../level/loader';
import type { Moment, Stage } from '../level/stage';
import { IDENTITY } from '../optics/mat4';
import type { Frame } from '../render/frame';
import type { Gpu } from '../render/gpu';
import { Owner } from '../render/owner';
import { Targets } from '../render/target';
import type { Thing, World } from '../render/world';
import type { Side } from '../state/comparison';

/** Makes a level's signs and doors, and the one texture that they are painted with. */
export type SignPainter = (
  scene: Scene,
  level: Level,
  doors: Door[],
) => Promise<{ things: Pick<Thing, 'name' | 'label' | 'mesh'>[]; paint: BaseTexture }>;

/** A level while it is loaded. Disposing of its owner frees all that it put on the GPU. */
export interface LoadedLevel {
  level: Level;
  doors: Door[];
  stage: Stage;
  owner: Owner;
  targets: Record<Side, Targets>;
  /** The stage's world, with the signs and doors in it. */
  world(moment: Moment, frame: Frame): World;
}

export async function loadLevel(
  { scene }: Gpu,
  level: Level,
  doors: Door[],
  paintSigns: SignPainter,
  onProgress: (progress: number) => void,
): Promise<LoadedLevel> {
  const owner = new Owner();
  try {
    const [stage, signs] = await Promise.all([
      level.load(new Loader(scene, owner, onProgress)),
      paintSigns(scene, level, doors).then((painted) => (owner.own(painted.paint), painted)),
    ]);
    const store = (): Targets => owner.own(new Targets(scene));
    return {
      level,
      doors,
      stage,
      owner,
      targets: { left: store(), right: store() },
      world(moment, frame) {
        const world = stage.world(moment, frame);
        const placement = stage.ground?.(moment.settings) ?? IDENTITY;
        const things = signs.things.map((sign) => ({ ...sign, paint: signs.paint, placement, shadowless: true }));
        const whole = {
          ...world,
          lighting: { ...world.lighting, panorama: moment.imports?.panorama },
          things: [...world.things, ...things],
        };
        return stage.complete?.(whole, moment, frame) ?? whole;
      },
    };
  } catch (error) {
    owner.dispose();
    throw error;
  }
}
