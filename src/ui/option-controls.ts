import { Slider } from '@babylonjs/gui/2D/controls/sliders/slider';
import { clamp, modulo, round } from '../optics/scalar';
import { compareWithValue } from '../state/comparison';
import { captionOf, offeredValues, type Range } from '../state/options';
import { buttonRows, type ButtonSpec } from './buttons';
import type { GuiModel } from './model';
import { keyOf, node, type Node } from './nodes';
import { COLOURS } from './theme';

const snapped = ({ min, max, step }: Range, value: number): number =>
  round(clamp(Math.round(value / step) * step, min, max), 6);

/** What the left and right arrow keys do to an option. */
export const stepping =
  ({ level, state, actions }: GuiModel, id: string) =>
  (direction: number, fine: boolean): void => {
    const option = level.options[id];
    const current = state.options[id];
    const values = offeredValues(option);
    const next =
      option.kind === 'range'
        ? snapped(
            option,
            Number(current) + direction * Math.max(option.step, fine ? 0 : (option.max - option.min) / 20),
          )
        : values[modulo(values.indexOf(current) + direction, values.length)];
    actions.change({ options: { [id]: next } });
  };

export function valueButtons({ level, state, actions }: GuiModel, id: string): ButtonSpec[] {
  const option = level.options[id];
  return offeredValues(option).map((value) => ({
    id,
    value,
    text: captionOf(option, value)[0],
    radio: true,
    selected: state.options[id] === value,
    versus: state.view !== 'single' && state.versus[id] === value,
    press(shifted) {
      actions.takeInHand(id);
      if (shifted) actions.compare(compareWithValue(state, id, option, value));
      else actions.change({ options: { [id]: value } });
    },
  }));
}

function slider(model: GuiModel, id: string, option: Range): Node {
  const slide = (value: number): void => model.actions.change({ options: { [id]: snapped(option, value) } });
  const role = { id, slide, step: stepping(model, id) };
  return node(
    Slider,
    {
      ...{ minimum: option.min, maximum: option.max, step: option.step, value: model.state.options[id] as number },
      ...{ height: 28, thumbWidth: 28, barOffset: 10, isThumbCircle: true },
      ...{ background: COLOURS.rule, color: COLOURS.accent, borderColor: COLOURS.none },
      thumbColor: keyOf(role) === model.focused ? COLOURS.focus : COLOURS.accent,
    },
    role,
  );
}

/** A slider, or a button for each value. */
export function controlOf(model: GuiModel, id: string, width: number): Node[] {
  const option = model.level.options[id];
  if (option.kind === 'range') return [slider(model, id, option)];
  return buttonRows(model, valueButtons(model, id), width, model.device === 'touch' ? 36 : 34);
}
