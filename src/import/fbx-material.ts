import type { Document, Material } from '@gltf-transform/core';
import { KHRTextureTransform } from '@gltf-transform/extensions';
import { t } from '../language/t';
import { scale } from '../optics/vec3';
import type { Entry } from './bundle';
import type { FbxMaterial } from './fbx-parser';
import type { Warn } from './limits';

/** three.js's number for clamping, and glTF's for clamping and repeating. */
const wrapOf = (mode: number): 33071 | 10497 => (mode === 1001 ? 33071 : 10497);
const UNUSED_MAPS = {
  normalMap: t('A material’s normal map is not drawn.'),
  bumpMap: t('A material’s bump map is not drawn.'),
  aoMap: t('A material’s occlusion map is not drawn.'),
  emissiveMap: t('A material’s emissive map is not drawn.'),
  displacementMap: t('A material’s displacement map is not drawn.'),
};

/** An image that was inside the file. The parser hands it over as a URL of the page's own. */
export async function embeddedImage(url: string): Promise<Entry> {
  const blob = await (await fetch(url)).blob();
  URL.revokeObjectURL(url);
  const name = `${t('an embedded image')}.${blob.type.split('/')[1]}`;
  return { name, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** The same material in glTF. */
export function gltfMaterial(document: Document, own: FbxMaterial, image: Entry | undefined, warn: Warn): Material {
  const { map, alphaMap, opacity } = own;
  for (const [key, warning] of Object.entries(UNUSED_MAPS)) if (own[key as keyof typeof UNUSED_MAPS]) warn(warning);
  const hasAlpha = Boolean(alphaMap) && alphaMap?.file === map?.file;
  if (alphaMap && !hasAlpha)
    warn(t('A material’s opacity map is not drawn, as it is not the alpha of its colour map.'));
  // Exporters disagree on which way transparency runs, and none means a part to be invisible.
  const alpha = opacity > 0 && !alphaMap ? opacity : 1;
  const material = document
    .createMaterial()
    .setDoubleSided(true)
    .setBaseColorFactor(image ? [1, 1, 1, alpha] : [...own.color.toArray(), alpha])
    .setEmissiveFactor(scale(own.emissive.toArray(), own.emissiveMap ? 0 : own.emissiveIntensity))
    .setAlphaMode(hasAlpha || alpha < 1 ? 'BLEND' : 'OPAQUE');
  if (!map || !image) return material;
  material.setBaseColorTexture(document.createTexture(image.name).setImage(image.bytes));
  // In FBX v goes up, and in glTF down.
  const transform = document
    .createExtension(KHRTextureTransform)
    .createTransform()
    .setScale([map.repeat.x, -map.repeat.y])
    .setOffset([map.offset.x, 1 - map.offset.y]);
  material
    .getBaseColorTextureInfo()
    ?.setWrapS(wrapOf(map.wrapS))
    .setWrapT(wrapOf(map.wrapT))
    .setExtension(KHRTextureTransform.EXTENSION_NAME, transform);
  return material;
}
