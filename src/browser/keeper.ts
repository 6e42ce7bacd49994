import { StoredItems, type Format, type Items, type Unread } from './stored-items';

/** The history keeps this many versions, and fewer if they would take more than this many characters. */
export const HISTORY = { versions: 30, characters: 1_000_000 };

const HISTORY_FORMAT = 1;

/** What replaced a version. `typing` takes a user's own last keystrokes with it. Everything else leaves a version. */
export type Action = 'typing' | 'deleting' | 'resetting' | 'opening' | 'restoring' | 'retaking';

/** An item as it was before something replaced it. */
export interface Version<Item> {
  id: string;
  item: Item;
  /** By `Date.now`. */
  time: number;
  replacedBy: Action;
}

export interface Troubles {
  onUnread(unread: Unread): void;
  onUnsaved(): void;
}

const historyFormat = <Item>(isItem: (value: unknown) => boolean): Format<Version<Item>> => ({
  parse(text) {
    const { version, versions } = JSON.parse(text);
    if (version !== HISTORY_FORMAT) throw new Error(`its history is in format ${version}`);
    const isVersion = (each: Version<Item>): boolean =>
      typeof each?.id === 'string' && Number.isFinite(each.time) && isItem(each.item);
    if (!Object.values<Version<Item>>(versions).every(isVersion)) throw new Error('its history is damaged');
    return versions;
  },
  print: (versions) => JSON.stringify({ version: HISTORY_FORMAT, versions }),
});

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps what a user makes: it saves at each change, merges with other tabs, and has a short history of what was replaced. */
export class Keeper<Item> {
  private readonly current: StoredItems<Item>;
  private readonly earlier: StoredItems<Version<Item>>;
  /** What this page last typed into each item. Anything else that is there is somebody's earlier work. */
  private readonly typed = new Map<string, Item | undefined>();

  constructor(
    key: string,
    format: Format<Item> & { isItem(value: unknown): boolean },
    private readonly troubles: Troubles,
  ) {
    this.current = new StoredItems(key, format, troubles.onUnread);
    this.earlier = new StoredItems(`${key}.history`, historyFormat(format.isItem), troubles.onUnread);
  }

  get items(): Items<Item> {
    return this.current.items;
  }

  /** The newest comes first. */
  get history(): Version<Item>[] {
    return Object.values(this.earlier.items).reverse();
  }

  /** Gives some items new values, or removes them. Returns the values that they had. */
  change(changes: Record<string, Item | undefined>, action: Action): Record<string, Item | undefined> {
    const { items } = this;
    for (const [id, item] of Object.entries(changes)) {
      const before = items[id];
      if (isSame(before, item)) continue;
      const isOwnTyping = action === 'typing' && isSame(before, this.typed.get(id));
      if (before !== undefined && !isOwnTyping)
        this.remember({ id, item: before, time: Date.now(), replacedBy: action });
      this.typed.set(id, action === 'typing' ? item : undefined);
      this.current.set(id, item);
    }
    this.save();
    return Object.fromEntries(Object.keys(changes).map((id) => [id, items[id]]));
  }

  /** Gives an item a value that holds the same work, and so leaves no version. */
  amend(id: string, item: Item): void {
    if (isSame(this.items[id], this.typed.get(id))) this.typed.set(id, item);
    this.current.set(id, item);
    this.save();
  }

  /** The history goes first: nothing is replaced in storage until it is safe there. */
  private save(): void {
    if (!(this.earlier.save() && this.current.save())) this.troubles.onUnsaved();
  }

  private remember(version: Version<Item>): void {
    let count = 1;
    let characters = JSON.stringify(version).length;
    for (const [key, each] of Object.entries(this.earlier.items).reverse()) {
      const isRepeated = each.id === version.id && isSame(each.item, version.item);
      if (isRepeated || ++count > HISTORY.versions || (characters += JSON.stringify(each).length) > HISTORY.characters)
        this.earlier.set(key, undefined);
    }
    this.earlier.set(`${version.time}-${Math.random().toString(36).slice(2)}`, version);
  }
}
