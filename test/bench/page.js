import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-600.css';
import { levelNamed } from '../levels';
import { openBabylon } from './babylon';
import { CLASSES, raceClasses } from './classes';
import { raceLimits } from './limits';
import { asFloor, asPeers, openLustro } from './lustro';
import { raceRays } from './rays';
import { scaling } from './scaling';
import { pathOf, SCENARIOS } from './scenarios';
import { stockScene } from './stock-scene';
import { openThree } from './three';
import { race, raceScripts } from './timing';

const opened = openLustro();

/** The contenders' pictures of one step, in a row, as a data URL. */
async function sideBySide(contenders, step) {
  const shown = Object.entries(contenders);
  const { width, height } = shown[0][1].canvas;
  const sheet = Object.assign(document.createElement('canvas'), { width: width * shown.length, height: height + 40 });
  const context = Object.assign(sheet.getContext('2d'), { font: '600 26px Inter', fillStyle: '#888' });
  for (const [i, [name, contender]] of shown.entries()) {
    await contender.prepare?.(step);
    await contender.draw(step);
    context.drawImage(contender.canvas, i * width, 40);
    context.fillText(name, i * width + 8, 30);
  }
  return sheet.toDataURL();
}

async function enter(id, frames) {
  const [lustro, { options }] = [await opened, SCENARIOS[id]];
  await lustro.enter(id, options);
  return { lustro, state: { options: lustro.app.store.state.options }, path: pathOf(levelNamed(id), frames) };
}

window.bench = {
  async peers(id, frames, scriptOnly) {
    const { lustro, state, path } = await enter(id, frames);
    const own = lustro.contender(state, asPeers);
    const [stock, bare] = [
      await stockScene(lustro, own, SCENARIOS[id], path),
      await stockScene(lustro, lustro.contender(state, asFloor), SCENARIOS[id], path),
    ];
    const [babylon, three] = [await openBabylon(stock), await openThree(stock)];
    const main = { lustro: own, babylon, three, shipped: lustro.contender(state) };
    const scripts = await raceScripts(main, path);
    if (scriptOnly) return [babylon, three].forEach((peer) => peer.dispose()) ?? { results: scripts };
    const floors = {
      floor: lustro.contender(state, asFloor),
      babylonFloor: await openBabylon({ ...bare, isFloor: true }),
      threeFloor: await openThree({ ...bare, isFloor: true }),
    };
    const split = lustro.contender({ ...state, view: 'split', versus: SCENARIOS[id].versus });
    const results = await race({ ...main, ...floors }, path);
    for (const name of Object.keys(main)) Object.assign(results[name], scripts[name]);
    const picture = await sideBySide({ Lustro: own, 'Stock Babylon': babylon, 'three.js': three }, path[0]);
    // By itself, as taking turns with a single view would repaint the GUI in every frame.
    Object.assign(results, await race({ split }, path));
    for (const peer of [babylon, three, floors.babylonFloor, floors.threeFloor]) peer.dispose();
    return { results, picture };
  },

  async limits(id, frames) {
    const { lustro, state, path } = await enter(id, frames);
    const stock = await stockScene(lustro, lustro.contender(state, asPeers), SCENARIOS[id], path);
    return raceLimits(lustro, state, stock, path);
  },

  async profile(id, frames, change) {
    const { lustro, state, path } = await enter(id, frames);
    return lustro.profile({ ...state, ...change }, path);
  },

  CLASSES,
  classes: async (name, frames) => (await opened, raceClasses(name, frames, sideBySide)),

  rays: async (id) => raceRays((await enter(id, 1)).lustro.app),

  scaling: async (frames) => scaling(await opened, frames),
};
