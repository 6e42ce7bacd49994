import { Light } from '@babylonjs/core/Lights/light';
import type { IShadowLight } from '@babylonjs/core/Lights/shadowLight';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Node } from '@babylonjs/core/node';
import type { Vec4 } from '../../../src/optics/vec3';
import { Floor } from '../../lib/babylon/floor';
import { MeshPass } from '../../lib/babylon/mesh-pass';
import { meshesOf } from '../../lib/babylon/meshes';
import { setOptions } from '../../lib/babylon/options';
import { shadowStencil } from '../shadow-stencil';
import { FlattenedMaterial } from './flattened-material';

export type PlanarShadowOptions = Pick<PlanarShadow, 'casters'> &
  Partial<Pick<PlanarShadow, 'darkness' | 'mask' | 'blendOnce' | 'depth' | 'clip' | 'twoSided'>>;

/** A point light as (x, y, z, 1), and a directional one as the direction to it, with w = 0. */
function homogeneous(light: IShadowLight): Vec4 {
  const hasParent = light.computeTransformedInformation();
  if (light.getTypeID() !== Light.LIGHTTYPEID_DIRECTIONALLIGHT)
    return [...((hasParent && light.transformedPosition) || light.position).asArray(), 1];
  return [...((hasParent && light.transformedDirection) || light.direction).negate().asArray(), 0];
}

/** Shadows on a flat ground: each caster is drawn again, projected onto it by one matrix. After Blinn (1988). */
export class PlanarShadow {
  /** What casts a shadow, each with its descendants. */
  casters: Node[] = [];
  /** How much of the ground's brightness the shadow takes away, from 0 to 1. */
  darkness = 0.5;
  /** Off, there is no stencil mask, and the shadow goes on beyond the edge of the ground. */
  mask = true;
  /** Off, overlapping triangles darken a pixel again: double blending. */
  blendOnce = true;
  /** Against z-fighting: `ordered` draws with no depth test, `offset` uses a polygon offset, and `naive` does nothing. */
  depth: 'ordered' | 'offset' | 'naive' = 'ordered';
  /** Off, what is above a point light casts an anti-shadow. */
  clip = true;
  /** Off, only the triangles that face the light are drawn. That is faster, and the same for a closed mesh. */
  twoSided = true;

  private readonly floor: Floor;
  private readonly material: FlattenedMaterial;
  private readonly pass: MeshPass;

  /** `ground` is flat, and keeps its material. `light` is a directional, point or spot light. */
  constructor(
    ground: Mesh,
    public light: IShadowLight,
    options: PlanarShadowOptions,
  ) {
    if (!light?.computeTransformedInformation)
      throw new Error(
        'PlanarShadow needs a DirectionalLight, a PointLight or a SpotLight. A HemisphericLight casts no shadow.',
      );
    if (!Array.isArray(options?.casters))
      throw new Error('PlanarShadow needs a list of what casts shadows: { casters: [mesh] }.');
    setOptions<PlanarShadow>(this, 'PlanarShadow', options);
    this.floor = Floor.of(ground, 'PlanarShadow');
    const scene = ground.getScene();
    const casters = (): AbstractMesh[] => meshesOf(scene, this.casters).filter((mesh) => mesh !== ground);
    this.material = new FlattenedMaterial(scene);
    this.pass = new MeshPass('Planar shadow', scene, casters, this.material);
    this.floor.effects.push(this);
  }

  /** The algorithm. The scene calls it in each frame: after the ground, which is marked with 1, and before the rest. */
  drawOver(): void {
    const { plane, effects } = this.floor;
    const light = homogeneous(this.light);
    const isAboveGround = plane.reduce((sum, part, i) => sum + part * light[i], 0) > 0;
    if (!isAboveGround || !this.light.isEnabled() || this.light.isDisposed()) return;
    // A shadow falls on a mirror's own colour, and not on its reflection.
    const darkness = effects.reduce((product, { opacity = 1 }) => product * opacity, this.darkness);
    const offset = this.depth === 'offset' ? -2 : 0;
    Object.assign(this.material, { plane, light, darkness, clip: this.clip, zOffset: offset, zOffsetUnits: offset });
    this.material.backFaceCulling = !this.twoSided;
    this.pass.draw({
      depth: this.depth === 'ordered' ? 'off' : 'testOnly',
      stencil: shadowStencil(this.mask, this.blendOnce),
    });
  }

  /** Leaves the scene as it was. Disposing of the ground does this too. */
  dispose(): void {
    if (!this.floor.effects.includes(this)) return;
    this.pass.dispose();
    this.floor.remove(this);
  }
}
