import { clamp } from '../../optics/scalar';
import { trianglesIn, type Pass } from '../../render/pass';
import { areIdentical } from '../../state/equal';
import { button, element } from '../../ui/dom';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { DEPTH_RANGE, STENCIL_COLOURS } from './buffer-passes';
import { drawStep, type Buffer, type Step, type Stepped } from './step';

const count = (n: number, noun: string): string => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

function legend({ buffer }: Stepped): (Node | string)[] {
  if (buffer === 'depth') return [`White is ${DEPTH_RANGE[0]} m away, black ${DEPTH_RANGE[1]} m.`];
  if (buffer === 'colour') return [];
  return STENCIL_COLOURS.map((hex, value) => {
    const swatch = element('b', {}, ` ■ ${value}${value === STENCIL_COLOURS.length - 1 ? '+' : ''}`);
    swatch.style.color = `#${(value ? hex : 0x687084).toString(16)}`;
    return swatch;
  });
}

/** Steps through the frame, pass by pass. */
export function open(host: ToolHost): Tool {
  const { frames, store } = host;
  const step: Step = { index: Infinity, buffer: 'colour', area: [0, 0, 1, 1] };
  let passes: Pass[] = [];
  const go = (change: Partial<Step>): void => {
    Object.assign(step, change);
    frames.invalidate();
  };
  const move = (by: number): void =>
    go({ index: clamp(Math.min(step.index, passes.length - 1) + by, 0, passes.length - 1), target: undefined });

  const title = element('h2', { ariaLive: 'polite' });
  const about = element('p');
  const key = element('span', { className: 'quiet' });
  const slider = element('input', {
    type: 'range',
    min: '0',
    ariaLabel: 'Pass',
    oninput: () => go({ index: Number(slider.value), target: undefined }),
  });
  const targets = element('select', { ariaLabel: 'Render target', onchange: () => go({ target: targets.value }) });
  const buffers = (['colour', 'depth', 'stencil'] as Buffer[]).map((buffer) => ({
    buffer,
    control: button(buffer[0].toUpperCase() + buffer.slice(1), () => go({ buffer })),
  }));
  const sheet = element(
    'section',
    { className: 'sheet bottom', id: 'passes', ariaLabel: 'Passes' },
    element(
      'header',
      {},
      title,
      button('Close', () => host.tools.close('passes')),
    ),
    about,
    element(
      'div',
      { className: 'buttons' },
      button('‹ Previous', () => move(-1)),
      button('Next ›', () => move(1)),
      slider,
      key,
      ...buffers.map(({ control }) => control),
      targets,
    ),
  );

  const describe = (stepped: Stepped): void => {
    const { all, index, shown } = stepped;
    const pass = all[index];
    passes = all;
    title.textContent = `Pass ${index + 1} of ${all.length}: ${pass.name}`;
    about.replaceChildren(
      `${pass.about} `,
      element(
        'span',
        { className: 'quiet' },
        `${count(pass.draws.length, 'draw call')}, ${count(trianglesIn(pass), 'triangle')}.`,
      ),
    );
    key.replaceChildren(...legend(stepped));
    Object.assign(slider, { max: String(all.length - 1) });
    if (document.activeElement !== slider) slider.value = String(index);
    const names = [...new Set(all.map(({ target }) => target?.name ?? ''))];
    if (names.join() !== [...targets.options].map(({ value }) => value).join())
      targets.replaceChildren(...names.map((name) => element('option', {}, name)));
    targets.value = shown.name;
    for (const { buffer, control } of buffers) {
      Object.assign(control, {
        ariaPressed: String(buffer === stepped.buffer),
        disabled: buffer !== 'colour' && shown.spec.depth !== 'buffer',
      });
    }
  };

  store.change({ playing: false, view: 'single' });
  frames.override = async (request) => {
    const stepped = await drawStep(frames.renderer, request, step);
    describe(stepped);
    return stepped;
  };
  frames.invalidate();

  return {
    sheet,
    key({ code }) {
      const by = Number(code === 'Period') - Number(code === 'Comma');
      if (by) move(by);
      return by !== 0;
    },
    update() {
      const area = host.freeArea();
      if (!areIdentical(area, step.area)) go({ area });
      // A comparison cannot be stepped through, so asking for one ends the stepping.
      if (store.state.view !== 'single') host.tools.close('passes');
    },
    close() {
      frames.override = undefined;
      frames.invalidate();
    },
  };
}
