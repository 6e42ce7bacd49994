import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { Material } from '@babylonjs/core/Materials/material';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { InstancedMesh } from '@babylonjs/core/Meshes/instancedMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import { ObjectRenderer } from '@babylonjs/core/Rendering/objectRenderer';
import type { Scene } from '@babylonjs/core/scene';
import { setPassState, type DrawState } from '../../../src/render/pass-state';
import { asExtraPass } from './internals';
import { keepDepth } from './meshes';
import { override, undoAll, type Undo } from './undo';

export interface MeshPassState extends Omit<DrawState, 'view'> {
  /** Blends what is drawn over what is there, by this fixed amount. */
  opacity?: number;
  /** Draws the meshes' outlines too. Babylon does that before it sets a mesh's winding. */
  outlines?: { reverseWinding: boolean };
}

/** The meshes that Babylon may draw when it is asked for one: an instance's source, and its levels of detail. */
function drawnFor(mesh: AbstractMesh): Mesh[] {
  const source = (mesh as InstancedMesh).sourceMesh ?? mesh;
  return [source, ...source.getLODLevels().flatMap((level) => level.mesh ?? [])];
}

/** Draws meshes straight into the camera's picture, in one depth, stencil and blend state. */
export class MeshPass {
  private readonly renderer: ObjectRenderer;
  private readonly overridden = new Set<AbstractMesh>();
  private outlines: MeshPassState['outlines'];

  /** `material` takes the place of the meshes' own. `setView` changes the view, and says how to change it back. */
  constructor(
    name: string,
    private readonly scene: Scene,
    meshes: () => AbstractMesh[],
    private readonly material?: Material,
    setView?: () => Undo[],
  ) {
    const renderer = (this.renderer = new ObjectRenderer(name, scene));
    Object.assign(renderer, { renderParticles: false, forceLayerMaskCheck: true });
    keepDepth(renderer);
    let undo: Undo[] = [];
    renderer.onBeforeRenderObservable.add(() => (undo = [asExtraPass(scene), ...(setView?.() ?? [])]));
    renderer.getCustomRenderList = () => {
      const list = meshes();
      for (const mesh of list.flatMap(drawnFor)) undo.push(...this.dress(mesh));
      return list;
    };
    renderer.onAfterRenderObservable.add(() => undoAll(undo)());
    // Early versions of Babylon have no such checks. There, a pass may first show a frame late.
    scene.addIsReadyCheck?.(this);
  }

  /** For `scene.whenReadyAsync`. */
  isReady(): boolean {
    const engine = this.scene.getEngine();
    this.followImageProcessing();
    return (
      !this.scene.activeCamera || this.renderer.isReadyForRendering(engine.getRenderWidth(), engine.getRenderHeight())
    );
  }

  draw(state: MeshPassState): void {
    const { scene, renderer } = this;
    const engine = scene.getEngine() as Engine;
    const nearer = engine.getDepthFunction() ?? Constants.LEQUAL;
    this.outlines = state.outlines;
    this.followImageProcessing();
    renderer.prepareRenderList();
    renderer.initRender(engine.getRenderWidth(), engine.getRenderHeight());
    setPassState(engine, state);
    if (state.outlines) engine.setState(true, 0, false, state.outlines.reverseWinding);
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
  }

  dispose(): void {
    for (const mesh of this.overridden) mesh.setMaterialForRenderPass(this.renderer.renderPassId, undefined);
    this.scene.removeIsReadyCheck?.(this);
    this.renderer.dispose();
    this.material?.dispose();
  }

  /** Early versions of Babylon ask the renderer, and not the scene, whether a post-process will finish the picture. */
  private followImageProcessing(): void {
    Object.assign(this.renderer, { renderInLinearSpace: this.scene.imageProcessingConfiguration.applyByPostProcess });
  }

  /** Gives a mesh this pass's material, and takes off what Babylon would draw around it in a state of its own. */
  private dress(mesh: Mesh): Undo[] {
    if (this.material && !this.overridden.has(mesh)) {
      mesh.setMaterialForRenderPass(this.renderer.renderPassId, this.material);
      this.overridden.add(mesh);
    }
    return [
      ...(mesh.renderOutline && !this.outlines ? [override(mesh, { renderOutline: false })] : []),
      ...(mesh.renderOverlay ? [override(mesh, { renderOverlay: false })] : []),
    ];
  }
}
