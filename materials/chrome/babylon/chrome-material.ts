import type { Effect } from '@babylonjs/core/Materials/effect';
import { Color3 } from '@babylonjs/core/Maths/math.color';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Scene } from '@babylonjs/core/scene';
import { checkedCube, CubeMaterial } from '../../environment/babylon/cube-material';
import { optionsOf, setOptions, type Defines } from '../../lib/babylon/options';
import fragment from './chrome-material.frag.glsl';
import vertex from './chrome-material.vert.glsl';

const OPTIONS = ['map', 'tint', 'color', 'reflectivity', 'box'] as const;

export type ChromeOptions = Pick<ChromeMaterial, 'map'> & Partial<Pick<ChromeMaterial, (typeof OPTIONS)[number]>>;

/** Environment mapping: a mirror finish that looks up its reflection in a cube map. After Greene (1986). */
export class ChromeMaterial extends CubeMaterial {
  /** Multiplies the reflection: white for chrome, yellow for gold. */
  tint = Color3.White();
  /** The paint under the reflection. It is lit by the map. */
  color = Color3.White();
  /** Mixes the paint (0) with the reflection (1). */
  reflectivity = 1;
  /** The room's walls, in the world. With them, box projection corrects the parallax. */
  box: { min: Vector3; max: Vector3 } | null = null;

  constructor(name: string, scene: Scene, options: ChromeOptions) {
    checkedCube(options?.map, name);
    super(name, scene, vertex, fragment);
    setOptions<ChromeMaterial>(this, 'ChromeMaterial', options);
  }

  override clone(name: string): ChromeMaterial {
    return new ChromeMaterial(name, this.getScene(), optionsOf(this, OPTIONS));
  }

  protected override definesFor(mesh?: AbstractMesh): Defines {
    return { ...super.definesFor(mesh), MAPPING_BOX: this.box !== null };
  }

  protected override bindUniforms(effect: Effect): void {
    super.bindUniforms(effect);
    effect.setColor3('tint', this.tint.toLinearSpace());
    effect.setColor3('paint', this.color.toLinearSpace());
    effect.setFloat('reflectivity', this.reflectivity);
    if (!this.box) return;
    const { min, max } = this.box;
    // A loaded map is taken to be made from the middle of the box.
    effect.setVector3('mapCentre', (this.map as { centre?: Vector3 }).centre ?? Vector3.Center(min, max));
    effect.setVector3('boxMin', min);
    effect.setVector3('boxMax', max);
  }
}
