// The layout of a PLY file: a header that lists elements, and then their rows of numbers.
import { t } from '../language/t';
import { decodeText } from './text';

export interface Element {
  name: string;
  count: number;
  /** A list has the type of its length too. */
  properties: { name: string; type: string; lengthType?: string }[];
}

// prettier-ignore
const TYPES: Record<string, string> = {
  char: 'Int8', uchar: 'Uint8', short: 'Int16', ushort: 'Uint16', int: 'Int32', uint: 'Uint32', float: 'Float32', double: 'Float64',
};
/** Other names of the properties that are used. */
const NAMES: Record<string, string> = {
  s: 'u',
  t: 'v',
  texture_u: 'u',
  texture_v: 'v',
  r: 'red',
  g: 'green',
  b: 'blue',
  diffuse_red: 'red',
  diffuse_green: 'green',
  diffuse_blue: 'blue',
  vertex_index: 'vertex_indices',
};

function typeNamed(word = ''): string {
  const type = Object.entries(TYPES).find((names) => names.some((name) => name.toLowerCase() === word))?.[1];
  if (!type) throw new Error(t('its header has the unknown type "{type}".', { type: word.slice(0, 30) }));
  return type;
}

function elementsOf(header: string): Element[] {
  const elements: Element[] = [];
  for (const [keyword, ...words] of header.split(/[\r\n]+/).map((line) => line.trim().split(/\s+/))) {
    if (keyword === 'element') elements.push({ name: words[0], count: Number(words[1]), properties: [] });
    if (keyword !== 'property') continue;
    const [type, name] = words.slice(-2);
    const lengthType = words[0] === 'list' ? typeNamed(words[1]) : undefined;
    elements
      .at(-1)
      ?.properties.push({ name: Object.hasOwn(NAMES, name) ? NAMES[name] : name, type: typeNamed(type), lengthType });
  }
  return elements;
}

/** One number after another. Skipping is many times faster than reading. */
export interface Numbers {
  read(type: string): number;
  skip(type: string, count: number): void;
}

const truncated = (): Error => new Error(t('it has fewer numbers than its header promises. It may be truncated.'));

function words(body: Uint8Array): Numbers {
  let at = 0;
  /** Moves past a word, and returns where it began. */
  const pass = (): number => {
    while (body[at] <= 32) at++;
    if (at >= body.length) throw truncated();
    const from = at;
    while (body[at] > 32) at++;
    return from;
  };
  return {
    read() {
      let word = '';
      for (let i = pass(); i < at; i++) word += String.fromCharCode(body[i]);
      return Number(word.includes(',') ? word.replace(',', '.') : word);
    },
    skip(_, count) {
      for (let i = 0; i < count; i++) pass();
    },
  };
}

const SIZES = Object.fromEntries(Object.values(TYPES).map((type) => [type, Number(type.replace(/\D+/, '')) / 8]));

function binary(body: Uint8Array, isLittleEndian: boolean): Numbers {
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  let at = 0;
  const skip: Numbers['skip'] = (type, count) => {
    if ((at += SIZES[type] * count) > body.length) throw truncated();
  };
  return { skip, read: (type) => (skip(type, 1), view[`get${type}` as 'getInt32'](at - SIZES[type], isLittleEndian)) };
}

/** `numbers` starts anew at the first row, each time that it is called. */
export function layoutOfPly(bytes: Uint8Array): { header: string; elements: Element[]; numbers(): Numbers } {
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, 65536));
  // Binary data may begin with a line feed, so the header's own line end says where that starts.
  const [header, , format] =
    /^(?:ï»¿)?ply[ \t]*(\r\n|\r|\n)[^]*?format\s+(ascii|binary_\w+_endian)[^]*?end_header[ \t]*(?:\1|\r?\n)/i.exec(
      start,
    ) ?? [];
  if (!header)
    throw new Error(
      /^(ï»¿)?ply\s/i.test(start) && !start.includes('end_header')
        ? t('it ends in its header. It is truncated.')
        : t('it does not start as a PLY file does.'),
    );
  const body = bytes.subarray(header.length);
  const numbers = (): Numbers => (format === 'ascii' ? words(body) : binary(body, format === 'binary_little_endian'));
  return { header: decodeText(bytes.subarray(0, header.length)), elements: elementsOf(header), numbers };
}
