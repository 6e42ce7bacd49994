import { unzipSync } from 'fflate';
import { t } from '../language/t';
import { remembered } from '../render/memo';
import { checkBytes, LIMITS, reading, type Warn } from './limits';
import { listed } from './text';

export interface Entry {
  /** As the user knows it, with any folders. */
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export const baseName = (path: string): string => path.split(/[\\/]/).pop() ?? '';
export const extensionOf = (path: string): string => /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? '';

/** Names match whatever their case, slashes or way of writing accents. */
const partsOf = (path: string): string[] =>
  path
    .normalize('NFC')
    .toLowerCase()
    .split(/[\\/]+/)
    .filter((part) => part && part !== '.');

/** What is left of a name in any code page, and with any extension. */
export const outlineOf = (name: string): string => name.toLowerCase().replace(/[^ -~]+/g, '?');
const stemOf = (path: string): string => (partsOf(path).at(-1) ?? '').replace(/\.[^.]*$/, '');

/** Each kind of side file, with the extensions that can stand in for it. */
const SIDE_FILES = {
  texture: { label: t('texture'), extensions: ['png', 'jpg', 'jpeg', 'webp', 'avif', 'bmp', 'tga', 'ktx2'] },
  'material file': { label: t('material file'), extensions: ['mtl'] },
  buffer: { label: t('buffer'), extensions: ['bin'] },
};

/** What archivers and file managers leave behind. */
export const isLitter = (path: string): boolean =>
  /(^|[\\/])(__MACOSX[\\/]|\._|\.DS_Store$|Thumbs\.db$)|[\\/]$/.test(path);

/** The files that were handed over together. A model's side files are found here and nowhere else. */
export class Bundle {
  /** The files that a model has asked for. */
  readonly claimed = new Set<Entry>();

  private readonly byName = new Map<string | undefined, Entry[]>();

  constructor(readonly entries: Entry[]) {
    for (const entry of entries) remembered(this.byName, partsOf(entry.name).at(-1), () => []).push(entry);
  }

  /** The file that `from` refers to: of those with the same name, the one whose folders match best. */
  find(reference: string, from: string): Entry | undefined {
    const spellings = [reference];
    try {
      spellings.push(decodeURIComponent(reference));
    } catch {
      // A bare percent sign is part of the name.
    }
    let best: { entry: Entry; score: number } | undefined;
    for (const spelling of spellings) {
      const wanted = [...partsOf(from).slice(0, -1), ...partsOf(spelling)].reverse();
      for (const entry of this.byName.get(wanted[0]) ?? []) {
        const parts = partsOf(entry.name).reverse();
        const differs = parts.findIndex((part, i) => part !== wanted[i]);
        const score = differs < 0 ? parts.length + 0.5 : differs;
        if (score > (best?.score ?? 0)) best = { entry, score };
      }
    }
    if (best) this.claimed.add(best.entry);
    return best?.entry;
  }

  /**
   * Finds all of a model's side files of one kind, and warns of each that is not found by its name. It is matched with the
   * one unclaimed file that fits: by its stem, by its stem's outline, or as the last. An empty name asks for just that last one.
   */
  findAll(kind: keyof typeof SIDE_FILES, names: string[], from: string, warn: Warn): Map<string, Entry | undefined> {
    const { label, extensions } = SIDE_FILES[kind];
    const found = new Map([...new Set(names)].map((name) => [name, this.find(name, from)]));
    const lacking = (): string[] => [...found.keys()].filter((name) => !found.get(name));
    const unclaimed = (): Entry[] =>
      this.entries.filter((entry) => !this.claimed.has(entry) && extensions.includes(extensionOf(entry.name)));
    for (const keyOf of [stemOf, (path: string) => outlineOf(stemOf(path)), () => '']) {
      const groups = new Map<string, { names: string[]; files: Entry[] }>();
      for (const name of lacking()) remembered(groups, keyOf(name), () => ({ names: [], files: [] })).names.push(name);
      for (const file of unclaimed()) groups.get(keyOf(file.name))?.files.push(file);
      for (const {
        names: [name, ...rivals],
        files: [file, ...others],
      } of groups.values()) {
        if (!file || rivals.length || others.length) continue;
        found.set(name, file);
        this.claimed.add(file);
        warn(
          name
            ? t('The {kind} "{name}" was not found, so "{file}" is used.', { kind: label, name, file: file.name })
            : t('It names no {kind}, so "{file}" is used.', { kind: label, file: file.name }),
        );
      }
    }
    const candidates = unclaimed().map(({ name }) => name);
    const advice = candidates.length
      ? [t('It could be {files}. Rename the right one, or leave out the others.', { files: listed(candidates) })]
      : [];
    for (const name of lacking()) {
      const lack = name
        ? t('The {kind} "{name}" is missing.', { kind: label, name })
        : t('It names no {kind}.', { kind: label });
      if (name || advice.length) warn([lack, ...advice].join(' '));
    }
    return found;
  }
}

/** With the contents of the zips in it. `unpacked` adds up the bytes at every depth. */
function unzip(bytes: Uint8Array, unpacked: { bytes: number }, depth = 1): Entry[] {
  if (depth > LIMITS.zipDepth)
    throw new Error(
      t('it has zips within zips more than {limit} deep, which is the limit.', { limit: LIMITS.zipDepth }),
    );
  try {
    // The sizes are in the zip's directory, so they are added up before anything is unpacked.
    unzipSync(bytes, { filter: ({ originalSize }) => ((unpacked.bytes += originalSize), false) });
  } catch (cause) {
    const startsAsZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
    throw new Error(
      startsAsZip
        ? t('it is not a whole zip file. It may be truncated.')
        : t('it is not a zip file, despite its name.'),
      { cause },
    );
  }
  checkBytes(unpacked.bytes);
  const files = unzipSync(bytes, { filter: ({ name }) => !isLitter(name) });
  return Object.entries(files).flatMap(([marked, data]) => {
    const name = fromUnmarkedUtf8(marked);
    if (extensionOf(name) !== 'zip') return { name, bytes: data as Entry['bytes'] };
    const folder = name.slice(0, name.length - baseName(name).length);
    return unzip(data, unpacked, depth + 1).map((entry) => ({ ...entry, name: folder + entry.name }));
  });
}

/** macOS writes UTF-8 names into a zip without saying so, and they arrive as one character a byte. */
function fromUnmarkedUtf8(name: string): string {
  if ([...name].some((character) => character.charCodeAt(0) > 255)) return name;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(name, (character) => character.charCodeAt(0)),
    );
  } catch {
    return name;
  }
}

export async function bundleOf(files: File[]): Promise<Bundle> {
  const named = files
    .map((file) => ({ file, name: file.webkitRelativePath || file.name }))
    .filter(({ name }) => !isLitter(name));
  let total = 0;
  for (const { file, name } of named) await reading(name, () => checkBytes((total += file.size)));
  const entries: Entry[] = [];
  const unpacked = { bytes: 0 };
  for (const { file, name } of named) {
    await reading(name, async () => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const isZip = extensionOf(name) === 'zip';
      if (isZip && !bytes.length) throw new Error(t('it is empty.'));
      if (!isZip) checkBytes((unpacked.bytes += bytes.length));
      for (const entry of isZip ? unzip(bytes, unpacked) : [{ name, bytes }]) entries.push(entry);
    });
  }
  return new Bundle(entries);
}
