import { srgbToLinear } from '../optics/colour';
import { clamp } from '../optics/scalar';
import { fullScaleOf } from './raw-mesh';
import { decodeText, linesOf, numbersOf } from './text';

export interface ObjMap {
  file: string;
  /** Of the texture's coordinates. */
  scale?: number[];
  offset?: number[];
  isClamped?: boolean;
}

export interface ObjMaterial {
  colour?: number[];
  colourMap?: ObjMap;
  opacity?: number;
  opacityMap?: ObjMap;
  /** The statements that would change its picture, and are not drawn. */
  unused: string[];
  /** The pictures that it names, drawn or not. */
  files: string[];
}

/** The options that may come before a texture's name, each with its arguments. */
const MAP_OPTION =
  /^-(?:(?:s|o|t|mm)(?:\s+[-+]?[\d.,]+(?=\s)){1,3}|(?:blendu|blendv|bm|boost|cc|clamp|imfchan|texres|type)\s+\S+)\s+/i;

/** Statements at the values that change nothing; and those of highlights and ambient light, which are the level's. */
const HARMLESS = /^(ke(\s+0([.,]0*)?)+|(ka|ks|ns|ni|tf|illum|sharpness|map_ka)\s.*)\s*(#.*)?$/i;

export const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1');

function mapOf(keyword: string, text: string, line: number, unused: string[]): ObjMap {
  const map: Omit<ObjMap, 'file'> = {};
  let rest = text;
  for (let option; (option = MAP_OPTION.exec(rest)?.[0]); rest = rest.slice(option.length)) {
    const [name, ...words] = option.trim().toLowerCase().split(/\s+/);
    if (name === '-s' || name === '-o') map[name === '-s' ? 'scale' : 'offset'] = numbersOf(words, 1, line);
    else if (name === '-clamp') map.isClamped = words[0] === 'on';
    else if (name === '-mm' || name === '-t') unused.push(`${keyword} ${name}`);
  }
  return { ...map, file: unquoted(rest) };
}

/** `objText` may say which program wrote the two. */
export function readMtl(bytes: Uint8Array, objText: string): Map<string, ObjMaterial> {
  const text = decodeText(bytes);
  const materials = new Map<string, ObjMaterial>();
  let material: ObjMaterial = { unused: [], files: [] };
  for (const [line, number] of linesOf(text)) {
    const [keyword] = line.split(/\s/, 1);
    const rest = line.slice(keyword.length).trim();
    const numbers = (): number[] => numbersOf(rest.split('#')[0].trim().split(/\s+/), 1, number);
    const is = (name: string): boolean => keyword.toLowerCase() === name && !/^(spectral|xyz|-halo)\s/.test(rest);
    if (/^(map_|bump|norm|disp|refl)/i.test(keyword)) material.files.push(mapOf(keyword, rest, number, []).file);
    if (is('newmtl')) materials.set(rest, (material = { unused: [], files: [] }));
    else if (is('kd')) {
      const [r, g = r, b = r] = numbers();
      material.colour = [r, g, b];
    } else if (is('d')) material.opacity = clamp(numbers()[0]);
    // Exporters disagree on which way Tr runs, so d decides where there are both.
    else if (is('tr')) material.opacity ??= 1 - clamp(numbers()[0]);
    else if (is('map_kd')) material.colourMap = mapOf(keyword, rest, number, material.unused);
    else if (is('map_d')) material.opacityMap = mapOf(keyword, rest, number, material.unused);
    else if (!HARMLESS.test(line)) material.unused.push(keyword.slice(0, 30));
  }
  const full = fullScaleOf([...materials.values()].flatMap(({ colour = [] }) => colour));
  // Blender writes linear light, where other programs write what their colour pickers show.
  const isLinear = [text, objText].some((each) => /^#\s*Blender/m.test(each.slice(0, 200)));
  for (const each of materials.values())
    each.colour = each.colour?.map((value) => (isLinear ? clamp(value / full) : srgbToLinear(clamp(value / full))));
  return materials;
}
