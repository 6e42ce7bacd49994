// Babylon 7.48 is the first with `needAlphaTestingForMesh`, and so the oldest that the classes work with.
import type { MultiMaterial } from '@babylonjs/core/Materials/multiMaterial';
import type { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { SubMesh } from '@babylonjs/core/Meshes/subMesh';
import type { Vec4 } from '../../../src/optics/vec3';

export interface CutOut {
  texture: BaseTexture;
  /** A texel's alpha is its dot product with these. */
  alphaWeights: Vec4;
  cutOff: number;
}

/** The texture that makes holes in a part of a caster, as in a leaf. A blended texel is a hole or solid, like a tested one. */
export function cutOutOf(mesh?: AbstractMesh, subMesh?: SubMesh): CutOut | undefined {
  const own = mesh?.material;
  const part = (own as MultiMaterial | null)?.subMaterials?.[subMesh?.materialIndex ?? 0];
  const material = (part ?? own) as StandardMaterial | null;
  if (!mesh || !material || !(material.needAlphaTestingForMesh(mesh) || material.needAlphaBlendingForMesh(mesh)))
    return;
  const paint = material.getAlphaTestTexture();
  const texture = material.opacityTexture ?? (paint?.hasAlpha ? paint : undefined);
  if (!texture || texture.coordinatesIndex > 1 || !mesh.isVerticesDataPresent(texture.coordinatesIndex ? 'uv2' : 'uv'))
    return;
  const alphaWeights: Vec4 = texture !== paint && texture.getAlphaFromRGB ? [0.3, 0.59, 0.11, 0] : [0, 0, 0, 1];
  return { texture, alphaWeights, cutOff: material.alphaCutOff ?? 0.4 };
}
