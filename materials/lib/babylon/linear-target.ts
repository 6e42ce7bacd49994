import { Constants } from '@babylonjs/core/Engines/constants';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import type { ISize } from '@babylonjs/core/Maths/math.size';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Scene } from '@babylonjs/core/scene';
import { asLinearPicture } from './internals';
import { inView } from './meshes';

/** A picture of the scene in linear light, so that image processing is applied once: by whatever shows it. */
export abstract class LinearTarget extends RenderTargetTexture {
  protected constructor(name: string, size: number | ISize, scene: Scene, isCube = false) {
    const { textureHalfFloatRender, textureHalfFloatLinearFiltering } = scene.getEngine().getCaps();
    const type =
      textureHalfFloatRender && textureHalfFloatLinearFiltering
        ? Constants.TEXTURETYPE_HALF_FLOAT
        : Constants.TEXTURETYPE_UNSIGNED_BYTE;
    const samplingMode = isCube ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
    super(name, size, scene, { type, isCube, samplingMode, generateMipMaps: isCube, doNotChangeAspectRatio: true });
    this.wrapU = this.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    // Babylon's default is 4, which can take Mesa's software renderer seconds a frame.
    this.anisotropicFilteringLevel = 1;
    this.renderList = null;
    this.forceLayerMaskCheck = this.noPrePassRenderer = this.ignoreCameraViewport = true;
    // With image processing switched off altogether, Babylon's materials never give linear light.
    const followScene = (): void => {
      const { isEnabled, applyByPostProcess } = scene.imageProcessingConfiguration;
      this.gammaSpace = !isEnabled;
      // A post-process takes the background to be linear light already.
      this.clearColor = this.gammaSpace || applyByPostProcess ? scene.clearColor : scene.clearColor.toLinearSpace();
    };
    followScene();
    this.onBeforeBindObservable.add(() => {
      followScene();
      this.onAfterUnbindObservable.addOnce(asLinearPicture(scene));
    });
    this.getCustomRenderList = () => inView(scene, this.shownMeshes());
  }

  /** A pass must never read its own target, so these leave out the meshes that do. */
  protected abstract shownMeshes(): AbstractMesh[];
}
