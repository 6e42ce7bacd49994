import type { Camera } from '@babylonjs/core/Cameras/camera';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { refuseFrameGraph, requireWebGL2 } from '../../lib/babylon/limits';
import { LinearTarget } from '../../lib/babylon/linear-target';
import { meshesOf } from '../../lib/babylon/meshes';
import { setOptions } from '../../lib/babylon/options';

export interface DynamicCubeMapOptions extends Partial<Pick<DynamicCubeMap, 'renderList' | 'refreshRate' | 'offset'>> {
  /** The side of a face in texels. The default is 256. Change it later with `resize`. */
  size?: number;
}

/** Where each face looks, and what is up in it. Babylon keeps a rendered cube upside down, and always left-handed. */
// prettier-ignore
const FACES = [
  [[1, 0, 0], [0, 1, 0]], [[-1, 0, 0], [0, 1, 0]],
  [[0, -1, 0], [0, 0, 1]], [[0, 1, 0], [0, 0, -1]],
  [[0, 0, 1], [0, 1, 0]], [[0, 0, -1], [0, 1, 0]],
];

/**
 * The scene as its subject sees it, drawn six times in every frame. Any material can use it as a reflection texture.
 * Its `renderList` is null for every mesh. A `refreshRate` of 0 draws it only once: a static map.
 */
export class DynamicCubeMap extends LinearTarget {
  /** From the middle of the subject to the point that the map is taken from, in the world's space. */
  offset = Vector3.Zero();
  /** That point, as of the last time that the map was drawn. */
  readonly centre = Vector3.Zero();
  /** The scene's first active camera. The map shows the same layers, and as far. */
  private viewer: Camera | null = null;

  /** The `subject` and its descendants are left out of the map. */
  constructor(
    readonly subject: TransformNode,
    { size = 256, ...options }: DynamicCubeMapOptions = {},
  ) {
    if (!subject?.getHierarchyBoundingVectors)
      throw new Error('DynamicCubeMap needs the mesh that will reflect it: new DynamicCubeMap(mesh).');
    const scene = subject.getScene();
    requireWebGL2(scene, 'DynamicCubeMap');
    const largest = scene.getEngine().getCaps().maxCubemapTextureSize;
    if (!Number.isInteger(size) || size < 1 || size > largest)
      throw new Error(`The size of a DynamicCubeMap must be a whole number from 1 to ${largest}, not ${size}.`);
    super(`${subject.name}'s cube map`, size, scene, true);
    setOptions<DynamicCubeMap>(this, 'DynamicCubeMap', options);

    // Materials take the eye from the active camera. This one is no part of the scene.
    const camera = (this.activeCamera = new TargetCamera(this.name, Vector3.Zero(), scene, false));
    scene.removeCamera(camera);
    this.onBeforeBindObservable.add(() => (this.checkSubject(), this.moveTo(camera)));
    this.onBeforeRenderObservable.add((face) => this.lookThrough(face, camera));
    scene.customRenderTargets.push(this);
    const observers = [
      refuseFrameGraph(scene, 'DynamicCubeMap'),
      scene.onBeforeAnimationsObservable.add(
        () => (this.viewer = scene.activeCameras?.[0] ?? scene.activeCamera ?? scene.cameras[0]),
      ),
      subject.onDisposeObservable.add(() => this.dispose()),
    ];
    this.onDisposeObservable.addOnce(() => (observers.forEach((each) => each.remove()), camera.dispose()));
  }

  protected shownMeshes(): AbstractMesh[] {
    const scene = this.subject.getScene();
    const own = meshesOf(scene, [this.subject]);
    return meshesOf(scene, this.renderList).filter((mesh) => !own.includes(mesh) && !mesh.material?.hasTexture(this));
  }

  /** The root of a loaded model takes a material without complaint, and shows nothing of it. */
  private checkSubject(): void {
    const root = this.subject as AbstractMesh;
    const usesMap = (mesh: AbstractMesh): boolean | undefined => mesh.material?.hasTexture(this);
    if (usesMap(root) && !meshesOf(root.getScene(), [root]).some(usesMap))
      throw new Error(`"${root.name}" has no vertices of its own. Give the material to each of its getChildMeshes().`);
  }

  private moveTo(camera: TargetCamera): void {
    const { min, max } = this.subject.getHierarchyBoundingVectors();
    const middle = min.x <= max.x ? Vector3.Center(min, max) : this.subject.getAbsolutePosition();
    camera.position.copyFrom(this.centre.copyFrom(middle).addInPlace(this.offset));
    camera.getViewMatrix(true);
    const viewer = this.viewer ?? camera;
    Object.assign(camera, { minZ: Math.min(viewer.minZ, 0.1), maxZ: viewer.maxZ, layerMask: viewer.layerMask });
  }

  private lookThrough(face: number, { minZ, maxZ }: Camera): void {
    const scene = this.subject.getScene();
    const { isNDCHalfZRange, useReverseDepthBuffer } = scene.getEngine();
    const isRight = scene.useRightHandedSystem;
    const [forward, up] = FACES[face].map(([x, y, z]) => new Vector3(x, y, isRight ? -z : z));
    const view = (isRight ? Matrix.LookAtRH : Matrix.LookAtLH)(this.centre, this.centre.add(forward), up);
    const [near, far] = useReverseDepthBuffer ? [maxZ, minZ] : [minZ, maxZ];
    const lens = (isRight ? Matrix.PerspectiveFovRH : Matrix.PerspectiveFovLH)(
      Math.PI / 2,
      1,
      near,
      far,
      isNDCHalfZRange,
    );
    scene.setTransformMatrix(view, lens);
    scene.resetCachedMaterial();
  }
}
