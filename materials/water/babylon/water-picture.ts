import { Constants } from '@babylonjs/core/Engines/constants';
import type { Material } from '@babylonjs/core/Materials/material';
import type { ISize } from '@babylonjs/core/Maths/math.size';
import { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Node } from '@babylonjs/core/node';
import { mirrorMatrix, normalOf, type Plane } from '../../../src/optics/planes';
import { dot } from '../../../src/optics/vec3';
import { clipBehind, mirrorView } from '../../lib/babylon/internals';
import { warnOnce } from '../../lib/babylon/limits';
import { LinearTarget } from '../../lib/babylon/linear-target';
import { keepDepth, meshesOf } from '../../lib/babylon/meshes';
import { undoAll, type Undo } from '../../lib/babylon/undo';

/** Waves and refraction bend rays out of the camera's view, so these pictures are this much wider. */
const WIDER = 1.35;
/** Waves reach this far past the still surface, in metres. */
const OVERLAP = 0.03;

/**
 * Water looks shallower than it is. A view that squashes it by as much, for the camera's middle ray, sees nearly what
 * the refracted rays do. Little that they reach is then hidden from it.
 */
function shallower(view: Matrix, plane: Plane, ior: number): Matrix {
  const cosine = Math.max(Math.abs(dot(normalOf(plane), [view.m[2], view.m[6], view.m[10]])), 0.2);
  const apparentDepth = cosine / Math.sqrt(Math.max(ior, 1) ** 2 - 1 + cosine ** 2);
  const flatten = Matrix.Lerp(Matrix.FromArray(mirrorMatrix(plane)), Matrix.Identity(), (1 + apparentDepth) / 2);
  return flatten.multiply(view);
}

/** What is above the water, from the mirrored eye; or what is under it, from the eye and with its depth. */
export class WaterPicture extends LinearTarget {
  /** From the world to this picture, as it was last drawn. */
  readonly projection = Matrix.Identity();

  constructor(
    side: 'reflection' | 'refraction',
    private readonly water: Material & { renderList: Node[] | null; ior: number; refraction: string },
    planeOf: () => Plane,
  ) {
    const scene = water.getScene();
    const engine = scene.getEngine();
    // A size given as a ratio would be rounded down to a power of two.
    const canvasSize = (): ISize => ({ width: engine.getRenderWidth(true), height: engine.getRenderHeight(true) });
    super(`${water.name}'s ${side}`, canvasSize(), scene);
    const resizing = engine.onResizeObservable.add(() => this.resize(canvasSize()));
    this.onDisposeObservable.addOnce(() => resizing.remove());
    if (side === 'refraction')
      this.onBeforeBindObservable.add(
        () =>
          this.depthStencilTexture ??
          this.createDepthStencilTexture(0, false, false, 1, Constants.TEXTUREFORMAT_DEPTH32_FLOAT),
      );
    keepDepth(this);
    let undo: Undo[] = [];
    this.onBeforeRenderObservable.add(() => {
      const plane = planeOf();
      const view = scene.getViewMatrix();
      const lens = scene.getProjectionMatrix();
      const seen = side === 'refraction' && water.refraction !== 'none' ? shallower(view, plane, water.ior) : view;
      scene.setTransformMatrix(seen, lens.multiply(Matrix.Scaling(1 / WIDER, 1 / WIDER, 1)));
      undo = [() => scene.setTransformMatrix(view, lens)];
      if (side === 'reflection') undo.push(mirrorView(scene, plane), clipBehind(scene, plane));
      else undo.push(clipBehind(scene, plane.map((part) => -part) as Plane, -OVERLAP));
      this.projection.copyFrom(scene.getTransformMatrix());
    });
    this.onAfterRenderObservable.add(() => undoAll(undo)());
  }

  protected shownMeshes(): AbstractMesh[] {
    const meshes = meshesOf(this.water.getScene(), this.water.renderList).filter(
      (mesh) => mesh.material !== this.water,
    );
    const unreadable = meshes.find((mesh) => mesh.material?.useLogarithmicDepth);
    if (unreadable)
      warnOnce(
        this.water,
        `PoolMaterial cannot read the logarithmic depth of "${unreadable.name}". The water over it will seem shallow.`,
      );
    return meshes;
  }
}
