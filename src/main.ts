// The entry point: the one file in src/ that knows where the levels and the techniques are.
import { createApi, type ApiTargets, type Lustro } from './api/api';
import { loadFonts } from './language/font';
import { t } from './language/t';
import { noteFailedImports } from './level/download';
import type { Level } from './level/level';
import { contextOf } from './render/context';
import { byId } from './ui/dom';
import './ui/fonts.css';
import { applyLanguage } from './ui/language-choice';
import { hideProgress, messageOf, notify, RELOAD } from './ui/notices';

declare global {
  interface Window {
    lustro: Lustro;
  }
}

const found = Object.values(import.meta.glob<Level>('../levels/*/level.ts', { eager: true, import: 'default' }));

const pictures = import.meta.glob<string>('../levels/*/{picture,doorway}.webp', { eager: true, import: 'default' });

const withPicture = (level: Level): Level => ({
  ...level,
  picture: pictures[`../levels/${level.id}/picture.webp`],
  doorway: pictures[`../levels/${level.id}/doorway.webp`],
});

/** Every level has the option `renderer`, which the ray tracer explains, and plain surfaces. */
const withCommonTechniques = (level: Level): Level => ({
  ...level,
  async explain() {
    const [own, { TRACER }] = await Promise.all([level.explain(), import('../materials/tracer/explanation')]);
    return { ...own, renderer: () => TRACER };
  },
  async workings() {
    const [own, { COMMON }] = await Promise.all([level.workings(), import('../materials/surface/working')]);
    return [...own, ...COMMON];
  },
  exercises: async () => (await import('../materials/exercises')).EXERCISES.filter((each) => each.level === level.id),
});

const levels = found
  .sort((a, b) => a.order - b.order)
  .map(withPicture)
  .map(withCommonTechniques);

class NoWebGl extends Error {}

async function start(): Promise<ApiTargets> {
  // These download while the driver makes the context.
  const app = import('./app/start');
  const fonts = loadFonts();
  const canvas = byId('view') as HTMLCanvasElement;
  const gl = contextOf(canvas);
  if (!gl) throw new NoWebGl(t('Lustro needs WebGL 2, which this browser has not made available.'));
  await fonts;
  return (await app).start(canvas, gl, levels, () => import('../materials/tracer/progressive'));
}

noteFailedImports();
applyLanguage();
const started = start();
window.lustro = createApi(levels, started);

started.catch((error) => {
  hideProgress();
  const advice = [
    t('Turn on hardware (graphics) acceleration in the browser’s settings, then restart the browser.'),
    t('Try a current Chrome, Edge, Firefox or Safari.'),
    t('Update the graphics driver. Over a remote desktop, try on the machine itself.'),
  ];
  if (error instanceof NoWebGl) notify('start', error.message, advice);
  else notify('start', t('Lustro could not start.'), [messageOf(error)], RELOAD);
});
