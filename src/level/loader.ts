import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { IDENTITY } from '../optics/mat4';
import type { Collider } from '../player/colliders';
import { readModel, type Model } from '../render/model';
import type { Owner } from '../render/owner';
import { dataTexture, decodeImage, paintTexture, withAlpha, withoutMargins } from '../render/textures';
import type { Thing } from '../render/world';
import { matteFirst } from '../shapes/runs';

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
    const name = url.startsWith('data:') ? 'a built-in file' : url.split('/').pop();
    const response = await fetch(url).catch((error: Error) => {
      throw new Error(`Could not fetch ${name}: ${error.message}.`);
    });
    if (!response.ok) throw new Error(`Could not fetch ${name}: the server answered ${response.status}.`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    this.onProgress(++this.finished / this.started);
    return bytes;
  }

  async model(url: string): Promise<Model> {
    return readModel(this.scene, await this.bytes(url));
  }

  async paint(colourUrl: string, glossUrl?: string): Promise<BaseTexture> {
    return this.owner.own(paintTexture(this.scene, await this.image(colourUrl, glossUrl)));
  }

  /** The still part of a level, as assets/programs/kit/scenery.ts writes it. */
  async scenery(files: SceneryFiles): Promise<Scenery> {
    const [model, layers, light] = await Promise.all([
      this.model(files.model),
      this.image(files.paint),
      this.image(files.light, files.sun),
    ]);
    const paint = this.owner.own(paintTexture(this.scene, withoutMargins(layers)));
    return {
      things: Object.entries(model.meshes).map(([name, mesh]) => ({
        name,
        mesh: matteFirst(mesh),
        placement: IDENTITY,
        paint,
      })),
      paint,
      lightmap: this.owner.own(dataTexture(this.scene, new Uint8Array(light.data.buffer), light.width, light.height)),
      colliders: (model.extras.terrain as { colliders: Collider[] }).colliders,
    };
  }

  async image(colourUrl: string, alphaUrl?: string): Promise<ImageData> {
    const urls = alphaUrl ? [colourUrl, alphaUrl] : [colourUrl];
    const [colour, alpha] = await Promise.all(urls.map(async (url) => decodeImage(await this.bytes(url))));
    return alpha ? withAlpha(colour, alpha) : colour;
  }
}
