import { srgbToLinear } from '../optics/colour';
import { clamp } from '../optics/scalar';
import { decodeText, linesOf, numbersOf } from './text';

export interface ObjMaterial {
  colour?: number[];
  texture?: string;
}

/** The options that may come before a texture's name, each with its arguments. */
const MAP_OPTION =
  /^-(?:(?:s|o|t|mm)(?:\s+[-+]?[\d.,]+(?=\s)){1,3}|(?:blendu|blendv|bm|boost|cc|clamp|imfchan|texres|type)\s+\S+)\s+/i;

export const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1');

export function readMtl(bytes: Uint8Array): Map<string, ObjMaterial> {
  const materials = new Map<string, ObjMaterial>();
  let material: ObjMaterial = {};
  for (const [line, number] of linesOf(decodeText(bytes))) {
    const [keyword] = line.split(/\s/, 1);
    let rest = line.slice(keyword.length).trim();
    if (/^newmtl$/i.test(keyword)) materials.set(rest, (material = {}));
    else if (/^kd$/i.test(keyword) && !/^(spectral|xyz)/.test(rest)) {
      const [r, g = r, b = r] = numbersOf(rest.split('#')[0].trim().split(/\s+/), 1, number);
      material.colour = [r, g, b].map((value) => srgbToLinear(clamp(value)));
    } else if (/^map_kd$/i.test(keyword)) {
      while (MAP_OPTION.test(rest)) rest = rest.replace(MAP_OPTION, '');
      material.texture = unquoted(rest);
    }
  }
  return materials;
}
