import { Constants } from '@babylonjs/core/Engines/constants';
import type { Effect } from '@babylonjs/core/Materials/effect';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { SubMesh } from '@babylonjs/core/Meshes/subMesh';
import type { Defines } from '../../lib/babylon/options';
import { TechniqueMaterial } from '../../lib/babylon/technique-material';

/** A material that looks rays up in a cube texture, with cube.glsl. */
export abstract class CubeMaterial extends TechniqueMaterial {
  private cube: BaseTexture | undefined;

  /** What is reflected: a `DynamicCubeMap`, or any cube texture, such as `scene.environmentTexture`. */
  get map(): BaseTexture {
    return this.cube as BaseTexture;
  }

  set map(map: BaseTexture) {
    this.cube = checkedCube(map, this.name);
    this.setTexture('environment', map);
  }

  override isReady(mesh?: AbstractMesh, useInstances?: boolean, subMesh?: SubMesh): boolean {
    return this.map.isReadyOrNotBlocking() && super.isReady(mesh, useInstances, subMesh);
  }

  protected definesFor(mesh?: AbstractMesh): Defines {
    return {
      NORMAL: mesh?.isVerticesDataPresent('normal') ?? true,
      MAP_GAMMA: this.map.gammaSpace,
      MAP_RGBD: this.map.isRGBD,
    };
  }

  /** Flips the direction as Babylon's own materials do. */
  protected bindUniforms(effect: Effect): void {
    const { map } = this;
    const flipY = map.coordinatesMode === Constants.TEXTURE_INVCUBIC_MODE;
    const flipZ = this.getScene().useRightHandedSystem !== map.invertZ;
    const turn = map.isRenderTarget ? Matrix.Identity() : map.getReflectionTextureMatrix();
    effect.setFloat('mapLevel', map.level);
    effect.setMatrix('worldToMap', turn.multiply(Matrix.Scaling(1, flipY ? -1 : 1, flipZ ? -1 : 1)));
  }
}

export function checkedCube(map: BaseTexture | undefined, name: string): BaseTexture {
  if (map?.isCube) return map;
  throw new Error(`"${name}" needs a cube texture as its map, such as { map: new DynamicCubeMap(mesh) }.`);
}
