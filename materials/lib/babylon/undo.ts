/** What is changed for some draws is changed back by one of these. */
export type Undo = () => void;

/** Sets properties for a while. */
export function override<T extends object>(target: T, values: Partial<T>): Undo {
  const before = Object.fromEntries(Object.keys(values).map((name) => [name, target[name as keyof T]]));
  Object.assign(target, values);
  return () => void Object.assign(target, before);
}

/** The last change is undone first. */
export const undoAll =
  (changes: Undo[]): Undo =>
  () =>
    [...changes].reverse().forEach((undo) => undo());
