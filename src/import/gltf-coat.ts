import type { Material, Primitive, Texture, TextureInfo } from '@gltf-transform/core';
import type { EmissiveStrength, PBRSpecularGlossiness, Transform } from '@gltf-transform/extensions';
import { t } from '../language/t';
import { add, scale, type Vec3 } from '../optics/vec3';
import type { Entry } from './bundle';
import { CUT_OUT } from './layer';
import type { Warn } from './limits';
import { GREY, NO_UV, type RawMeshBuilder } from './raw-mesh';
import { wrapInPlace, type WrapMode } from './wrap';

const NEAREST = 9728;
const WRAP_MODES: Record<number, WrapMode> = { 33071: 'clamp', 33648: 'mirror' };
/** A surface glows in its own colour, so even one that only glows reflects this fraction of it. */
const LEAST_ALBEDO = 0.1;

export interface Coat {
  colour: Vec3;
  glow: number;
  opacity: number;
  layer: number;
  /** Two numbers for each vertex. */
  uvs: Float32Array;
}

/** Names what of a material would change its picture, and is not drawn. */
function warnOfUnused(material: Material, usesEmissiveTexture: boolean, warn: Warn): void {
  if (material.getNormalTexture()) warn(t('A material’s normal map is not drawn.'));
  if (material.getOcclusionTexture()) warn(t('A material’s occlusion map is not drawn.'));
  if (material.getMetallicRoughnessTexture()) warn(t('A material’s metalness and roughness map is not drawn.'));
  if (material.getEmissiveTexture() && !usesEmissiveTexture) warn(t('A material’s emissive map is not drawn.'));
}

function imageOf(texture?: Texture | null): Entry | undefined {
  const bytes = texture?.getImage() as Entry['bytes'] | null | undefined;
  return bytes?.length ? { name: texture?.getURI() || texture?.getName() || t('an embedded image'), bytes } : undefined;
}

/** Where each vertex lies on a texture. */
function coordinatesOf(primitive: Primitive, used: number[], info?: TextureInfo | null): Float32Array {
  const transform = info?.getExtension<Transform>('KHR_texture_transform');
  const own = primitive.getAttribute(`TEXCOORD_${transform?.getTexCoord() ?? info?.getTexCoord() ?? 0}`);
  const [across, down] = transform?.getScale() ?? [1, 1];
  const [x, y] = transform?.getOffset() ?? [0, 0];
  const cos = Math.cos(transform?.getRotation() ?? 0);
  const sin = Math.sin(transform?.getRotation() ?? 0);
  const uvs = new Float32Array(2 * used.length);
  for (let i = 0; i < uvs.length; i += 2) {
    const [u, v] = own?.getElement(used[i / 2], [] as number[]) ?? NO_UV;
    uvs[i] = x + across * u * cos + down * v * sin;
    uvs[i + 1] = y - across * u * sin + down * v * cos;
  }
  return uvs;
}

function hasVertexAlpha(primitive: Primitive, used: number[]): boolean {
  const colours = primitive.getAttribute('COLOR_0');
  return colours?.getElementSize() === 4 && used.some((vertex) => colours.getElement(vertex, [] as number[])[3] < 1);
}

/** A material's colour, glow and opacity, its texture's layer, and where each used vertex lies on that. */
export function coatOf(primitive: Primitive, used: number[], raw: RawMeshBuilder, warn: Warn): Coat {
  const material = primitive.getMaterial();
  const older = material?.getExtension<PBRSpecularGlossiness>('KHR_materials_pbrSpecularGlossiness');
  const [red, green, blue, alpha = 1] = older?.getDiffuseFactor() ?? material?.getBaseColorFactor() ?? GREY;
  const base: Vec3 = [red, green, blue];
  // A surface has one texture. Where the base is black, that is the emissive one.
  const onlyGlows = Math.max(...base) < 0.01 && Boolean(material?.getEmissiveTexture());
  const baseTexture = older ? older.getDiffuseTexture() : material?.getBaseColorTexture();
  const baseInfo = older ? older.getDiffuseTextureInfo() : material?.getBaseColorTextureInfo();
  const info = onlyGlows ? material?.getEmissiveTextureInfo() : baseInfo;
  if (material) warnOfUnused(material, onlyGlows, warn);

  const strength =
    material?.getExtension<EmissiveStrength>('KHR_materials_emissive_strength')?.getEmissiveStrength() ?? 1;
  const emissive = scale(
    material?.getEmissiveFactor() ?? [0, 0, 0],
    material?.getEmissiveTexture() && !onlyGlows ? 0 : strength,
  );
  const sum = add(base, emissive);
  const albedo = Math.max(...base, LEAST_ALBEDO * Math.min(Math.max(...emissive), 1));

  const mode = material?.getAlphaMode() ?? 'OPAQUE';
  const cutoff = material?.getAlphaCutoff() ?? 0;
  if (mode !== 'OPAQUE' && hasVertexAlpha(primitive, used)) warn(t('The alpha of its vertex colours is not drawn.'));

  const uvs = coordinatesOf(primitive, used, info);
  const modes = [info?.getWrapS(), info?.getWrapT()].map((code) => WRAP_MODES[code ?? 0] ?? 'repeat');
  return {
    colour: Math.max(...emissive) ? scale(sum, albedo / Math.max(...sum)) : base,
    glow: Math.max(...emissive) / (albedo || 1),
    opacity: { OPAQUE: 1, BLEND: alpha, MASK: alpha >= cutoff ? CUT_OUT : 0 }[mode] ?? 1,
    layer: raw.layerOf({
      colour: imageOf(onlyGlows ? material?.getEmissiveTexture() : baseTexture),
      opacity: mode === 'OPAQUE' ? undefined : imageOf(baseTexture),
      cutoff: mode === 'MASK' ? cutoff / alpha : undefined,
      isSharp: info?.getMagFilter() === NEAREST,
      wraps: wrapInPlace(modes, uvs, warn),
    }),
    uvs,
  };
}
