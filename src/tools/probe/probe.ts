import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { App } from '../../app/app';
import type { FrameRequest } from '../../frame/renderer';
import type { Ray } from '../../optics/ray';
import { modulo } from '../../optics/scalar';
import type { Vec2, Vec3 } from '../../optics/vec3';
import type { Frame } from '../../render/frame';
import { paintImages } from '../../render/textures';
import { directionAt } from '../../render/view';
import type { Thing, World } from '../../render/world';
import type { Settings } from '../../state/options';
import { rightHandSettings } from '../../state/state';
import { rayTree } from '../../trace/ray-tree';
import { withTrueShapes } from '../../trace/solids';

/** The gloss map, filtered as the GPU does it. */
export function glossAt({ paint }: { paint: BaseTexture }, [u, v, layer]: Vec3): number {
  const { width, height } = paint.getSize();
  const { data } = paintImages.get(paint) as ImageData;
  const x = u * width - 0.5;
  const y = v * height - 0.5;
  let gloss = 0;
  for (const i of [Math.floor(x), Math.floor(x) + 1]) {
    for (const j of [Math.floor(y), Math.floor(y) + 1]) {
      const texel = (Math.round(layer) * height + modulo(j, height)) * width + modulo(i, width);
      gloss += ((1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * data[4 * texel + 3]) / 255;
    }
  }
  return gloss;
}

export interface Probed {
  ray: Ray;
  /** The side that the pixel is on. */
  settings: Settings;
  frame: Frame;
  world: World;
  /** The world's things as the rays met them. */
  things: Thing[];
}

/** The true rays of the pixel at a screen UV, in 0..1 from the top left. */
export async function probe({ frames: { renderer } }: App, request: FrameRequest, screenUv: Vec2): Promise<Probed> {
  const { state } = request;
  const onRight = state.view === 'split' && screenUv[0] >= state.divider;
  const settings = onRight ? rightHandSettings(state) : state.options;
  const frame = renderer.frame(request, onRight ? 'right' : 'left');
  const world = await renderer.world(request, settings, frame);
  const solid = await withTrueShapes(world);
  return {
    ray: rayTree(solid, frame.view.eye, directionAt(frame.view, screenUv), glossAt),
    settings,
    frame,
    world,
    things: solid.things,
  };
}
