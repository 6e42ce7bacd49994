import type { Level } from '../level/level';
import { captionOf, type Value } from '../state/options';
import type { Store } from '../state/store';
import type { GuiModel, Menu } from './model';
import { shownOptions } from './shown-options';
import { zonesOf } from './zones';

const CAPTION_MILLISECONDS = 2500;

/** What is open in the GUI. None of it is in a link. */
export class HudState {
  hidden = false;
  menu: Menu | undefined;
  unfolded = false;
  inHand = '';
  highlighted: string[] = [];
  private said = { text: '', until: 0 };

  constructor(store: Store<Level>) {
    store.subscribe(({ options = {}, level }, cause, before) => {
      if (level) this.highlighted = [];
      if (store.state.level !== before.level || store.state.exhibit !== before.exhibit)
        Object.assign(this, { inHand: '', unfolded: false });
      const [id, ...others] = Object.keys(options);
      if (cause === 'play' || !id || others.length) return;
      const option = store.level.options[id];
      if (store.state.exhibit === before.exhibit) this.inHand = id;
      this.say(`${option.label}: ${captionOf(option, options[id])[0]}`);
    });
  }

  get model(): Pick<GuiModel, 'hidden' | 'menu' | 'unfolded' | 'inHand' | 'highlighted' | 'caption'> {
    const { hidden, menu, unfolded, inHand, highlighted, said } = this;
    const caption = hidden && performance.now() < said.until ? said.text : '';
    return { hidden, menu, unfolded, inHand, highlighted, caption };
  }

  /** Keeps these options on show and marked. */
  highlight(ids: string[]): void {
    Object.assign(this, { highlighted: ids, inHand: '', unfolded: false });
  }

  /** With the GUI hidden, a short line says what a key or a console has just done. */
  say(text: string): void {
    this.said = { text, until: performance.now() + CAPTION_MILLISECONDS };
  }

  /** Opens whatever hides a control. */
  uncover(model: GuiModel, id: string, value?: Value): void {
    if (['level', 'exhibit', 'tour'].includes(id)) {
      if (!model.embedded) this.menu = 'places';
    } else if (id === 'tool') {
      const tool = model.tools.find(({ name }) => name === value);
      if (tool && zonesOf(model).bar.height) this.menu = 'group' in tool ? tool.group : undefined;
    } else if (id === 'more') {
      this.menu = undefined;
    } else {
      const option =
        id === 'save' ? model.extras.find(({ kind }) => kind === 'save')?.under : id.replace(/^compare:/, '');
      if (option && Object.hasOwn(model.level.options, option)) this.uncoverOption(model, option);
    }
  }

  private uncoverOption(model: GuiModel, id: string): void {
    const { main, rows, folded } = shownOptions(model, zonesOf(model).compact);
    if (![main, ...rows, ...folded].includes(id)) return;
    this.menu = undefined;
    this.inHand = id;
    this.unfolded ||= folded.includes(id);
  }
}
