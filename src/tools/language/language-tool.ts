import { LANGUAGE, LANGUAGES } from '../../language/language';
import { t } from '../../language/t';
import { button, element, sheetOf } from '../../ui/dom';
import { chooseLanguage, nameOf } from '../../ui/language-choice';
import { reopening } from '../../ui/reopening';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';

export function open({ tools, frames }: ToolHost): Tool {
  const buttons = LANGUAGES.map((lang) =>
    Object.assign(
      button(nameOf(lang), () => reopening(frames, () => chooseLanguage(lang))),
      { lang, ariaPressed: `${lang === LANGUAGE}` },
    ),
  );
  const origin = t('The translations are model-written. No native speaker has checked them.');
  return {
    sheet: sheetOf('language', t('Language'), () => tools.close('language'), [
      element('p', { className: 'buttons' }, ...buttons),
      element('p', { className: 'quiet' }, origin),
    ]),
  };
}
