// The page's language. It is settled before any module that has text runs, so a description can be a constant.
import { readStored } from '../browser/storage';

export const LANGUAGE_KEY = 'lustro.language';

type Catalogue = Record<string, string>;

const isPage = typeof document !== 'undefined';

/** The address of each catalogue of languages/, as scripts/catalogue-plugin.ts writes it. */
const addresses = isPage ? import.meta.glob<string>('../../languages/*.po', { eager: true, import: 'default' }) : {};
const codeOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1, -'.po'.length);

export const LANGUAGES = ['en', ...Object.keys(addresses).map(codeOf)];

/** Ours for a tag such as `pl-PL`, if there is one. */
export const languageFor = (tag: string): string | undefined =>
  LANGUAGES.find((code) => `${tag}-`.toLowerCase().startsWith(`${code.toLowerCase()}-`));

/** What the address asks for, or else what the user chose on an earlier visit. */
export const ASKED_LANGUAGE = isPage
  ? (new URLSearchParams(location.search).get('lang') ?? readStored(LANGUAGE_KEY))
  : null;

/** A script element holds back the page's `load` event, as `import()` would not. So `window.lustro` is there by then. */
const download = (src: string): Promise<Catalogue | undefined> =>
  new Promise((resolve) => {
    const script: HTMLScriptElement & { catalogue?: Catalogue } = document.createElement('script');
    script.onload = script.onerror = () => resolve(script.catalogue);
    document.head.append(Object.assign(script, { src }));
  });

// A course that was saved as a page has its author's language.
const wanted = isPage ? languageFor(ASKED_LANGUAGE ?? document.documentElement.lang) : undefined;
const address = addresses[`../../languages/${wanted}.po`];
const downloaded = address ? await download(address) : undefined;

export const LANGUAGE = (downloaded && wanted) || 'en';
export const CATALOGUE: Catalogue = downloaded ?? {};

/** For `Intl`. */
export const LOCALE = LANGUAGE === 'en' ? 'en-GB' : LANGUAGE;

/** The letters beyond ASCII that the language uses. */
export const LETTERS = [
  ...new Set(
    Object.values(CATALOGUE)
      .join('')
      .match(/(?![a-zA-Z])\p{L}/gu),
  ),
].join('');
