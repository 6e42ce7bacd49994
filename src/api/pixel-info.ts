import type { FrameRequest } from '../frame/frame-request';
import { inspect } from '../frame/inspecting/inspect';
import { valuesIn, type Section } from '../frame/inspecting/inspection';
import { pixelOf } from '../frame/inspecting/pixel-of';
import { pointAt } from '../frame/layout';
import type { FrameScheduler } from '../frame/scheduler';
import type { Outcome } from '../level/working';
import type { Vec2 } from '../optics/vec3';

export interface PixelInfo {
  values: Section['values'];
  history: { pass: string; name: string; outcome: Outcome }[];
}

/** It must run in its turn. */
export async function pixelInfo(frames: FrameScheduler, request: FrameRequest, screenUv: Vec2): Promise<PixelInfo> {
  const { side, uv } = pointAt(request, screenUv);
  const inspection = await inspect(frames.renderer, pixelOf(request, side, uv), (step) => step());
  const history = inspection.history.map(({ id, pass, outcome }) => ({ pass: id, name: pass.name, outcome }));
  return { values: valuesIn(inspection), history };
}
