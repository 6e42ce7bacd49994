import { inverse, product, scaling, type Mat4 } from '../../src/optics/mat4';
import type { Vec2 } from '../../src/optics/vec3';
import { previewAspect } from '../../src/render/preview/preview';
import type { Thing, World } from '../../src/render/world';
import glsl from './board.glsl';
import type { EnvironmentMap } from './maps';

/** The world with a map shown on a board. The map is of the world without it: a pass cannot read what it writes. */
export function withBoard(world: World, board: Thing, [width, height]: Vec2, map: EnvironmentMap): World {
  const aspect = previewAspect(map.target);
  const halfHeight = Math.min(height, width / aspect) / 2;
  const picture: Mat4 = product(board.placement, scaling([halfHeight * aspect, halfHeight, 1]));
  return {
    ...world,
    things: [...world.things, board],
    ownSurface: {
      glsl,
      uniforms: { source: map.target, worldToPicture: inverse(picture) },
      defines: { CUBE: map.target.spec.cube ?? false, DISC: map.mapping === 'sphere' },
    },
  };
}
