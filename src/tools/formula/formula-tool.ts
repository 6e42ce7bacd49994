import { t } from '../../language/t';
import { sheetOf } from '../../ui/dom';
import { FormulaList } from '../../ui/formula';
import '../../ui/sheets.css';
import { TopicMenu } from '../../ui/topic-menu';
import type { Tool, ToolHost } from '../tool';

/** The formulas of Explain alone, for the back row. */
export function open({ store, tools, gui }: ToolHost): Tool {
  const topics = new TopicMenu(store, gui.inHand());
  const formulas = new FormulaList();
  const sheet = sheetOf('formula', t('Formula'), () => tools.close('formula'), [formulas.element, topics.select]);
  const heading = sheet.querySelector('h2') as HTMLElement;
  const chooseShown = (): void => store.change({ formula: topics.select.value });
  topics.select.addEventListener('change', chooseShown);
  let wasChosen = false;
  return {
    sheet,
    update() {
      const { formula, tour } = store.state;
      if (wasChosen && !formula) return tools.close('formula');
      if (formula) topics.choose(formula);
      wasChosen = formula !== '';
      const explanation = topics.update();
      sheet.classList.toggle('of-slide', tour !== '');
      if (!explanation) return;
      if (!formula) chooseShown();
      if (heading.textContent !== explanation.title) heading.textContent = explanation.title;
      formulas.show(explanation.formulas);
    },
    close: () => store.change({ formula: '' }),
  };
}
