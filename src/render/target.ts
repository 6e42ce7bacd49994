import { Constants } from '@babylonjs/core/Engines/constants';
import type { RenderTargetWrapper } from '@babylonjs/core/Engines/renderTargetWrapper';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import type { Scene } from '@babylonjs/core/scene';
import { abilitiesOf, type Abilities } from './abilities';
import { titled, type Title } from './named';

export interface TargetSpec {
  width: number;
  /** The same as the width if left out. */
  height?: number;
  /** Left out, it is whatever this GPU holds linear light in. Floats are not filtered. */
  format?: 'bytes' | 'floats';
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

const FORMATS = {
  bytes: { type: Constants.TEXTURETYPE_UNSIGNED_BYTE, size: 4 },
  srgbBytes: { type: Constants.TEXTURETYPE_UNSIGNED_BYTE, size: 4 },
  halfFloats: { type: Constants.TEXTURETYPE_HALF_FLOAT, size: 8 },
  floats: { type: Constants.TEXTURETYPE_FLOAT, size: 16 },
};

/** Above this many pixels, whole floats would take too much memory to be used only for their speed. */
const MAX_FLOAT_PIXELS = 1_100_000;

/** With no float targets, sRGB bytes keep the darks smooth, but hold nothing brighter than white. */
function formatOf({ format, width, height = width, signed }: TargetSpec, can: Abilities): keyof typeof FORMATS {
  if (format === 'bytes') return format;
  if (!can.halfFloatTargets) return signed ? 'bytes' : 'srgbBytes';
  const wanted = format === 'floats' || (can.prefersFloats && width * height <= MAX_FLOAT_PIXELS);
  return wanted && can.floatTargets ? 'floats' : 'halfFloats';
}

let requests = 0;

/** Counts the times that any target has been asked for, which tells the ones in use from the idle. */
export const targetClock = (): number => requests;

/** A named render target that remembers what was drawn to it. */
export class Target {
  readonly id: string;
  readonly name: string;
  readonly texture: RenderTargetTexture;
  readonly width: number;
  readonly height: number;
  /** The inputs of what it holds, for passes that are skipped while those stay the same. */
  holds: string | undefined;
  /** How often those passes have run. */
  redraws = 0;
  /** The `targetClock` when it was last asked for. */
  lastUsed = 0;
  /** What it takes on the GPU, with its depth and its samples. */
  readonly bytes: number;

  constructor(
    scene: Scene,
    title: Title,
    readonly spec: TargetSpec,
  ) {
    ({ id: this.id, name: this.name } = titled(title));
    const { width, height = width, cube, depth, samples = 0, mipmaps, wraps } = spec;
    const format = formatOf(spec, abilitiesOf(scene));
    const { type, size } = FORMATS[format];
    const colour = size * ((cube ? 6 : 1) * (mipmaps ? 4 / 3 : 1) + (samples > 1 ? samples : 0));
    this.bytes = width * height * (colour + (depth ? 4 * (samples || 1) : 0));
    const smooth = mipmaps ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
    this.width = width;
    this.height = height;
    this.texture = new RenderTargetTexture(this.name, cube ? width : { width, height }, scene, {
      type,
      useSRGBBuffer: format === 'srgbBytes',
      isCube: cube,
      generateDepthBuffer: depth === 'buffer',
      generateStencilBuffer: depth === 'buffer',
      samplingMode: spec.format === 'floats' ? Constants.TEXTURE_NEAREST_SAMPLINGMODE : smooth,
      generateMipMaps: mipmaps,
      samples: spec.samples,
    });
    if (depth === 'shadow') this.texture.createDepthStencilTexture(Constants.LEQUAL, true);
    this.texture.wrapU = wraps ? Constants.TEXTURE_WRAP_ADDRESSMODE : Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.texture.anisotropicFilteringLevel = 1;
  }

  fits(spec: TargetSpec): boolean {
    return JSON.stringify(this.spec) === JSON.stringify(spec);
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

/** Render targets by id, each made when first asked for and made again when its spec changes. */
export class Targets {
  private readonly byId = new Map<string, Target>();

  constructor(private readonly scene: Scene) {}

  get(title: Title, spec: TargetSpec): Target {
    const { id } = titled(title);
    const existing = this.byId.get(id);
    if (!existing?.fits(spec)) {
      existing?.dispose();
      this.byId.set(id, new Target(this.scene, title, spec));
    }
    return Object.assign(this.byId.get(id) as Target, { lastUsed: ++requests });
  }

  get all(): Target[] {
    return [...this.byId.values()];
  }

  /** Frees one target. It is made again when next asked for. */
  release({ id }: Target): void {
    this.byId.get(id)?.dispose();
    this.byId.delete(id);
  }

  find(title: Title): Target | undefined {
    return this.byId.get(titled(title).id);
  }

  /** Frees every target. The collection can be used again. */
  dispose(): void {
    for (const target of this.byId.values()) target.dispose();
    this.byId.clear();
  }
}

/** Frees targets that have not been asked for `since`, the longest idle first, until all fit in a number of bytes. */
export function trimTargets(stores: Targets[], budget: number, since: number): void {
  const held = stores.flatMap((store) => store.all.map((target) => ({ store, target })));
  let bytes = held.reduce((sum, { target }) => sum + target.bytes, 0);
  for (const { store, target } of held.sort((a, b) => a.target.lastUsed - b.target.lastUsed)) {
    if (bytes <= budget || target.lastUsed > since) return;
    bytes -= target.bytes;
    store.release(target);
  }
}
