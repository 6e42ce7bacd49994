import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Plane } from '../optics/planes';
import type { Thing } from '../render/world';
import type { Motion } from './motion';

/** A user's model, centred on the origin and scaled so that its longest side is `metres`. */
export interface UserModel {
  name: string;
  /** Some of it is cut out or blended. That is lost with `part` or `isSolid`. */
  hasAlpha?: boolean;
  /**
   * With `part`, its paint is left out and a level's own surface shades it.
   * With `isSolid` it has no back faces, which would confuse a ray inside glass.
   */
  shape(
    metres: number,
    time: number,
    part?: number,
    isSolid?: boolean,
  ): Pick<Thing, 'label' | 'mesh' | 'paint' | 'bones'>;
  halfHeight(metres: number): number;
  /** Planes that close tightly around it. */
  hull(metres: number): Plane[];
}

/** The user's own files. They last until the page is closed, and are in no link. Nothing here is changed in place. */
export interface Imports {
  model?: UserModel;
  motion?: Motion;
  /** Lat-long, in half floats, from the bottom row up. It has the name of its file. */
  panorama?: BaseTexture;
}
