import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { FrameRequest } from '../../frame/frame-request';
import { pointAt } from '../../frame/layout';
import type { SideScene } from '../../frame/passes';
import type { Renderer } from '../../frame/renderer';
import type { Ray } from '../../optics/ray';
import { modulo } from '../../optics/scalar';
import type { Vec2, Vec3 } from '../../optics/vec3';
import { paintImages } from '../../render/textures';
import { directionAt } from '../../render/view';
import type { Thing } from '../../render/world';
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
  scene: SideScene;
  /** The world's things as the rays met them. */
  things: Thing[];
}

/** The true rays of the pixel at a screen UV, in 0..1 from the top left. */
export async function probe(renderer: Renderer, request: FrameRequest, screenUv: Vec2): Promise<Probed> {
  const { side, view, uv } = pointAt(request, screenUv);
  const scene = await renderer.sceneOf(request, side);
  const solid = await withTrueShapes(scene.world);
  return { ray: rayTree(solid, view.eye, directionAt(view, uv), glossAt), scene, things: solid.things };
}
