import type { Effect } from '@babylonjs/core/Materials/effect';
import { Color3 } from '@babylonjs/core/Maths/math.color';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Scene } from '@babylonjs/core/scene';
import { BANDS, MEDIA } from '../../../src/optics/dispersion';
import { checkedCube, CubeMaterial } from '../../environment/babylon/cube-material';
import { bindFresnel, fresnelDefines, type FresnelTerm } from '../../fresnel/babylon/fresnel-term';
import { oneOf, optionsOf, setOptions, type Defines } from '../../lib/babylon/options';
import { bandUniforms } from '../bands';
import fragment from './gem-material.frag.glsl';
import vertex from './gem-material.vert.glsl';
import { shapeOf } from './gem-shape';

const OPTIONS = ['map', 'ior', 'refraction', 'bounces', 'dispersion', 'dispersionScale', 'fresnel', 'tint'] as const;

export type GemOptions = Pick<GemMaterial, 'map'> & Partial<Pick<GemMaterial, (typeof OPTIONS)[number]>>;

/** A clear convex solid: each ray is followed from facet to facet, and looked up in a cube map where it leaves. */
export class GemMaterial extends CubeMaterial {
  /** The index of refraction: 2.417 for diamond, 1.5 for glass. */
  ior = MEDIA.diamond.ior;
  /** `bounces` follows internal reflection. The others bend the ray twice, once, by a fixed amount, or not at all. */
  refraction: 'bounces' | 'double' | 'single' | 'approximate' | 'none' = 'bounces';
  /** How many times a ray is followed inside. */
  bounces = 6;
  /** One ray for all colours, one each for red, green and blue, or seven wavelengths. */
  dispersion: 'off' | 'rgb' | 'spectral' = 'rgb';
  /** 1 is the dispersion of diamond. Glass has about 0.3. */
  dispersionScale = 1;
  /** How much light is reflected at each angle. */
  fresnel: FresnelTerm = 'exact';
  /** Multiplies the light that has gone through the gem. */
  tint = Color3.White();

  /** For sharp facets, the mesh needs flat normals: see `mesh.convertToFlatShadedMesh()`. */
  constructor(name: string, scene: Scene, options: GemOptions) {
    checkedCube(options?.map, name);
    super(name, scene, vertex, fragment);
    setOptions<GemMaterial>(this, 'GemMaterial', options);
  }

  override clone(name: string): GemMaterial {
    return new GemMaterial(name, this.getScene(), optionsOf(this, OPTIONS));
  }

  protected override definesFor(mesh?: AbstractMesh): Defines {
    return {
      ...super.definesFor(mesh),
      ...fresnelDefines(this.fresnel),
      ...oneOf('refraction', this.refraction, ['bounces', 'double', 'single', 'approximate', 'none']),
      ...oneOf('dispersion', this.dispersion, Object.keys(BANDS)),
      BANDS: BANDS[this.dispersion].length,
      FACETS: (mesh && shapeOf(mesh).facets.length / 4) || false,
    };
  }

  protected override bindUniforms(effect: Effect, mesh?: AbstractMesh): void {
    super.bindUniforms(effect);
    bindFresnel(effect, this.fresnel);
    const medium = { ior: this.ior, cauchyB: MEDIA.diamond.cauchyB * this.dispersionScale };
    const { bandIor, bandWeight } = bandUniforms(medium, BANDS[this.dispersion]);
    effect.setArray('bandIor', bandIor).setArray3('bandWeight', bandWeight);
    effect.setInt('bounces', this.bounces).setColor3('tint', this.tint.toLinearSpace());
    if (!mesh) return;
    const { centre, stretch, facets, radius } = shapeOf(mesh);
    effect
      .setFloat3('centre', ...centre)
      .setFloat3('stretch', ...stretch)
      .setFloat('radius', radius);
    if (facets.length) effect.setArray4('facets', facets);
  }
}
