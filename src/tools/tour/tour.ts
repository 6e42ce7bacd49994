import { checkUnquoted, parseJson, unknownKeys } from '../../import/json';
import { LIMITS } from '../../import/limits';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { parseLink } from '../../state/link';

/** A state, as its link, and a caption. With a question, the class is asked that before the state is revealed. */
export interface Step {
  link: string;
  caption: string;
  question?: string;
}

export interface Tour {
  title: string;
  steps: Step[];
}

const FORMAT = 'lustro-tour';
export const TOUR_VERSION = 1;
export const MAX_STEPS = 1000;

export const formatTour = ({ title, steps }: Tour): string =>
  `${JSON.stringify({ format: FORMAT, version: TOUR_VERSION, title, steps }, null, 2)}\n`;

/** Why a tour's file could not be opened again, if so. */
export function excessOf(tour: Tour): string | undefined {
  if (tour.steps.length > MAX_STEPS)
    return t('A tour can have {limit} steps, not {count}.', { limit: MAX_STEPS, count: tour.steps.length });
  return new Blob([formatTour(tour)]).size > LIMITS.tourBytes
    ? t('A tour can take {limit} MB.', { limit: LIMITS.tourBytes / 2 ** 20 })
    : undefined;
}

/** Throws the cause if it is no tour. A step whose link is partly wrong is kept as it is, with a warning. */
export function parseTour(levels: Level[], text: string, maxSteps = MAX_STEPS): { tour: Tour; warnings: string[] } {
  if (!text.trim()) throw new Error(t('it is empty.'));
  const data: { format?: unknown; version?: unknown; title?: unknown; steps?: unknown } | null = parseJson(text);
  if (data?.format !== FORMAT)
    throw new Error(t('it is not a Lustro tour: its "format" is not "{format}".', { format: FORMAT }));
  checkUnquoted(data.version);
  if (data.version !== TOUR_VERSION)
    throw new Error(
      t('it is a tour of version {version}, and this Lustro reads version {known}.', {
        version: `${JSON.stringify(data.version)}`,
        known: TOUR_VERSION,
      }),
    );
  if (!Array.isArray(data.steps))
    throw new Error(data.steps ? t('its "steps" are not a list.') : t('it has no "steps".'));
  if (data.steps.length > maxSteps) throw new Error(t('it has more than {limit} steps.', { limit: MAX_STEPS }));

  const warnings = unknownKeys(data, ['format', 'version', 'title', 'steps']);
  const steps = data.steps.map((step, i): Step => {
    const { link, caption = '', question = '' } = step ?? {};
    const number = i + 1;
    if (link === undefined) throw new Error(t('step {number} has no "link".', { number }));
    for (const [field, value] of Object.entries({ link, caption, question })) {
      if (typeof value !== 'string')
        throw new Error(t('the "{field}" of step {number} is not text.', { field, number }));
    }
    // A link pasted from the address bar has the site before it.
    const own = link.slice(Math.max(link.indexOf('#'), 0));
    warnings.push(
      ...[...unknownKeys(step, ['link', 'caption', 'question']), ...parseLink(levels, own).problems].map((problem) =>
        t('Step {number}: {problem}', { number, problem }),
      ),
    );
    return { link: own, caption, ...(question && { question }) };
  });
  return { tour: { title: typeof data.title === 'string' ? data.title : '', steps }, warnings };
}
