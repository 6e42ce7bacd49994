import { t } from '../language/t';
import { COMMON_OPTIONS, offeredAt, type Exhibit, type Level } from '../level/level';
import type { PlayerController } from '../navigation/player-controller';
import { captionOf, isActive, offeredValues, type Option, type Optional, type Settings } from '../state/options';
import { isSolving } from '../state/state';
import type { Store } from '../state/store';
import { button, byId, element } from './dom';

/** The GUI's controls as plain HTML, which a screen reader can reach. It is unseen until it has the focus. */
export class AccessibleControls {
  private exhibit: Exhibit | undefined;
  private options: Settings | undefined;
  private refreshers: (() => void)[] = [];

  constructor(
    private readonly store: Store<Level>,
    private readonly player: PlayerController,
    private readonly commands: { help?: string; run(backward: boolean): void }[],
  ) {}

  update(): void {
    const { exhibit } = this.store;
    const { options } = this.store.state;
    if (exhibit === this.exhibit && options === this.options) return;
    if (exhibit !== this.exhibit) this.build();
    for (const refresh of this.refreshers) refresh();
    this.exhibit = exhibit;
    this.options = options;
  }

  private build(): void {
    const { store, player, commands } = this;
    const { level } = store;
    const focused = byId('accessible').contains(document.activeElement) ? document.activeElement?.id : undefined;
    const menu = <T extends Optional & { title: string }>(
      id: string,
      name: string,
      all: T[],
      current: T,
      choose: (item: T) => void,
    ): HTMLElement => {
      const items = all.filter((item) => item === current || !item.isLeftOut);
      const choices = items.map((item) => element('option', { selected: item === current }, item.title));
      const select = element(
        'select',
        { id: `accessible-${id}`, onchange: () => choose(items[select.selectedIndex]) },
        ...choices,
      );
      return element('p', {}, element('label', { htmlFor: select.id }, `${name} `), select);
    };
    const { summary } = store.exhibit;
    const actions = commands.flatMap((command) => (command.help ? button(command.help, () => command.run(false)) : []));
    this.refreshers = [];
    byId('accessible').replaceChildren(
      menu('Level', t('Level'), store.levels, level, (chosen) => player.enter(chosen)),
      menu('Exhibit', t('Exhibit'), level.exhibits, store.exhibit, (exhibit) => player.goTo(exhibit)),
      element('p', {}, summary),
      ...[...new Set([...offeredAt(level, store.exhibit), ...COMMON_OPTIONS])].map((id) =>
        this.control(id, level.options[id]),
      ),
      element('p', { className: 'buttons' }, ...actions),
    );
    if (focused) document.getElementById(focused)?.focus();
  }

  private control(id: string, option: Option): HTMLElement {
    const { store } = this;
    const values = offeredValues(option);
    const onchange = (): void =>
      store.change({
        options: { [id]: input instanceof HTMLSelectElement ? values[input.selectedIndex] : Number(input.value) },
      });
    const input =
      option.kind === 'range'
        ? element('input', {
            type: 'range',
            min: `${option.min}`,
            max: `${option.max}`,
            step: `${option.step}`,
            onchange,
          })
        : element(
            'select',
            { onchange },
            ...values.map((value) => element('option', { value: `${value}` }, captionOf(option, value)[0])),
          );
    const hint = element('span', { id: `accessible-hint-${id}` });
    input.id = `accessible-option-${id}`;
    input.setAttribute('aria-describedby', hint.id);
    const row = element('p', {}, element('label', { htmlFor: input.id }, `${option.label} `), input, ' ', hint);
    this.refreshers.push(() => {
      const { options } = store.state;
      row.hidden = !isActive(option, options) || !offeredAt(store.level, store.exhibit, options).includes(id);
      input.value = `${options[id]}`;
      hint.textContent = isSolving(this.store.state) ? '' : captionOf(option, options[id])[1];
    });
    return row;
  }
}
