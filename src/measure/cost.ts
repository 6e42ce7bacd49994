import { rasterPasses } from '../frame/passes';
import type { Cost } from '../frame/rendered-frame';
import type { Progress } from '../render/frame';
import { trianglesIn } from '../render/pass';
import { timePasses } from '../render/timer';
import { isTraced, settingsOf } from '../state/comparison';
import type { Settings } from '../state/options';
import type { Session } from './session';

/** Time moves on by this much between frames, so that what must be drawn again in play is, and nothing else. */
const SECONDS_A_FRAME = 0.001;
/** Frames are timed until there are this many, or they have taken this long. */
const ENOUGH = { frames: 5, milliseconds: 250 };

async function frameCost(session: Session, settings: Settings, index: number): Promise<Cost & { progress?: Progress }> {
  const renderer = session.renderer();
  const request = session.request(settings, session.fullSize);
  const scene = await renderer.sceneOf({ ...request, time: request.time + index * SECONDS_A_FRAME });
  const passes = rasterPasses(scene, renderer.pictureTarget('Timed picture', request.size));
  return {
    milliseconds: await timePasses(renderer.gpu, passes),
    drawCalls: passes.reduce((sum, pass) => sum + pass.draws.length, 0),
    triangles: passes.reduce((sum, pass) => sum + trianglesIn(pass), 0),
    progress: scene.frame.progress,
  };
}

/** What one finished picture costs at the session's full size, drawn alone. */
export async function costOf(session: Session, settings: Settings): Promise<Cost> {
  if (isTraced(settings)) return (await session.finished(settings, session.fullSize)).cost as Cost;
  let index = 0;
  const next = (): ReturnType<typeof frameCost> => session.turn(() => frameCost(session, settings, index++));
  // The first frame also draws what is drawn only once, and may have to wait for a worker.
  let first = await next();
  while (first.progress && !first.progress.accumulates) first = await next();

  const timed = [await next()];
  const spent = (): number => timed.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  while (!first.progress && timed.length < ENOUGH.frames && spent() < ENOUGH.milliseconds) timed.push(await next());
  const { milliseconds, drawCalls, triangles } = timed.sort((a, b) => a.milliseconds - b.milliseconds)[
    timed.length >> 1
  ];
  // A picture that builds up needs many such frames.
  const frames = first.progress ? Math.ceil(1 / first.progress.fraction) : 1;
  return { milliseconds: frames * milliseconds, drawCalls: frames * drawCalls, triangles: frames * triangles };
}

export async function costsOfSides(session: Session): Promise<{ left: Cost; right?: Cost }> {
  const { state } = session;
  const left = await costOf(session, settingsOf(state, 'left'));
  return state.view === 'single' ? { left } : { left, right: await costOf(session, settingsOf(state, 'right')) };
}
