import { t } from '../language/t';
import { isEqual } from '../state/equal';
import type { Entry } from './bundle';
import type { Layer } from './layer';
import type { Warn } from './limits';
import type { ObjMap, ObjMaterial } from './mtl';
import { GREY, type RawMeshBuilder } from './raw-mesh';
import { wrapInPlace } from './wrap';

/** A material while an OBJ's faces are being read. */
export interface ObjCoat {
  colour: number[];
  opacity: number;
  /** From the file's texture coordinates, in which v goes up. */
  uvOf(u: number, v: number): number[];
  /** Gives the vertices that were added since it was made their layer. Its layout depends on them all. */
  close(): void;
}

export function objCoat(
  { colour = GREY, colourMap, opacity = 1, opacityMap, unused }: ObjMaterial,
  raw: RawMeshBuilder,
  textures: Map<string, Entry | undefined>,
  warn: Warn,
): ObjCoat {
  const imageOf = (map?: ObjMap): Entry | undefined => map && textures.get(map.file);
  const images: Layer = {
    colour: imageOf(colourMap),
    opacity: imageOf(opacityMap),
    mayBeGrey: opacityMap?.file !== colourMap?.file,
  };
  const { scale = [], offset = [], isClamped } = colourMap ?? opacityMap ?? {};
  for (const statement of unused) warn(t('A material’s "{statement}" is not drawn.', { statement }));
  if (colourMap && opacityMap && !isEqual({ ...colourMap, file: '' }, { ...opacityMap, file: '' }))
    warn(t('A material’s "map_d" is placed as its "map_Kd" is, and not by its own options.'));
  if (!opacity && !opacityMap) warn(t('A material is wholly transparent, which is seldom meant. It is drawn opaque.'));
  const first = raw.layer.length;
  return {
    colour: images.colour ? [1, 1, 1] : colour,
    opacity: opacity || 1,
    uvOf: (u, v) => [u * (scale[0] ?? 1) + (offset[0] ?? 0), 1 - v * (scale[1] ?? 1) - (offset[1] ?? 0)],
    close() {
      const end = raw.layer.length;
      const uvs = raw.uv.values.subarray(2 * first, 2 * end);
      const wraps = isClamped ? wrapInPlace(['clamp', 'clamp'], uvs, warn) : undefined;
      if (end > first) raw.layer.values.fill(raw.layerOf({ ...images, wraps }), first, end);
    },
  };
}
