import { watchedIn, type Inspection, type Section } from '../../frame/inspecting/inspection';
import type { MapImage } from '../../frame/probing/map-image';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import type { Vec3 } from '../../optics/vec3';
import type { Store } from '../../state/store';
import { canvasOf, element } from '../../ui/dom';
import { formulaOf } from '../../ui/formula';
import { paintButton, watchedText } from '../../ui/watched';

export const figureOf = ({ name, image }: MapImage): HTMLElement =>
  element('figure', {}, canvasOf(image), element('figcaption', {}, name));

const linesOf = ({ lines }: Section): HTMLElement[] =>
  lines.map((line) => (typeof line === 'string' ? formulaOf(line) : element('p', {}, line.text)));

/** Takes `(−3.2, 5.1, −8.4)` as it stands on a slide, and `-3,2; 5,1; -8,4` too. */
export function directionIn(text: string): number[] {
  const plain = text
    .replace(/[−–]/g, '-')
    .replace(/[()[\]]/g, '')
    .trim();
  const hasDecimalCommas = plain.includes(';') || plain.split(/[\s,]+/).length > 3;
  return plain
    .split(hasDecimalCommas ? /\s*;\s*|,?\s+/ : /[\s,]+/)
    .map((part) => Number(part.replace(',', '.') || NaN));
}

function directionField(store: Store<Level>): HTMLElement {
  const { direction } = store.state;
  const problem = element('span', { className: 'problem', role: 'status' });
  const field = element('input', {
    type: 'text',
    placeholder: '−3.2, 5.1, −8.4',
    value: direction === 'off' ? '' : direction.join(', '),
    onchange() {
      try {
        store.change({ direction: field.value.trim() ? (directionIn(field.value) as Vec3) : 'off' });
      } catch {
        problem.textContent = t('Type three numbers that are not all 0.');
      }
    },
  });
  return element('label', { className: 'quiet' }, t('Or type a direction'), field, problem);
}

/** The workings among `shown`, fragment by fragment. `labels` has the things' names for reading. `maps` go under a lookup. */
export function workingList(
  { layers }: Inspection,
  shown: Section[],
  labels: Record<string, string>,
  store: Store<Level>,
  maps: MapImage[],
): HTMLElement[] {
  const isLayered =
    layers.filter(({ event, sections }) => event && sections.some((section) => shown.includes(section))).length > 1;
  return layers.flatMap(({ event, sections, typed }) =>
    sections
      .filter((section) => shown.includes(section))
      .flatMap((section, i) => {
        const label = labels[event?.pass.draws[event.draw].thing ?? ''];
        const isTyped = typed?.id === section.id;
        return [
          ...(isLayered && event && !i
            ? [element('p', { className: 'layer' }, event.pass.name, label ? ` (${label})` : '')]
            : []),
          ...(section.isFolded && shown.length > 1
            ? [element('details', {}, element('summary', {}, section.title), ...linesOf(section))]
            : [
                element(
                  'h3',
                  {},
                  isTyped ? t('{title}, for the typed direction', { title: section.title }) : section.title,
                ),
                ...linesOf(isTyped ? typed : section),
              ]),
          ...(isTyped ? [typed.map ?? []].flat() : section.takesDirection ? maps : []).map(figureOf),
          ...(section.takesDirection ? [directionField(store)] : []),
        ];
      }),
  );
}

export const watchedList = (inspection: Inspection, store: Store<Level>): HTMLElement[] =>
  watchedIn(inspection).map((watched) =>
    element(
      'p',
      { className: 'watched' },
      element('code', {}, watched.label),
      ` = ${watchedText(watched)} `,
      paintButton(store, watched.label),
    ),
  );
