import { t } from '../../language/t';
import type { Exercise } from '../../level/exercise';
import { rounded } from '../../player/gaze';
import { passIds } from '../../render/pass';
import { directionAt } from '../../render/view';
import { along } from '../../optics/vec3';
import { levelNamed } from '../../state/change';
import { compareWith } from '../../state/comparison';
import { button, element } from '../../ui/dom';
import { attempt } from '../../ui/notices';
import type { ToolHost } from '../tool';

const BESIDE_THE_SOLUTION = { ...compareWith({ shaders: 'original' }), options: { shaders: 'edited' } };

/** Sets the level up as an exercise needs it. */
export function goTo({ store }: ToolHost, { level, exhibit: id, options }: Exercise): void {
  const { exercise, homework } = store.state;
  const { camera, time } = levelNamed(store.levels, level).exhibits.find((each) => each.id === id) ?? {};
  store.change({ level, exhibit: id, camera, time, playing: false, options, exercise, homework });
}

/** Probes the pixel where the answer's picture differs most from the solution's. */
async function probeTheWorst({ store, frames }: ToolHost): Promise<void> {
  frames.pause();
  store.change({ ...BESIDE_THE_SOLUTION, view: 'pair', loupe: 'auto', pass: '', probe: 'off' });
  const { request, frame } = await frames.caughtUp();
  const { view } = request.layout;
  const target = along(view.eye, directionAt(view, frame.loupe?.spot ?? [0.5, 0.5]), 100);
  store.change({ probe: rounded({ position: view.eye, target }), working: 'answer', loupe: 'off' });
}

/** The ways to look at an answer's picture. */
export function pictureButtons(host: ToolHost, exercise: Exercise): HTMLElement {
  const { store, frames, tools } = host;
  const compare = (): void => {
    tools.close('passes');
    store.change(
      store.state.view === 'single'
        ? { ...BESIDE_THE_SOLUTION, view: 'pair' }
        : { view: 'single', versus: {}, loupe: 'off' },
    );
  };
  async function showStencil(): Promise<void> {
    if (store.state.pass) return tools.close('passes');
    store.change({ view: 'single' });
    const ids = passIds(await frames.passesOf(await frames.caughtUp()));
    store.change({ pass: ids.findLast((id) => id.startsWith('your-')), buffer: 'stencil' });
  }
  const [label, run] =
    exercise.kind === 'passes'
      ? ([t('Stencil buffer'), showStencil] as const)
      : ([t('Probe the worst pixel'), () => probeTheWorst(host)] as const);
  return element(
    'div',
    { className: 'buttons' },
    button(t('Compare with the solution'), compare),
    button(label, () => attempt(t('That could not be shown.'), run)),
    button(t('First view'), () => goTo(host, exercise)),
  );
}
