import { watchedIn } from '../../frame/inspecting/inspection';
import { watchesIn } from '../../frame/inspecting/sites';
import { t } from '../../language/t';
import { assemble, type Glsl } from '../../render/glsl';
import { button, element } from '../../ui/dom';
import { paintButton, watchedText } from '../../ui/watched';
import type { ToolHost } from '../tool';
import type { Aside } from '../../ui/asides';

/** For each `watch` in a file's edit, its value at the probed pixel, or what it is waiting for. */
export function watchAsides({ frames, store, tools }: ToolHost, file: Glsl): Aside[] {
  const { edits, inspected } = frames.requests;
  const found = inspected ? watchedIn(inspected.inspection) : [];
  const own = watchesIn(assemble([file], edits)).filter(({ path }) => path === file.path);
  return own.map(({ path, line, label }) => {
    const watched = found.find((each) => each.path === path && each.line === line && each.label === label);
    const contents = (): (string | HTMLElement)[] => {
      if (!tools.isOpen('probe')) return [button(t('Choose a pixel'), () => void tools.open('probe'))];
      if (store.state.probe === 'off') return [t('Click the picture')];
      if (store.state.playing) return [t('Pause time')];
      const text = watched ? `= ${watchedText(watched)}` : inspected ? t('Not reached at this pixel') : '…';
      return [`${text} `, paintButton(store, label)];
    };
    return { line, element: element('span', { className: 'watched' }, ...contents()) };
  });
}
