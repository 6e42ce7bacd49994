import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { IDENTITY } from '../optics/mat4';
import type { Collider } from '../player/colliders';
import { readModel, type Model } from '../render/model';
import type { Owner } from '../render/owner';
import { dataTexture, decodeImage, paintTexture, withAlpha, withoutMargins } from '../render/textures';
import type { Thing } from '../render/world';
import { fetchBytes } from './download';

export interface Scenery {
  things: Thing[];
  paint: BaseTexture;
  lightmap: BaseTexture;
  colliders: Collider[];
}

export interface SceneryFiles {
  model: string;
  paint: string;
  light: string;
  sun: string;
}

/** For what every level's scenery has. */
const COMMON_LABELS: Record<string, string> = {
  lecterns: t('lecterns'),
  'previous doorway': t('previous doorway'),
  'next doorway': t('next doorway'),
};

/** Fetches a level's assets, reports progress, and hands each GPU resource to the level's owner. */
export class Loader {
  private started = 0;
  private finished = 0;

  constructor(
    readonly scene: Scene,
    readonly owner: Owner,
    private readonly onProgress: (progress: number) => void,
  ) {}

  async bytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
    this.started++;
    const bytes = await fetchBytes(url);
    this.onProgress(++this.finished / this.started);
    return bytes;
  }

  async model(url: string): Promise<Model> {
    return readModel(await this.bytes(url));
  }

  async paint(colourUrl: string, glossUrl?: string): Promise<BaseTexture> {
    return this.owner.own(paintTexture(this.scene, await this.image(colourUrl, glossUrl)));
  }

  /** The still part of a level, as assets/programs/kit/scenery.ts writes it. `labels` has words for its groups or its things. */
  async scenery(files: SceneryFiles, labels: Record<string, string> = {}): Promise<Scenery> {
    const [model, layers, light] = await Promise.all([
      this.model(files.model),
      this.image(files.paint),
      this.image(files.light, files.sun),
    ]);
    const lightmap = this.owner.own(
      dataTexture(this.scene, new Uint8Array(light.data.buffer), light.width, light.height),
    );
    // Last, as another large upload would have to wait for its mipmaps.
    const paint = this.owner.own(paintTexture(this.scene, withoutMargins(layers)));
    return {
      things: Object.entries(model.meshes).map(([name, mesh]) => {
        // The pieces of one group are numbered: `bays 1`, `bays 2`.
        const group = /^(.+) \d+$/.exec(name)?.[1];
        return { name, group, label: labels[group ?? name] ?? COMMON_LABELS[name], mesh, placement: IDENTITY, paint };
      }),
      paint,
      lightmap,
      colliders: (model.extras.terrain as { colliders: Collider[] }).colliders,
    };
  }

  async image(colourUrl: string, alphaUrl?: string): Promise<ImageData> {
    const urls = alphaUrl ? [colourUrl, alphaUrl] : [colourUrl];
    const [colour, alpha] = await Promise.all(urls.map(async (url) => decodeImage(await this.bytes(url))));
    return alpha ? withAlpha(colour, alpha) : colour;
  }
}
