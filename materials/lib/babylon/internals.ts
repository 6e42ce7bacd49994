// The one file that uses Babylon's internals, as its own MirrorTexture does.
/* eslint-disable no-restricted-syntax */
import { Plane as BabylonPlane } from '@babylonjs/core/Maths/math.plane';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { mirrorMatrix, type Plane } from '../../../src/optics/planes';

/** Keeps whatever lies on a mirror from flickering in it. */
const CLIP_MARGIN = 0.002;

/** Each function here changes the scene for some draws, and returns the function that changes it back. */
export type Undo = () => void;

/** Shows the scene from the eye that is mirrored in a plane. Babylon then reverses the winding too. */
export function mirrorView(scene: Scene, plane: Plane): Undo {
  const mirror = Matrix.FromArray(mirrorMatrix(plane));
  const view = scene.getViewMatrix();
  const projection = scene.getProjectionMatrix();
  const mirrored = mirror.multiply(view);
  const eye = Vector3.TransformCoordinates(Vector3.ZeroReadOnly, Matrix.Invert(mirrored));
  scene.setTransformMatrix(mirrored, projection);
  scene._mirroredCameraPosition = scene._forcedViewPosition = eye;
  return () => {
    scene._mirroredCameraPosition = scene._forcedViewPosition = null;
    scene.setTransformMatrix(view, projection);
  };
}

/** Draws only what is in front of a plane. */
export function clipBehind(scene: Scene, [x, y, z, d]: Plane, margin = CLIP_MARGIN): Undo {
  const before = scene.clipPlane;
  scene.clipPlane = new BabylonPlane(-x, -y, -z, margin - d);
  return () => void (scene.clipPlane = before);
}

/** Tells instanced meshes that these draws are not the camera's own, and keeps a HighlightLayer from the stencil test. */
export function asExtraPass(scene: Scene): Undo {
  const hidden = scene as unknown as { _intermediateRendering: boolean };
  const before = hidden._intermediateRendering;
  const engine = scene.getEngine();
  const { setStencilFunctionReference } = engine;
  engine.setStencilFunctionReference = () => {};
  hidden._intermediateRendering = true;
  scene.incrementRenderId();
  return () => {
    engine.setStencilFunctionReference = setStencilFunctionReference;
    hidden._intermediateRendering = before;
    scene.incrementRenderId();
  };
}
