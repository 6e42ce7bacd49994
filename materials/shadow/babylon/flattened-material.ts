import type { Effect } from '@babylonjs/core/Materials/effect';
import { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { SubMesh } from '@babylonjs/core/Meshes/subMesh';
import type { Scene } from '@babylonjs/core/scene';
import { shadowMatrix, type Plane } from '../../../src/optics/planes';
import type { Vec4 } from '../../../src/optics/vec3';
import type { Defines } from '../../lib/babylon/options';
import { TechniqueMaterial } from '../../lib/babylon/technique-material';
import { cutOutOf } from './cut-out';
import fragment from './flattened.frag.glsl';
import vertex from './flattened.vert.glsl';

/** Draws any mesh as its shadow on a plane. */
export class FlattenedMaterial extends TechniqueMaterial {
  plane: Plane = [0, 1, 0, 0];
  /** w is 1 for a point, and 0 for the direction to the light. */
  light: Vec4 = [0, 1, 0, 0];
  darkness = 1;
  clip = true;

  constructor(scene: Scene) {
    super('Planar shadow', scene, vertex, fragment, ['position', 'uv', 'uv2']);
    this.options.needAlphaBlending = true;
  }

  protected definesFor(mesh?: AbstractMesh, subMesh?: SubMesh): Defines {
    const texture = cutOutOf(mesh, subMesh)?.texture;
    return { SHADOW_CLIP: this.clip, CUT_OUT: texture ? texture.coordinatesIndex : false };
  }

  protected bindUniforms(effect: Effect, mesh?: AbstractMesh, subMesh?: SubMesh): void {
    effect.setMatrix('shadowMatrix', Matrix.FromArray(shadowMatrix(this.plane, this.light)));
    effect.setFloat4('groundPlane', ...this.plane);
    effect.setFloat('darkness', this.darkness);
    const cutOut = cutOutOf(mesh, subMesh);
    if (!cutOut) return;
    effect.setTexture('cutOut', cutOut.texture);
    effect.setMatrix('cutOutMatrix', cutOut.texture.getTextureMatrix());
    effect.setFloat4('alphaWeights', ...cutOut.alphaWeights).setFloat('alphaCutOff', cutOut.cutOff);
  }
}
