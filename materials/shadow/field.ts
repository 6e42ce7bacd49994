import type { Plane } from '../../src/optics/planes';
import { shadowMatrix } from '../../src/optics/planes';
import type { Vec4 } from '../../src/optics/vec3';
import type { Defines, Draw } from '../../src/render/pass';
import type { Thing, World } from '../../src/render/world';
import { drawOf } from '../surface/surface';
import fragment from './flatten.frag.glsl';
import vertex from './flatten.vert.glsl';

/** A flat ground, and the things that cast shadows on it from the world's key light. */
export interface Field {
  world: World;
  ground: Thing;
  plane: Plane;
  /** What lies below or beyond the ground. It neither casts nor receives. */
  backdrop: Thing[];
  casters: Thing[];
}

/** All that a stored shadow depends on, of the casters. */
export const posesOf = ({ casters }: Field): unknown =>
  casters.map(({ placement, bones, mesh }) => [placement, bones, mesh.moment]);

/** The casters, squashed onto the ground from a light. */
export function flattenedDraws({ casters, plane, world }: Field, light: Vec4, defines: Defines): Draw[] {
  const material = {
    shader: { vertex, fragment, defines: { ...defines, LIGHTS: world.lighting.lights.length } },
    uniforms: { shadowMatrix: shadowMatrix(plane, light), groundPlane: plane },
  };
  return casters.map((thing) => drawOf(thing, material));
}
