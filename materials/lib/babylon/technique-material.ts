import type { Effect } from '@babylonjs/core/Materials/effect';
import { ImageProcessingConfiguration } from '@babylonjs/core/Materials/imageProcessingConfiguration';
import type { IImageProcessingConfigurationDefines } from '@babylonjs/core/Materials/imageProcessingConfiguration.defines';
import { BindBonesParameters } from '@babylonjs/core/Materials/materialHelper.functions';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { SubMesh } from '@babylonjs/core/Meshes/subMesh';
import type { Scene } from '@babylonjs/core/scene';
import { INCLUDE, uniformsIn, type Glsl } from '../../../src/render/glsl';
import { requireWebGL2 } from './limits';
import type { Defines } from './options';
import './shader-includes';

/** Joins our `#include "file"` lines, each file once. Babylon's own `#include<name>` lines stay for Babylon. */
function joined(file: Glsl, seen = new Set<Glsl>()): string {
  if (seen.has(file)) return '';
  seen.add(file);
  // Babylon splits lines at each semicolon, even in a comment.
  const lines = file.text.replace(/\/\/.*/g, '').split('\n');
  return lines
    .map((line) => (INCLUDE.test(line) ? joined(file.includes[INCLUDE.exec(line)?.[1] ?? ''], seen) : line))
    .join('\n');
}

/** A ShaderMaterial that reads its properties anew for each draw, and follows the scene's image processing. */
export abstract class TechniqueMaterial extends ShaderMaterial {
  protected constructor(name: string, scene: Scene, vertex: Glsl, fragment: Glsl, attributes = ['position', 'normal']) {
    requireWebGL2(scene, `The material "${name}"`);
    const [vertexSource, fragmentSource] = [vertex, fragment].map((file) => joined(file));
    const declared = uniformsIn(`${vertexSource}\n${fragmentSource}`);
    const named = (samplers: boolean): string[] =>
      declared.filter(({ type }) => type.startsWith('sampler') === samplers).map((each) => each.name);
    super(
      name,
      scene,
      { vertexSource, fragmentSource },
      { attributes, uniforms: ['world', ...named(false)], samplers: named(true), useClipPlane: true },
    );
  }

  /** Chooses the variant of the shader for a mesh. */
  protected abstract definesFor(mesh?: AbstractMesh, subMesh?: SubMesh): Defines;

  protected abstract bindUniforms(effect: Effect, mesh?: AbstractMesh, subMesh?: SubMesh): void;

  override isReady(mesh?: AbstractMesh, useInstances?: boolean, subMesh?: SubMesh): boolean {
    const { options } = this;
    const configuration = this.getScene().imageProcessingConfiguration;
    if (!configuration.isReady()) return false;
    const imageDefines = {} as IImageProcessingConfigurationDefines;
    configuration.prepareDefines(imageDefines);
    const uniforms: string[] = [];
    const samplers: string[] = [];
    ImageProcessingConfiguration.PrepareUniforms(uniforms, imageDefines);
    ImageProcessingConfiguration.PrepareSamplers(samplers, imageDefines);
    options.uniforms.push(...uniforms.filter((name) => !options.uniforms.includes(name)));
    options.samplers.push(...samplers.filter((name) => !options.samplers.includes(name)));
    options.defines = Object.entries({ ...this.definesFor(mesh, subMesh), ...imageDefines })
      .filter(([, value]) => value !== false && value !== undefined)
      .map(([name, value]) => `#define ${name}${value === true ? '' : ` ${value}`}`);
    return super.isReady(mesh, useInstances, subMesh);
  }

  /** Depth peeling needs a shader of its own kind. Babylon blends the meshes that it leaves out in the usual way. */
  override needAlphaBlendingForMesh(mesh: AbstractMesh): boolean {
    const scene = this.getScene();
    if (scene.useOrderIndependentTransparency) scene.depthPeelingRenderer?.addExcludedMesh(mesh);
    return super.needAlphaBlendingForMesh(mesh);
  }

  override bind(world: Matrix, mesh?: Mesh, effectOverride?: Effect | null, subMesh?: SubMesh): void {
    super.bind(world, mesh, effectOverride, subMesh);
    const effect = effectOverride ?? subMesh?.effect ?? this.getEffect();
    const scene = this.getScene();
    // A ShaderMaterial binds the bones only for the first of its meshes.
    BindBonesParameters(mesh, effect);
    scene.bindEyePosition(effect, 'eye', true);
    // An orthographic camera's rays are parallel.
    const view = scene.getViewMatrix().m;
    const isParallel = scene.getProjectionMatrix().m[11] === 0;
    const forward = isParallel ? (scene.useRightHandedSystem ? -1 : 1) : 0;
    effect.setFloat3('parallelRay', forward * view[2], forward * view[6], forward * view[10]);
    effect.setFloat('alpha', this.alpha * (mesh?.visibility ?? 1));
    scene.imageProcessingConfiguration.bind(effect);
    this.bindUniforms(effect, mesh, subMesh);
  }
}
