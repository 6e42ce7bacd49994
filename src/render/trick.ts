import type { Ray } from '../optics/ray';
import type { Vec2, Vec3 } from '../optics/vec3';
import type { Target } from './target';

/** What a technique consults in place of following a ray. */
export interface Lookup {
  name: string;
  from: Vec3;
  direction: Vec3;
  /** The texture that it reads, and the UV on its preview, in 0..1 from the bottom left. */
  map?: { target: Target; uv: Vec2 };
  /** Where a term mixes a reflected and a refracted colour: its name, and the fractions of the pixel that it gives them. */
  mix?: { term: string; reflected: number; refracted: number };
}

/** Given the true ray that hits a thing, what that thing's shader looks up for it. */
export type Trick = (ray: Ray & Required<Pick<Ray, 'hit'>>) => Lookup[];
