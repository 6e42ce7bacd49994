import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Plane } from '../../../src/optics/planes';
import { addStencil } from './internals';
import { refuseFrameGraph, requireWebGL2 } from './limits';
import { MeshPass } from './mesh-pass';
import { isClockwise, ownPlaneOf, planeInWorld } from './meshes';
import { override, undoAll, type Undo } from './undo';

/** A mirror or a shadow. The stencil buffer is 0 before `drawFloor`, and after it is 1 at the floor's pixels. */
export interface FloorEffect {
  /** Draws the floor itself, with its reflection. One effect of a floor can do this. */
  drawFloor?(): void;
  /** Of the floor's own material, over its reflection. */
  opacity?: number;
  /** Draws onto the finished floor. */
  drawOver?(): void;
  dispose(): void;
}

export const MARK = { test: 'always', value: 1, then: 'replace' } as const;

function checkSingle(mesh: Mesh, user: string): void {
  if (!mesh?.onBeforeDrawObservable || mesh.instances.length || mesh.hasThinInstances)
    throw new Error(
      `${user} needs a Mesh that is no instance and has none. Use mesh.clone() in place of createInstance().`,
    );
  if (mesh.hasLODLevels)
    throw new Error(`${user} needs a floor with no levels of detail, and "${mesh.name}" has some.`);
}

const floors = new WeakMap<AbstractMesh, Floor>();

/** Draws a flat mesh with its mirror and its shadows, just before the camera draws the rest of its rendering group. */
export class Floor {
  readonly effects: FloorEffect[] = [];
  /** Draws the floor with its own material. */
  readonly pass: MeshPass;
  /** Draws it with no colour. Babylon picks another shader for that, which a frozen material would keep for the whole pass. */
  readonly marking: MeshPass;
  private readonly ownPlane: Plane;
  private readonly observers: { remove(): void }[];
  /** The camera's render pass, while its picture has the floor already. */
  private drawnIn: number | undefined;
  private readonly afterCamera: Undo[] = [];

  /** The one Floor of a mesh. `user` is the class to name in an error. */
  static of(mesh: Mesh, user: string): Floor {
    checkSingle(mesh, user);
    requireWebGL2(mesh.getScene(), user);
    if (!mesh.getEngine().isStencilEnable)
      throw new Error(
        `${user} needs a stencil buffer. Create the engine with new Engine(canvas, true, { stencil: true }).`,
      );
    return floors.get(mesh) ?? new Floor(mesh, user);
  }

  private constructor(
    readonly mesh: Mesh,
    private readonly user: string,
  ) {
    const scene = mesh.getScene();
    const engine = scene.getEngine();
    this.ownPlane = ownPlaneOf(mesh, user);
    this.pass = new MeshPass(mesh.name, scene, () => [mesh]);
    this.marking = new MeshPass(`${mesh.name}'s mark`, scene, () => [mesh]);
    this.observers = [
      refuseFrameGraph(scene, user),
      scene.onBeforeRenderObservable.add(() => {
        for (const camera of [scene.activeCamera, ...(scene.activeCameras ?? [])])
          if (camera?.outputRenderTarget) addStencil(camera.outputRenderTarget);
      }),
      scene.onBeforeRenderingGroupObservable.add(({ renderingManager, renderingGroupId }) => {
        if (renderingManager === scene.renderingManager && renderingGroupId === mesh.renderingGroupId) this.draw();
      }),
      scene.onAfterDrawPhaseObservable.add(() => undoAll(this.afterCamera.splice(0))()),
      // The camera would draw the plain floor and its outline over ours. Only what it blends, an overlay, may show.
      mesh.onBeforeDrawObservable.add(
        () => this.isDrawnByCamera() && engine.setColorWrite(engine.alphaState.alphaBlend),
      ),
      mesh.onAfterRenderObservable.add(() => this.isDrawnByCamera() && engine.setColorWrite(true)),
      mesh.onDisposeObservable.add(() => [...this.effects].forEach((effect) => effect.dispose())),
    ];
    floors.set(mesh, this);
  }

  /** In the world, facing the camera. */
  get plane(): Plane {
    return planeInWorld(this.mesh, this.ownPlane);
  }

  /** Without its last effect, the mesh is an ordinary one again. */
  remove(effect: FloorEffect): void {
    const index = this.effects.indexOf(effect);
    if (index >= 0) this.effects.splice(index, 1);
    if (index < 0 || this.effects.length) return;
    for (const observer of this.observers) observer.remove();
    this.pass.dispose();
    this.marking.dispose();
    floors.delete(this.mesh);
  }

  private isDrawnByCamera(): boolean {
    return this.mesh.getEngine().currentRenderPassId === this.drawnIn;
  }

  /** A later rendering group starts by clearing the depth. That must happen before the floor is drawn, and not after. */
  private startGroup(): void {
    const scene = this.mesh.getScene();
    const setup = scene.getAutoClearDepthStencilSetup(this.mesh.renderingGroupId);
    if (!this.mesh.renderingGroupId || !setup.autoClear) return;
    scene.getEngine().clear(null, false, setup.depth, setup.stencil);
    this.afterCamera.push(override(setup, { autoClear: false }));
  }

  private draw(): void {
    const scene = this.mesh.getScene();
    const engine = scene.getEngine();
    if (!scene.getActiveMeshes().contains(this.mesh)) return;
    checkSingle(this.mesh, this.user);
    if (this.mesh.material?.needAlphaBlendingForMesh(this.mesh))
      throw new Error(
        `"${this.mesh.name}" has a mirror or a shadow, so it must be opaque. Set its alpha to 1. For a stronger reflection, lower the mirror's opacity.`,
      );
    const clearStencil = (): void => engine.clear(null, false, false, true);
    const { enabled, func, backFunc, funcRef, opStencilDepthPass, backOpStencilDepthPass } = engine.stencilState;

    this.startGroup();
    if (this.mesh.renderOutline)
      this.pass.draw({ depth: 'testOnly', outlines: { reverseWinding: isClockwise(this.mesh) } });
    const mirror = this.effects.find((effect) => effect.drawFloor);
    if (mirror) mirror.drawFloor?.();
    else this.pass.draw({ stencil: MARK });
    this.effects
      .filter((effect) => effect.drawOver)
      .forEach((shadow, i) => {
        // The shadow before has changed the marks.
        if (i) clearStencil();
        if (i) this.marking.draw({ colour: false, stencil: MARK });
        shadow.drawOver?.();
      });

    clearStencil();
    Object.assign(engine.stencilState, {
      enabled,
      func,
      backFunc,
      funcRef,
      opStencilDepthPass,
      backOpStencilDepthPass,
    });
    this.drawnIn = engine.currentRenderPassId;
    this.afterCamera.push(() => (this.drawnIn = undefined));
  }
}
