import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { Material } from '@babylonjs/core/Materials/material';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { InstancedMesh } from '@babylonjs/core/Meshes/instancedMesh';
import { ObjectRenderer } from '@babylonjs/core/Rendering/objectRenderer';
import { RenderingManager } from '@babylonjs/core/Rendering/renderingManager';
import type { Scene } from '@babylonjs/core/scene';
import { setPassState, type DrawState } from '../../../src/render/pass-state';
import { asExtraPass, type Undo } from './internals';

export interface MeshPassState extends Omit<DrawState, 'view'> {
  /** Blends what is drawn over what is there, by this fixed amount. */
  opacity?: number;
}

/** Draws meshes straight into the camera's picture, in one depth, stencil and blend state. */
export class MeshPass {
  private readonly renderer: ObjectRenderer;
  private readonly overridden = new Set<AbstractMesh>();

  /** `material` takes the place of the meshes' own. `setView` changes the view, and says how to change it back. */
  constructor(
    name: string,
    private readonly scene: Scene,
    private readonly meshes: () => AbstractMesh[],
    private readonly material?: Material,
    setView?: () => Undo[],
  ) {
    const renderer = (this.renderer = new ObjectRenderer(name, scene));
    Object.assign(renderer, { renderParticles: false, enableOutlineRendering: false, forceLayerMaskCheck: true });
    for (let group = 0; group < RenderingManager.MAX_RENDERINGGROUPS; group++)
      renderer.setRenderingAutoClearDepthStencil(group, false);
    renderer.getCustomRenderList = () => this.list();
    let undo: Undo[] = [];
    renderer.onBeforeRenderObservable.add(() => (undo = setView?.() ?? []));
    renderer.onAfterRenderObservable.add(() => undo.reverse().forEach((each) => each()));
    scene.addIsReadyCheck(this);
  }

  /** For `scene.whenReadyAsync`. */
  isReady(): boolean {
    const engine = this.scene.getEngine();
    return (
      !this.scene.activeCamera || this.renderer.isReadyForRendering(engine.getRenderWidth(), engine.getRenderHeight())
    );
  }

  draw(state: MeshPassState): void {
    const { scene, renderer } = this;
    const engine = scene.getEngine() as Engine;
    const nearer = engine.getDepthFunction() ?? Constants.LEQUAL;
    const undo = asExtraPass(scene);
    renderer.prepareRenderList();
    renderer.initRender(engine.getRenderWidth(), engine.getRenderHeight());
    setPassState(engine, state);
    // A scene may have a reversed depth buffer.
    if (state.depth !== 'overwrite') engine.setDepthFunction(nearer);
    if (state.opacity !== undefined) {
      engine.setAlphaMode(Constants.ALPHA_INTERPOLATE, true);
      engine.setAlphaConstants(state.opacity, state.opacity, state.opacity, state.opacity);
    }
    renderer.render();
    renderer.finishRender();
    setPassState(engine, {});
    engine.setDepthFunction(nearer);
    undo();
  }

  dispose(): void {
    for (const mesh of this.overridden) mesh.setMaterialForRenderPass(this.renderer.renderPassId, undefined);
    this.scene.removeIsReadyCheck(this);
    this.renderer.dispose();
    this.material?.dispose();
  }

  private list(): AbstractMesh[] {
    const meshes = this.meshes();
    for (const mesh of this.material ? meshes : []) {
      const source = (mesh as InstancedMesh).sourceMesh ?? mesh;
      if (!this.overridden.has(source)) source.setMaterialForRenderPass(this.renderer.renderPassId, this.material);
      this.overridden.add(source);
    }
    return meshes;
  }
}
