import type { FoundStep } from '../../frame/stepping/key-steps';
import { stateCalls } from '../../frame/stepping/pass-text';
import { t } from '../../language/t';
import { BUFFER_LEGEND, STENCIL_COLOURS } from '../../render/buffer-colours';
import { idOf } from '../../render/named';
import { trianglesIn, type Pass } from '../../render/pass';
import { BUFFERS, type Buffer } from '../../state/state';
import { button, element } from '../../ui/dom';
import '../../ui/sheets.css';
import { cssColour } from '../../ui/theme';

/** Where the stepper stands. */
export interface Position {
  all: Pass[];
  steps: FoundStep[];
  index: number;
  buffer: Buffer;
}

const BUFFER_LABELS: Record<Buffer, string> = { colour: t('Colour'), depth: t('Depth'), stencil: t('Stencil') };

function legend(buffer: Buffer): (Node | string)[] {
  if (buffer !== 'stencil') return [BUFFER_LEGEND[buffer]];
  return STENCIL_COLOURS.map((hex, value) => {
    const swatch = element('b', {}, ` ■ ${value}${value === STENCIL_COLOURS.length - 1 ? '+' : ''}`);
    swatch.style.color = cssColour(value ? hex : 0x687084);
    return swatch;
  });
}

/** Every pass, in one group for each run of passes that draw to the same target. */
function groupsOf(all: Pass[]): HTMLElement[] {
  const groups: HTMLOptGroupElement[] = [];
  all.forEach(({ name, target }, i) => {
    if (!i || target !== all[i - 1].target) groups.push(element('optgroup', { label: target?.name }));
    groups[groups.length - 1].append(element('option', { value: `${i}` }, `${i + 1}. ${name}`));
  });
  return groups;
}

export function stepperSheet(
  topics: HTMLElement,
  go: (index: number, buffer?: Buffer) => void,
  close: () => void,
): { sheet: HTMLElement; describe(position: Position): void } {
  let shown: Position | undefined;
  const title = element('h2', { ariaLive: 'polite' });
  const about = element('p', { className: 'about' });
  const steps = element('div', { className: 'buttons key-steps' });
  const key = element('span', { className: 'quiet spacer' });
  const slider = element('input', {
    type: 'range',
    min: '0',
    ariaLabel: t('Pass'),
    oninput: () => go(Number(slider.value)),
  });
  const list = element('select', { ariaLabel: t('All passes'), onchange: () => go(Number(list.value)) });
  const buffers = BUFFERS.map((buffer) => button(BUFFER_LABELS[buffer], () => shown && go(shown.index, buffer)));
  const sheet = element(
    'section',
    { className: 'sheet bottom', id: 'passes', ariaLabel: t('Passes') },
    element('header', {}, title, topics, button(t('Close'), close)),
    about,
    steps,
    element('div', { className: 'buttons' }, ...buffers, key, slider, list),
  );
  const idsOf = (position?: Position): string => JSON.stringify([position?.all.map(idOf), position?.steps]);

  function describe(position: Position): void {
    const { all, index, buffer } = position;
    const pass = all[index];
    if (idsOf(position) !== idsOf(shown)) {
      list.replaceChildren(...groupsOf(all));
      steps.replaceChildren(
        ...position.steps.map((step, i) =>
          Object.assign(
            button(`${i + 1}. ${step.title}`, () => go(step.index, step.buffer)),
            { value: `${step.index}` },
          ),
        ),
      );
    }
    shown = position;
    const number = stepAt(position);
    title.textContent =
      number < 0
        ? t('Pass {number} of {count}: {name}', { number: index + 1, count: all.length, name: pass.name })
        : t('Step {number} of {count}: {title}', {
            number: number + 1,
            count: position.steps.length,
            title: position.steps[number].title,
          });
    const counts = t(
      '{draws, plural, one {# draw call} other {# draw calls}}, {triangles, plural, one {# triangle} other {# triangles}}.',
      { draws: pass.draws.length, triangles: trianglesIn(pass) },
    );
    about.replaceChildren(
      pass.about,
      element('span', { className: 'quiet' }, ` ${counts} `),
      element('code', {}, stateCalls(pass).join('; ')),
    );
    key.replaceChildren(...legend(buffer));
    slider.max = `${all.length - 1}`;
    slider.value = list.value = `${index}`;
    [...steps.children].forEach((control, i) => (control.ariaPressed = `${i === number}`));
    BUFFERS.forEach((each, i) =>
      Object.assign(buffers[i], {
        ariaPressed: `${each === buffer}`,
        disabled: each !== 'colour' && pass.target?.spec.depth !== 'buffer',
      }),
    );
  }
  return { sheet, describe };
}

/** Which of the key steps a position is, or −1. Two steps may show one pass, in different buffers. */
export function stepAt({ steps, index, buffer }: Position): number {
  const exact = steps.findIndex((step) => step.index === index && step.buffer === buffer);
  return exact < 0 ? steps.findIndex((step) => step.index === index) : exact;
}
