import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Ray } from '../../optics/ray';
import { modulo } from '../../optics/scalar';
import { along, normalize, subtract, type Vec2, type Vec3 } from '../../optics/vec3';
import { paintImages } from '../../render/textures';
import { directionAt } from '../../render/view';
import type { Thing, World } from '../../render/world';
import type { ProbedRay } from '../../state/state';
import { rayTree } from '../../trace/ray-tree';
import { withTrueShapes } from '../../trace/solids';
import type { FrameRequest } from '../frame-request';
import { pointAt } from '../layout';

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

/** The ray through the pixel at a screen UV, in 0..1 from the top left. Its target is far off, as a link rounds it. */
export function rayAt(request: FrameRequest, screenUv: Vec2): ProbedRay {
  const { side, view, uv } = pointAt(request, screenUv);
  return { position: view.eye, target: along(view.eye, directionAt(view, uv), 100), ...(side === 'right' && { side }) };
}

/** The true rays that follow from one, and the things as they met them. The world's preparation must have been drawn. */
export async function trueRays(world: World, { position, target }: ProbedRay): Promise<{ ray: Ray; things: Thing[] }> {
  const solid = await withTrueShapes(world);
  return { ray: rayTree(solid, position, normalize(subtract(target, position)), glossAt), things: solid.things };
}
