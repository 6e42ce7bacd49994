import { slugOf } from '../state/slug';

export interface Named {
  /** What a user reads. */
  name: string;
  /** What links and code use, so that the name can be reworded. Left out, it is the name in lower case, with hyphens. */
  id?: string;
}

/** A name with its id, or the name alone. */
export type Title = Named | string;

export const idOf = ({ id, name }: Named): string => id ?? slugOf(name);

export function titled(title: Title): Required<Named> {
  const named = typeof title === 'string' ? { name: title } : title;
  return { id: idOf(named), name: named.name };
}

/** "Reflection" and "sky" make "Reflection: sky". */
export function partOf(whole: Title, part: Named): Required<Named> {
  const { id, name } = titled(whole);
  return { id: `${id}-${idOf(part)}`, name: `${name}: ${part.name}` };
}
