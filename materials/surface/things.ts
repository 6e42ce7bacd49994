import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { IDENTITY, product, scaling, translation, type Mat4 } from '../../src/optics/mat4';
import { scale, type Vec3 } from '../../src/optics/vec3';
import { paintTexture } from '../../src/render/textures';
import type { Thing } from '../../src/render/world';
import type { Loader } from '../../src/level/loader';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import type { Shape } from '../../src/shapes/patch';
import { sphere } from '../../src/shapes/solids';

/** Makes things that need no texture. */
export class Unpainted {
  readonly paint: BaseTexture;
  private readonly balls = new Map<string, Mesh>();

  constructor({ scene, owner }: Loader) {
    // It has mipmaps like any other paint, so that a driver needs no other code for it.
    this.paint = owner.own(paintTexture(scene, new ImageData(new Uint8ClampedArray(16).fill(255), 2, 2)));
  }

  plain(name: string, mesh: Mesh, placement: Mat4 = IDENTITY): Thing {
    return { name, mesh, placement, paint: this.paint };
  }

  /** A thing that the world's `shadeOwnSurface` shades, as the given part. */
  own(name: string, shape: Shape, part: number, placement: Mat4 = IDENTITY): Thing {
    return { ...this.plain(name, meshOf([shape, { layer: part }]), placement), optics: { kind: 'own' } };
  }

  /** A glowing ball that stands for a light. */
  bulb(name: string, at: Vec3, colour: Vec3, radius: number): Thing {
    const mesh = this.balls.get(colour.join()) ?? meshOf([sphere(1, 16), { tint: scale(colour, 0.1), emission: 45 }]);
    this.balls.set(colour.join(), mesh);
    return { ...this.plain(name, mesh, product(translation(at), scaling(radius))), shadowless: true };
  }
}
