import type { Effect } from '@babylonjs/core/Materials/effect';
import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Color3 } from '@babylonjs/core/Maths/math.color';
import { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import { SmartArray } from '@babylonjs/core/Misc/smartArray';
import type { Node } from '@babylonjs/core/node';
import type { Scene } from '@babylonjs/core/scene';
import { MEDIA } from '../../../src/optics/dispersion';
import { normalOf, type Plane } from '../../../src/optics/planes';
import { tangents } from '../../../src/optics/vec3';
import { bindFresnel, fresnelDefines, type FresnelTerm } from '../../fresnel/babylon/fresnel-term';
import { refuseFrameGraph, warnOnce } from '../../lib/babylon/limits';
import { ownPlaneOf, planeInWorld } from '../../lib/babylon/meshes';
import { oneOf, optionsOf, setOptions, type Defines } from '../../lib/babylon/options';
import { TechniqueMaterial } from '../../lib/babylon/technique-material';
import { wavesAt } from '../waves';
import fragment from './pool-material.frag.glsl';
import vertex from './pool-material.vert.glsl';
import { WaterPicture } from './water-picture';

// prettier-ignore
const OPTIONS = [
  'renderList', 'waves', 'waveHeight', 'time', 'speed', 'reflection', 'refraction', 'ior', 'fresnel', 'absorption', 'color',
] as const;

export type PoolOptions = Partial<Pick<PoolMaterial, (typeof OPTIONS)[number]>>;

/** Water, seen from above: waves, a planar reflection and refraction. Give it to one flat mesh. Lengths are in metres. */
export class PoolMaterial extends TechniqueMaterial {
  /** What is seen in the water and under it, each with its descendants. Null is every mesh of the scene. */
  renderList: Node[] | null = null;
  /** `geometry` moves the vertices, and needs about ten to the metre. `bump` changes only the normals. */
  waves: 'geometry' | 'bump' | 'flat' = 'geometry';
  /** Scales the waves. 1 is a few centimetres. */
  waveHeight = 1;
  /** The waves' clock, in seconds. */
  time = 0;
  /** How fast that clock runs. 0 stops it. */
  speed = 1;
  /** Whether the water reflects. */
  reflection: 'planar' | 'none' = 'planar';
  /** Snell's law, a fixed pull toward the normal, or straight through. */
  refraction: 'snell' | 'approximate' | 'none' = 'snell';
  /** The index of refraction. */
  ior = MEDIA.water.ior;
  /** How much light is reflected at each angle. */
  fresnel: FresnelTerm = 'exact';
  /** The Beer–Lambert coefficients for red, green and blue, per metre. */
  absorption = new Color3(0.34, 0.085, 0.045);
  /** The colour of very deep water. */
  color = new Color3(0.08, 0.33, 0.45);

  private readonly above = new WaterPicture('reflection', this, () => this.plane);
  private readonly below = new WaterPicture('refraction', this, () => this.plane);
  private surface: { mesh: AbstractMesh; plane: Plane } | undefined;

  constructor(name: string, scene: Scene, options: PoolOptions = {}) {
    super(name, scene, vertex, fragment, ['position']);
    setOptions<PoolMaterial>(this, 'PoolMaterial', options);
    this.setTexture('reflection', this.above).setTexture('refraction', this.below);
    // The scene draws these for each camera that sees the water.
    const pictures = new SmartArray<RenderTargetTexture>(2);
    this.getRenderTargetTextures = () => {
      pictures.reset();
      pictures.concat(this.reflection === 'none' ? [this.below] : [this.above, this.below]);
      return pictures;
    };
    const observers = [
      refuseFrameGraph(scene, 'PoolMaterial'),
      scene.onBeforeRenderObservable.add(() => (this.time += (this.speed * scene.getEngine().getDeltaTime()) / 1000)),
    ];
    this.onDisposeObservable.addOnce(() => {
      for (const observer of observers) observer.remove();
      for (const picture of [this.above, this.below]) picture.dispose();
    });
  }

  override clone(name: string): PoolMaterial {
    return new PoolMaterial(name, this.getScene(), optionsOf(this, OPTIONS));
  }

  override get hasRenderTargetTextures(): boolean {
    return true;
  }

  protected definesFor(): Defines {
    return {
      ...fresnelDefines(this.fresnel),
      ...oneOf('waves', this.waves, ['geometry', 'bump', 'flat']),
      ...oneOf('reflection', this.reflection, ['planar', 'none']),
      ...oneOf('refraction', this.refraction, ['snell', 'approximate', 'none']),
      WAVES: wavesAt(0, 0).length,
      PICTURES_GAMMA: this.below.gammaSpace,
    };
  }

  protected bindUniforms(effect: Effect): void {
    const normal = normalOf(this.plane);
    const [across, along] = tangents(normal);
    bindFresnel(effect, this.fresnel);
    effect.setMatrix3x3('waterToWorld', new Float32Array([...across, ...normal, ...along]));
    effect.setArray4('waves', wavesAt(this.time, this.waveHeight).flat());
    effect.setMatrix('worldToReflection', this.above.projection).setMatrix('worldToRefraction', this.below.projection);
    effect.setMatrix('refractionToWorld', Matrix.Invert(this.below.projection));
    effect.setDepthStencilTexture('refractionDepth', this.below);
    effect
      .setFloat('ior', this.ior)
      .setColor3('absorption', this.absorption)
      .setColor3('waterColour', this.color.toLinearSpace());
  }

  /** The still surface, in the world. */
  private get plane(): Plane {
    const [mesh, ...others] = this.getBindedMeshes();
    if (others.length)
      throw new Error(`The PoolMaterial "${this.name}" is on ${others.length + 1} meshes. Make one for each.`);
    if (!mesh) return [0, 1, 0, 0];
    if (mesh.hasInstances || mesh.hasThinInstances)
      warnOnce(
        mesh,
        `PoolMaterial has one surface, the plane of "${mesh.name}". An instance in another plane is wrong.`,
      );
    if (mesh !== this.surface?.mesh) this.surface = { mesh, plane: ownPlaneOf(mesh, 'PoolMaterial') };
    return planeInWorld(mesh, this.surface.plane);
  }
}
