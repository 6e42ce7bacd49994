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
  /** `buffer` adds depth and stencil buffers, `texture` the same with a depth to sample, and `shadow` one for `sampler2DShadow`. */
  depth?: 'buffer' | 'texture' | 'shadow';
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

/** All targets together are held to this, unless one picture needs more. */
export const TARGET_BYTES = 200 * 2 ** 20;

const alive = new Set<Target>();
let requests = 0;

/** Counts the times that any target has been asked for, which tells the ones in use from the idle. */
export const targetClock = (): number => requests;

/** A named render target that remembers what was drawn to it. It takes no memory until it is first used. */
export class Target {
  readonly id: string;
  readonly name: string;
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
  isFreed = false;
  private made: RenderTargetTexture | undefined;

  constructor(
    readonly scene: Scene,
    title: Title,
    readonly spec: TargetSpec,
  ) {
    ({ id: this.id, name: this.name } = titled(title));
    const { width, height = width, cube, depth, samples = 0, mipmaps } = spec;
    const { size } = FORMATS[formatOf(spec, abilitiesOf(scene))];
    const colour = size * ((cube ? 6 : 1) * (mipmaps ? 4 / 3 : 1) + (samples > 1 ? samples : 0));
    this.bytes = width * height * (colour + (depth ? 4 * (samples || 1) : 0));
    this.width = width;
    this.height = height;
  }

  get texture(): RenderTargetTexture {
    return this.allocate();
  }

  /** Makes its texture, unless that has been done. */
  allocate(): RenderTargetTexture {
    if (this.made) return this.made;
    if (this.isFreed) throw new Error(`The target "${this.name}" has been freed.`);
    const { width, height, spec, scene } = this;
    const { cube, depth, mipmaps, wraps } = spec;
    const format = formatOf(spec, abilitiesOf(scene));
    const smooth = mipmaps ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
    const texture = new RenderTargetTexture(this.name, cube ? width : { width, height }, scene, {
      type: FORMATS[format].type,
      useSRGBBuffer: format === 'srgbBytes',
      isCube: cube,
      generateDepthBuffer: depth === 'buffer',
      generateStencilBuffer: depth === 'buffer',
      samplingMode: spec.format === 'floats' ? Constants.TEXTURE_NEAREST_SAMPLINGMODE : smooth,
      generateMipMaps: mipmaps,
      samples: spec.samples,
    });
    if (depth === 'shadow') texture.createDepthStencilTexture(Constants.LEQUAL, true);
    if (depth === 'texture')
      texture.createDepthStencilTexture(0, false, true, 1, Constants.TEXTUREFORMAT_DEPTH24_STENCIL8);
    texture.wrapU = wraps ? Constants.TEXTURE_WRAP_ADDRESSMODE : Constants.TEXTURE_CLAMP_ADDRESSMODE;
    texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    texture.anisotropicFilteringLevel = 1;
    alive.add(this);
    return (this.made = texture);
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
    this.made?.dispose();
    this.isFreed = true;
    alive.delete(this);
  }
}

/** Render targets by id, each made when first asked for and made again when its spec changes. */
export class Targets {
  private readonly byId = new Map<string, Target>();

  constructor(protected readonly scene: Scene) {}

  get(title: Title, spec: TargetSpec): Target {
    const { id } = titled(title);
    const existing = this.byId.get(id);
    if (!existing?.fits(spec)) {
      if (existing) this.free(existing);
      this.byId.set(id, this.make(title, spec));
    }
    return Object.assign(this.byId.get(id) as Target, { lastUsed: ++requests });
  }

  get all(): Target[] {
    return [...this.byId.values()];
  }

  /** Frees one target. It is made again when next asked for. */
  release(target: Target): void {
    this.free(target);
    this.byId.delete(target.id);
  }

  find(title: Title): Target | undefined {
    return this.byId.get(titled(title).id);
  }

  /** Frees every target. The collection can be used again. */
  dispose(): void {
    for (const target of this.all) this.release(target);
  }

  protected make(title: Title, spec: TargetSpec): Target {
    return new Target(this.scene, title, spec);
  }

  protected free(target: Target): void {
    target.dispose();
  }
}

export const bytesOf = (targets: Iterable<Target>): number => [...targets].reduce((sum, { bytes }) => sum + bytes, 0);

/** Frees those of some stores that have not been asked for `since`, the longest idle first, until all targets fit the budget. */
export function trimTargets(stores: Targets[], since: number): void {
  const held = stores.flatMap((store) => store.all.map((target) => ({ store, target })));
  for (const { store, target } of held.sort((a, b) => a.target.lastUsed - b.target.lastUsed)) {
    if (bytesOf([...alive].filter(({ scene }) => scene === target.scene)) <= TARGET_BYTES || target.lastUsed > since)
      return;
    store.release(target);
  }
}
