import { Constants } from '@babylonjs/core/Engines/constants';
import type { RenderTargetWrapper } from '@babylonjs/core/Engines/renderTargetWrapper';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import type { Scene } from '@babylonjs/core/scene';

export interface TargetSpec {
  width: number;
  /** The same as the width if left out. */
  height?: number;
  /** Half floats, for linear light, unless it says otherwise. */
  format?: 'bytes' | 'halfFloats' | 'floats';
  cube?: boolean;
  /** `buffer` adds depth and stencil buffers; `shadow` a depth texture for `sampler2DShadow`. */
  depth?: 'buffer' | 'shadow';
  samples?: number;
  mipmaps?: boolean;
  /** Whether u wraps around, as on a lat-long map. */
  wraps?: boolean;
  /** It holds numbers around zero, such as heights, and not light. */
  signed?: boolean;
}

const TYPES = {
  bytes: Constants.TEXTURETYPE_UNSIGNED_BYTE,
  halfFloats: Constants.TEXTURETYPE_HALF_FLOAT,
  floats: Constants.TEXTURETYPE_FLOAT,
};

/** A named render target that remembers what was drawn to it. */
export class Target {
  readonly texture: RenderTargetTexture;
  readonly width: number;
  readonly height: number;
  /** The inputs of what it holds, for passes that are skipped while those stay the same. */
  holds: string | undefined;
  /** How often those passes have run. */
  redraws = 0;

  constructor(
    scene: Scene,
    readonly name: string,
    readonly spec: TargetSpec,
  ) {
    const { width, height = width, format = 'halfFloats', cube, depth, samples, mipmaps, wraps } = spec;
    const smooth = mipmaps ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
    [this.width, this.height] = [width, height];
    this.texture = new RenderTargetTexture(name, cube ? width : { width, height }, scene, {
      type: TYPES[format],
      isCube: cube,
      generateDepthBuffer: depth === 'buffer',
      generateStencilBuffer: depth === 'buffer',
      samplingMode: format === 'floats' ? Constants.TEXTURE_NEAREST_SAMPLINGMODE : smooth,
      generateMipMaps: mipmaps,
      samples,
    });
    if (depth === 'shadow') this.texture.createDepthStencilTexture(Constants.LEQUAL, true);
    this.texture.wrapU = wraps ? Constants.TEXTURE_WRAP_ADDRESSMODE : Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.texture.anisotropicFilteringLevel = 1;
  }

  get framebuffer(): RenderTargetWrapper {
    return this.texture.renderTarget as RenderTargetWrapper;
  }

  /** The texels as RGBA, from the bottom row up: bytes from a byte target, and floats from any other. */
  async read(): Promise<Uint8Array | Float32Array> {
    const count = 4 * this.width * this.height;
    const texels = this.spec.format === 'bytes' ? new Uint8Array(count) : new Float32Array(count);
    await this.texture.readPixels(0, 0, texels);
    return texels;
  }

  dispose(): void {
    this.texture.dispose();
  }
}

/** Render targets by name, each made when first asked for and made again when its spec changes. */
export class Targets {
  private readonly byName = new Map<string, Target>();

  constructor(private readonly scene: Scene) {}

  get(name: string, spec: TargetSpec): Target {
    const existing = this.byName.get(name);
    if (existing && JSON.stringify(existing.spec) === JSON.stringify(spec)) return existing;
    existing?.dispose();
    const target = new Target(this.scene, name, spec);
    this.byName.set(name, target);
    return target;
  }

  find(name: string): Target | undefined {
    return this.byName.get(name);
  }

  /** Has every target count as out of date. */
  forget(): void {
    for (const target of this.byName.values()) target.holds = undefined;
  }

  /** Frees every target. The collection can be used again. */
  dispose(): void {
    for (const target of this.byName.values()) target.dispose();
    this.byName.clear();
  }
}
