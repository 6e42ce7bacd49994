// The one file that uses Babylon's internals, as its own MirrorTexture and frame graph do.
/* eslint-disable no-restricted-syntax */
import { Constants } from '@babylonjs/core/Engines/constants';
import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Plane as BabylonPlane } from '@babylonjs/core/Maths/math.plane';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { mirrorMatrix, type Plane } from '../../../src/optics/planes';
import { override, undoAll, type Undo } from './undo';

/** Keeps whatever lies on a mirror from flickering in it. */
const CLIP_MARGIN = 0.002;

/** Shows the scene from the eye that is mirrored in a plane. Babylon then reverses the winding too. */
export function mirrorView(scene: Scene, plane: Plane): Undo {
  const mirror = Matrix.FromArray(mirrorMatrix(plane));
  const view = scene.getViewMatrix();
  const projection = scene.getProjectionMatrix();
  const mirrored = mirror.multiply(view);
  const eye = Vector3.TransformCoordinates(Vector3.ZeroReadOnly, Matrix.Invert(mirrored));
  scene.setTransformMatrix(mirrored, projection);
  return undoAll([
    () => scene.setTransformMatrix(view, projection),
    override(scene, { _mirroredCameraPosition: eye, _forcedViewPosition: eye }),
  ]);
}

/** Draws only what is in front of a plane. */
export const clipBehind = (scene: Scene, [x, y, z, d]: Plane, margin = CLIP_MARGIN): Undo =>
  override(scene, { clipPlane: new BabylonPlane(-x, -y, -z, margin - d) });

/** Depth peeling draws over the whole of the camera's picture, so any other pass must sort its transparent meshes. */
const withoutDepthPeeling = (scene: Scene): Undo => override(scene, { _useOrderIndependentTransparency: false });

/** Tells instanced meshes that these draws are not the camera's own, and keeps a HighlightLayer from the stencil test. */
export function asExtraPass(scene: Scene): Undo {
  scene.incrementRenderId();
  return undoAll([
    () => scene.incrementRenderId(),
    override(scene as object, { _intermediateRendering: true }),
    override(scene.getEngine(), { setStencilFunctionReference() {} }),
    withoutDepthPeeling(scene),
  ]);
}

/** Has the materials give linear light, as they do when a post-process will finish the picture. */
export const asLinearPicture = (scene: Scene): Undo =>
  undoAll([override(scene.imageProcessingConfiguration, { _applyByPostProcess: true }), withoutDepthPeeling(scene)]);

/** A target has no stencil buffer unless it was asked for one. This makes it again with one. */
export function addStencil(target: RenderTargetTexture): void {
  const { renderTarget: old, depthStencilTexture: depth, samples } = target;
  if (!old || (depth ? old.depthStencilTextureWithStencil : old._generateStencilBuffer)) return;
  (
    target as unknown as { _renderTargetOptions: { generateStencilBuffer: boolean } }
  )._renderTargetOptions.generateStencilBuffer = true;
  target.resize(target.getSize());
  if (depth)
    target.createDepthStencilTexture(
      depth._comparisonFunction,
      false,
      true,
      1,
      Constants.TEXTUREFORMAT_DEPTH24_STENCIL8,
    );
  target.samples = samples;
}
