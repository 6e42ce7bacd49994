import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Node } from '@babylonjs/core/node';
import { Floor, MARK } from '../../lib/babylon/floor';
import { clipBehind, mirrorView } from '../../lib/babylon/internals';
import { MeshPass } from '../../lib/babylon/mesh-pass';
import { inView, meshesOf } from '../../lib/babylon/meshes';
import { setOptions } from '../../lib/babylon/options';
import type { Undo } from '../../lib/babylon/undo';
import { BackdropMaterial } from './backdrop-material';
import { keepLights, keepWinding } from './mistakes';

export type StencilMirrorOptions = Partial<
  Pick<StencilMirror, 'renderList' | 'opacity' | 'mask' | 'winding' | 'lights' | 'clip'>
>;

/** A flat mirror: the world is drawn again, mirrored, where the stencil buffer marks the mesh. After Kilgard (1999). */
export class StencilMirror {
  /** What the mirror shows, each with its descendants. Null is every mesh of the scene. */
  renderList: Node[] | null = null;
  /** How much of the floor's own material covers the reflection: 0 is a perfect mirror, and 1 is none. */
  opacity = 0.4;
  /** Off, there is no stencil test, and the reflection also shows outside the mirror. */
  mask = true;
  /** Off, culling is not reversed, and the reflection is inside out. */
  winding = true;
  /** Off, the lights are not mirrored, and the reflection is lit from the wrong side. */
  lights = true;
  /** Off, there is no clip plane, and what is behind the mirror appears in it. */
  clip = true;

  private readonly floor: Floor;
  private readonly backdrop: MeshPass;
  private readonly reflection: MeshPass;

  /** `mesh` is flat, and keeps its material. */
  constructor(mesh: Mesh, options: StencilMirrorOptions = {}) {
    setOptions<StencilMirror>(this, 'StencilMirror', options);
    this.floor = Floor.of(mesh, 'StencilMirror');
    if (this.floor.effects.some((effect) => effect.drawFloor))
      throw new Error(
        `"${mesh.name}" has a StencilMirror already. Change that one's properties, or dispose of it first.`,
      );
    const scene = mesh.getScene();
    const reflected = (): AbstractMesh[] =>
      inView(scene, meshesOf(scene, this.renderList)).filter((each) => each !== mesh);
    this.backdrop = new MeshPass('Mirror backdrop', scene, () => [mesh], new BackdropMaterial(scene));
    this.reflection = new MeshPass('Mirrored world', scene, reflected, undefined, () => this.mirrorTheScene());
    this.floor.effects.push(this);
  }

  /** The algorithm. The scene calls it in each frame, and then draws the real world as usual. */
  drawFloor(): void {
    const inside = { test: 'equal', value: 1 } as const;
    // 1. Mark the mirror in the stencil buffer, and clear the picture there.
    this.floor.marking.draw({ colour: false, depth: 'testOnly', stencil: MARK });
    this.backdrop.draw({ depth: 'overwrite', stencil: inside });
    // 2. Draw the mirrored world, only where the mark is.
    this.reflection.draw({ stencil: this.mask ? inside : undefined });
    // 3. Blend the mirror over it. Its depth hides whatever is really behind it.
    this.floor.pass.draw({ opacity: this.opacity, depth: 'overwrite', stencil: inside });
  }

  /** Leaves the scene as it was. Disposing of the mesh does this too. */
  dispose(): void {
    if (!this.floor.effects.includes(this)) return;
    this.backdrop.dispose();
    this.reflection.dispose();
    this.floor.remove(this);
  }

  /** Mirroring the eye gives the same picture as mirroring the world and its lights. */
  private mirrorTheScene(): Undo[] {
    const { plane, mesh } = this.floor;
    const scene = mesh.getScene();
    const undo = [mirrorView(scene, plane)];
    if (this.clip) undo.push(clipBehind(scene, plane));
    if (!this.winding) undo.push(keepWinding(scene));
    if (!this.lights) undo.push(keepLights(scene, plane));
    return undo;
  }
}
