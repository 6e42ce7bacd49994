import { IS_EMBEDDED } from '../../browser/embed';
import { RAY_COLOURS } from '../../frame/probing/ray-notes';
import { rayAt } from '../../frame/probing/true-rays';
import { editedIn, type Shown } from '../../frame/rendered-frame';
import { rounded } from '../../player/gaze';
import { isTraced, settingsOf } from '../../state/comparison';
import { canvasOf, element, sheetOf } from '../../ui/dom';
import '../../ui/sheets.css';
import { cssColour } from '../../ui/theme';
import type { Tool, ToolHost } from '../tool';
import { mixTable, rayList } from './ray-list';

function contentsOf({ request, frame }: Shown): HTMLElement[] {
  const { probe } = frame;
  if (!probe)
    return [element('p', {}, 'Click any pixel to trace its rays. Then walk to the side, to see them better.')];
  const { side, ray, arrows, maps, mix, labels } = probe;
  const lookedUp = isTraced(settingsOf(request.state, side))
    ? 'This pixel is ray-traced. The pink ray shows what the rasteriser would look up instead.'
    : 'The pink ray shows what the technique looked up instead.';
  const trickLine = element('p', {}, arrows.length ? lookedUp : 'No technique looks anything up at this pixel.');
  trickLine.style.color = cssColour(arrows.length ? RAY_COLOURS.trick : RAY_COLOURS.primary);
  const isEdited = editedIn(frame.sides[side] ?? frame, request).length > 0;
  return [
    trickLine,
    ...(isEdited ? [element('p', { className: 'problem' }, 'These rays and numbers do not follow your edit.')] : []),
    ...(mix ? [mixTable(ray, mix)] : []),
    ...maps.map(({ name, image }) => element('figure', {}, canvasOf(image), element('figcaption', {}, name))),
    element('b', {}, 'The true rays'),
    element('ul', { className: 'rays' }, ...rayList(ray, labels)),
  ];
}

/** Chooses the state's probed ray, and puts into words what the frame has found for it. */
export function open(host: ToolHost): Tool {
  const { frames, store } = host;
  const body = element('div');
  const sheet = sheetOf('probe', 'Ray probe', () => host.tools.close('probe'), [body]);
  // A tour and a slide show the rays alone, until a click asks for more.
  sheet.hidden = (store.state.tour !== '' || IS_EMBEDDED) && store.state.probe !== 'off';
  let described: Shown | undefined;

  return {
    sheet,
    click(screenUv) {
      const ray = frames.shown && rayAt(frames.shown.request, screenUv);
      sheet.hidden = false;
      frames.pause();
      store.change({ probe: ray && { ...ray, ...rounded(ray) } });
    },
    update() {
      if (sheet.hidden && store.state.probe === 'off') return host.tools.close('probe');
      const { shown } = frames;
      if (!shown || (described && shown.frame.probe === described.frame.probe)) return;
      body.replaceChildren(...contentsOf((described = shown)));
    },
    close: () => store.change({ probe: 'off' }),
  };
}
