import { LETTERS } from './language';

export const FONT_FAMILY = 'Inter, system-ui, sans-serif';

/** The GUI measures text once, so the fonts must be there first. Without them it makes do with the system's. */
export const loadFonts = (): Promise<unknown> =>
  Promise.allSettled([400, 600].map((weight) => document.fonts.load(`${weight} 16px ${FONT_FAMILY}`, ` ${LETTERS}`)));
