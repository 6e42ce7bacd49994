import { isActive } from '../state/options';
import { Column } from './column';
import { isCompact, type GuiModel } from './model';
import { optionRow } from './option-rows';
import type { Card } from './widgets';

/** The options of the current exhibit: the main technique first, and the fine controls folded away. */
export function optionsCard(model: GuiModel, width: number, maxHeight: number): Card {
  const { level, exhibit, state, unfolded, actions } = model;
  const compact = isCompact(model);
  const column = new Column(width, 12, compact ? 38 : 32);
  const active = (ids: string[] = []): string[] => ids.filter((id) => isActive(level.options[id], state.options));
  const all = active(exhibit.main);
  // A phone has room for the main technique alone.
  const main = compact ? all.slice(0, 1) : all;
  const fine = [...new Set([...all.slice(main.length), ...active(exhibit.fine), 'renderer'])].filter(
    (id) => !main.includes(id),
  );

  main.forEach((id, i) => optionRow(column, model, id, i === 0));
  const text = unfolded ? 'Fewer options' : `More options (${fine.length})`;
  column.buttons([{ id: 'more', text, quiet: true, press: () => actions.toggle('unfolded') }]);
  column.y += 6;
  if (unfolded) for (const id of fine) optionRow(column, model, id, false);
  return column.card('options', maxHeight);
}
