import { readStored, writeStored } from './storage';

/** Never changed in place. */
export type Items<Item> = Readonly<Record<string, Item>>;

export interface Format<Item> {
  /** Throws the cause if it cannot. */
  parse(text: string): Items<Item>;
  print(items: Items<Item>): string;
}

/** A stored value that could not be read, and the key of its copy if there was room for one. */
export interface Unread {
  cause: unknown;
  copy?: string;
}

/** Copies a text to a key that holds nothing else. */
function copyAside(key: string, text: string): string | undefined {
  for (let n = 1; ; n++) {
    const copy = `${key}.unread${n > 1 ? `.${n}` : ''}`;
    const there = readStored(copy);
    if (there === text || there === null) return writeStored(copy, text) ? copy : undefined;
  }
}

/** Items by id, under one key of local storage. Each change starts from what is stored, so two tabs' changes merge. */
export class StoredItems<Item> {
  private stored: { text?: string | null; items: Items<Item>; isUnread?: boolean } = { items: {} };
  /** Changes that are not stored yet. They last as long as the page does. */
  private readonly unsaved = new Map<string, Item | undefined>();
  private merged: Items<Item> | undefined;

  constructor(
    private readonly key: string,
    private readonly format: Format<Item>,
    private readonly onUnread: (unread: Unread) => void,
  ) {}

  /** They keep their identity for as long as they stay the same. */
  get items(): Items<Item> {
    this.read();
    const entries = (): [string, Item | undefined][] => [
      ...new Map([...Object.entries(this.stored.items), ...this.unsaved]),
    ];
    return (this.merged ??= Object.fromEntries(entries().filter(([, item]) => item !== undefined)) as Items<Item>);
  }

  set(id: string, item: Item | undefined): void {
    this.unsaved.set(id, item);
    this.merged = undefined;
  }

  /** Says whether all is stored. What could not be read is written over only once it has a copy. */
  save(): boolean {
    if (!this.unsaved.size) return true;
    const { items } = this;
    if (this.stored.isUnread && !copyAside(this.key, this.stored.text as string)) return false;
    const text = Object.keys(items).length ? this.format.print(items) : null;
    if (!writeStored(this.key, text)) return false;
    this.stored = { text, items };
    this.unsaved.clear();
    return true;
  }

  private read(): void {
    const text = readStored(this.key);
    if (text === this.stored.text) return;
    this.merged = undefined;
    try {
      this.stored = { text, items: text === null ? {} : this.format.parse(text) };
    } catch (cause) {
      this.stored = { text, items: {}, isUnread: true };
      this.onUnread({ cause, copy: copyAside(this.key, text as string) });
    }
  }
}
