import type { Ray } from '../../optics/ray';
import type { Vec2 } from '../../optics/vec3';
import { withEdits } from '../../render/pass';
import { sideOf, type FrameRequest } from '../frame-request';
import type { Renderer } from '../renderer';
import { rayAt, trueRays } from './true-rays';

/** The true rays of a request's pixel. It must run in its turn. */
export async function pixelRays(parent: Renderer, request: FrameRequest, screenUv: Vec2): Promise<Ray> {
  const probed = rayAt(request, screenUv);
  const renderer = parent.offScreen();
  try {
    const { world, edits } = await renderer.sceneOf(sideOf(request, probed.side ?? 'left'), probed.side);
    await renderer.gpu.draw(withEdits(world.preparation ?? [], edits));
    return (await trueRays(world, probed)).ray;
  } finally {
    renderer.dispose();
  }
}
