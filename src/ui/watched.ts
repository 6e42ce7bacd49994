import type { Watched } from '../frame/inspecting/inspection';
import { t } from '../language/t';
import type { Level } from '../level/level';
import { digits } from '../level/numbers';
import { times } from '../optics/scalar';
import type { Store } from '../state/store';
import { button } from './dom';

/** A watched value's first few turns. A matrix is written as GLSL builds it, column by column. */
export function watchedText({ values, turns, columns }: Watched): string {
  const inBrackets = (parts: string[]): string => `(${parts.join(', ')})`;
  const texts = values.map((value) => {
    if (typeof value === 'number') return digits(value, 0);
    const rows = value.length / columns;
    const parts = times(columns, (i) => inBrackets(value.slice(i * rows, (i + 1) * rows).map((x) => digits(x, 0))));
    return columns > 1 ? t('columns {columns}', { columns: parts.join(' ') }) : parts[0];
  });
  return texts.join('; ') + (turns > values.length ? `; … (${t('{turns} turns', { turns })})` : '');
}

export function paintButton(store: Store<Level>, label: string): HTMLElement {
  const isPainted = store.state.painted === label;
  const paint = button(isPainted ? t('Stop painting') : t('Paint'), () =>
    store.change({ painted: isPainted ? '' : label }),
  );
  paint.title = t('Draws this value as a colour. NaN gets pink stripes, and infinity blue ones.');
  return paint;
}
