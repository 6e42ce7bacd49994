// A syllabus as text: items with `;` between them, each `level`, `level.option`, `level.option:values` or `level.part:ids`.
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { levelNamed, quote } from '../../state/change';
import { valuesOf } from '../../state/options';
import { messageOf } from '../../ui/notices';

export const PARTS = ['exhibit', 'lesson', 'exercise'] as const;
export type Part = (typeof PARTS)[number];

/** What a syllabus names of one level. A part that it does not list follows from the rest. */
export interface Picks extends Partial<Record<Part, string[]>> {
  /** The level is named by itself, so it keeps the options that are not named. */
  isWhole?: boolean;
  /** With its values, or with none for all of them. */
  options: Record<string, string[]>;
}

/** By level, in the order of the menu. */
export type Syllabus = Map<string, Picks>;

const isPart = (key: string): key is Part => PARTS.includes(key as Part);

async function idsOf(level: Level, key: string): Promise<string[]> {
  if (key === 'exhibit') return level.exhibits.map(({ id }) => id);
  if (key === 'lesson') return (await level.tour()).flatMap(({ lesson }) => lesson?.id ?? []);
  if (key === 'exercise') return (await level.exercises()).map(({ id }) => id);
  if (Object.hasOwn(level.options, key)) return valuesOf(level.options[key]).map(String);
  throw new Error(t('The level "{level}" has no option {option}.', { level: level.id, option: quote(key) }));
}

/** Reads what it can, and names the rest in `problems`. */
export async function parseSyllabus(
  levels: Level[],
  text: string,
): Promise<{ syllabus: Syllabus; problems: string[] }> {
  const syllabus: Syllabus = new Map();
  const problems: string[] = [];
  for (const item of text.split(/;|\n/).filter((each) => each.trim())) {
    const [, levelId, key, list] = /^([^.]*)(?:\.([^:]*)(?::(.*))?)?$/s.exec(item.replace(/\s/g, '')) as string[];
    try {
      const level = levelNamed(levels, levelId.toLowerCase());
      const picks = syllabus.get(level.id) ?? { options: {} };
      syllabus.set(level.id, picks);
      if (!key) picks.isWhole = true;
      if (!key) continue;
      const known = await idsOf(level, key);
      const asked = list?.split(',').filter(Boolean);
      const ids = known.filter((id) => !asked || asked.includes(id));
      for (const id of asked?.filter((each) => !known.includes(each)) ?? [])
        problems.push(
          t('{name} has no {id}. It has: {known}.', {
            name: `${level.id}.${key}`,
            id: quote(id),
            known: known.join(', ') || '—',
          }),
        );
      if (!isPart(key)) picks.options[key] = asked ? [...(picks.options[key] ?? []), ...ids] : [];
      // A list that is wrong throughout takes nothing away. An empty one means none.
      else if (ids.length || (!asked?.length && key !== 'exhibit')) picks[key] = [...(picks[key] ?? []), ...ids];
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { syllabus, problems };
}

export const formatSyllabus = (syllabus: Syllabus): string =>
  [...syllabus]
    .flatMap(([level, picks]) => {
      const parts = PARTS.flatMap((part) => (picks[part] ? `${level}.${part}:${picks[part]}` : []));
      const options = Object.entries(picks.options).map(
        ([id, values]) => `${level}.${id}${values.length ? `:${values}` : ''}`,
      );
      const isNamed = options.length ? picks.isWhole : !parts.length;
      return [...(isNamed ? [level] : []), ...parts, ...options];
    })
    .join(';');
