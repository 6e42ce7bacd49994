// SwiftShader shades a fragment before it tests the depth, and runs both sides of a branch. So sightlines gain more
// there than on a GPU, and drawing near things first gains nothing.
// Mesa draws a target only when it is read, so in a profile the main view counts with the pass after it.
import { worldPasses } from '../../materials/surface/surface';
import { createApp } from '../../src/app/app';
import { withSightlines } from '../../src/render/world';
import { Store } from '../../src/state/store';
import { contextOf } from '../../src/render/context';
import { Gpu } from '../../src/render/gpu';
import { parseLink } from '../../src/state/link';
import { levels } from '../levels';
import { quantile, waitFor } from './timing';

const unscissored = (passes = []) =>
  passes.map((pass) => ({
    ...pass,
    scissor: undefined,
    draws: pass.draws.map((draw) => ({ ...draw, scissor: undefined })),
  }));

/** Without what no peer has: sightlines, scissor rectangles, the aids and the lines of a diagram. */
export const asPeers = (stage) => ({
  world: (moment, frame) => ({
    ...withSightlines(stage.world({ ...moment, withoutAids: true }, frame)),
    notes: undefined,
  }),
  complete:
    stage.complete && ((world, moment, frame) => stage.complete(world, { ...moment, withoutAids: true }, frame)),
  passes: (...inputs) => unscissored(stage.passes(...inputs)),
});

/** The same scene in one pass, in plain paint. */
export const asFloor = (stage) => ({
  world: (...inputs) => ({ ...asPeers(stage).world(...inputs), preparation: [] }),
  complete: undefined,
  passes: (world, _moment, frame) => worldPasses('Floor', '', { target: frame.output, view: frame.view }, world),
});

/** The whole playground, GUI included, with the benchmark in the place of its loop. */
export async function openLustro() {
  await Promise.all([400, 600].map((weight) => document.fonts.load(`${weight} 16px Inter`)));
  const canvas = document.getElementById('view');
  const gl = contextOf(canvas);
  const gpu = new Gpu(gl);
  const store = new Store(levels, parseLink(levels, '#/ninja?time=0').state);
  const app = { gpu, store, ...createApp(canvas, gpu, store, () => import('../../materials/tracer/progressive')) };
  const { frames } = app;
  app.screen.resolution.setting = 'full';
  let made = 0;

  /**
   * `adapt` may change the loaded stage for this contender's frames alone. Contenders share the app, so a `delay` of
   * its own keeps each from finding its maps already drawn.
   */
  const contender = (state, adapt, delay = 0.001 * (made++ % 8)) => ({
    gl,
    canvas,
    // Changing contender lays the GUI out anew, which no real frame does. Each frame's own GUI work is in `draw`.
    prepare() {
      store.change({ view: 'single', versus: {}, ...state });
      app.hud.update();
      waitFor(gl);
    },
    async draw({ camera, time }) {
      const { stage } = frames.loaded;
      const own = { ...stage };
      Object.assign(stage, adapt?.(own));
      store.change({ camera, time: time + delay }, 'play');
      await frames.draw();
      Object.assign(stage, own);
    },
  });

  return {
    app,
    contender,
    async enter(level, options) {
      store.change({ level, options, playing: false });
      await frames.draw();
    },

    /** The median time of each pass, waiting for the GPU after every one. A target's resolve counts with the next. */
    async profile(state, path) {
      const { runner } = app.gpu;
      const [run, own, laps] = [runner.run, contender(state), []];
      for (const step of path) {
        await own.prepare(step);
        const spent = {};
        let last = performance.now();
        const lap = (name) => {
          waitFor(gl);
          spent[name] = (spent[name] ?? 0) - last + (last = performance.now());
        };
        runner.run = (passes) => {
          lap('Script');
          const watched = (pass) => () => (pass.onDrawn?.(), lap(pass.name.replace(/ [+−-][xyz]:/i, ':')));
          run.call(
            runner,
            passes.map((pass) => ({ ...pass, onDrawn: watched(pass) })),
          );
        };
        await own.draw(step);
        runner.run = run;
        laps.push(spent);
      }
      const names = [...new Set(laps.flatMap(Object.keys))];
      return names.map((name) => [
        name,
        quantile(
          laps.map((spent) => spent[name] ?? 0),
          0.5,
        ),
      ]);
    },
  };
}
