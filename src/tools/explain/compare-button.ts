import { t } from '../../language/t';
import { compareWith } from '../../state/comparison';
import { button } from '../../ui/dom';
import { dividerThroughSubject } from '../../ui/hud-actions';
import type { ToolHost } from '../tool';

/** Sets the edited shaders beside the original ones, and ends that again. */
export function compareButton({ store, frames }: ToolHost): { button: HTMLElement; update(hasEdit: boolean): void } {
  const isComparing = (): boolean => store.state.view !== 'single' && store.state.versus.shaders === 'original';
  const toggle = button(t('Compare with the original'), () => {
    const { view } = store.state;
    if (isComparing()) return store.change({ view: 'single', versus: {} });
    store.change({
      ...compareWith({ shaders: 'original' }),
      ...(view !== 'single' && { view }),
      options: { shaders: 'edited' },
      divider: dividerThroughSubject(frames),
    });
  });
  return {
    button: toggle,
    update: (hasEdit) => Object.assign(toggle, { hidden: !hasEdit && !isComparing(), ariaPressed: `${isComparing()}` }),
  };
}
