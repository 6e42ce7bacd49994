import { IS_EMBEDDED, reopenWith } from '../browser/embed';
import { readStored, writeStored } from '../browser/storage';
import type { FrameScheduler } from '../frame/scheduler';
import { ASKED_LANGUAGE, LANGUAGE, LANGUAGE_KEY, languageFor, LANGUAGES } from '../language/language';
import { t } from '../language/t';
import { quote } from '../state/change';
import { byId } from './dom';
import { greet, notify, RELOAD } from './notices';
import { reopening } from './reopening';

const OFFERED_KEY = 'lustro.languageOffered';

/** A language's name for itself. */
function nameOf(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name[0].toLocaleUpperCase(language) + name.slice(1);
}

function chooseLanguage(language: string): void {
  writeStored(LANGUAGE_KEY, language);
  reopenWith('lang', language);
}

/** It is a notice, as a sheet would close the exercise or the tool that the user is in. */
export function showLanguages(frames: FrameScheduler): void {
  const origin = t('The translations are model-written. No native speaker has checked them.');
  const choices = LANGUAGES.map((each) => ({
    label: nameOf(each),
    run: () => reopening(frames, () => chooseLanguage(each)),
  }));
  notify('language', t('Choose the language'), [origin], ...choices);
}

/** Once, to a browser that prefers another of the languages. */
function offerLanguage(): void {
  const preferred = navigator.languages.map(languageFor).find(Boolean);
  if (!preferred || preferred === 'en' || preferred === LANGUAGE || IS_EMBEDDED || readStored(OFFERED_KEY)) return;
  writeStored(OFFERED_KEY, preferred);
  const name = nameOf(preferred);
  greet('language', t('Lustro is also in your language: {name}.', { name }), [], {
    label: name,
    run: () => chooseLanguage(preferred),
  });
}

/** Puts what index.html says into the page's language. If that is not the one that was asked for, it says why. */
export function applyLanguage(): void {
  document.documentElement.lang = LANGUAGE;
  byId('view').ariaLabel = t('The playground. Its controls follow, under Controls.');
  byId('accessible').ariaLabel = t('Controls');
  byId('loading-text').textContent = t('Starting Lustro…');
  if (!ASKED_LANGUAGE) return offerLanguage();
  // The page is in English in both cases.
  const asked = languageFor(ASKED_LANGUAGE);
  if (!asked)
    notify('language', `There is no language ${quote(ASKED_LANGUAGE)}.`, [
      `The languages are ${LANGUAGES.join(', ')}.`,
    ]);
  else if (asked !== LANGUAGE) notify('language', `The translation (${nameOf(asked)}) did not load.`, [], RELOAD);
}
