// What the GUI says about the picture. All of it comes from the frame on the screen.
import type { Shown } from '../frame/rendered-frame';
import type { Extra } from '../level/extras';
import type { Meter } from '../measure/meter';
import type { Size } from '../render/frame';
import { remembered } from '../render/memo';
import type { ScissorRect } from '../render/scissor';
import type { State } from '../state/state';
import { labelsOf, progressOf } from './comparison-labels';
import type { GuiModel } from './model';
import type { Rect } from './nodes';

const extras = new WeakMap<Shown, Extra[]>();

function extrasOf(shown: Shown): Extra[] {
  const { loaded, state, imports } = shown.request;
  return remembered(extras, shown, () => loaded.stage.extras?.(state.options, loaded.targets.left, imports) ?? []);
}

/** `state` is the one that has been asked for, and `surface` the screen in layout pixels. */
export function pictureModel(
  shown: Shown | undefined,
  state: State,
  meter: Meter,
  surface: Size,
): Pick<GuiModel, 'extras' | 'progress' | 'pass' | 'labels' | 'cells' | 'loupeFrames'> {
  const stepped = shown?.frame.stepped;
  const compared = state.view !== 'single' && shown?.request.state.view === state.view ? shown : undefined;
  const onScreen = ([left, bottom, right, top]: ScissorRect): Rect => ({
    x: ((left + 1) * surface.width) / 2,
    y: ((1 - top) * surface.height) / 2,
    width: ((right - left) * surface.width) / 2,
    height: ((top - bottom) * surface.height) / 2,
  });
  return {
    extras: shown ? extrasOf(shown) : [],
    progress: progressOf(state, shown),
    pass: stepped && { name: stepped.all[stepped.index].name, buffer: stepped.buffer },
    labels: labelsOf(state.view, shown, meter),
    cells: compared?.request.layout.cells.map(onScreen) ?? [],
    loupeFrames: compared?.frame.loupe?.frames.map(onScreen) ?? [],
  };
}
