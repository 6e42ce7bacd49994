import type { Scene } from '@babylonjs/core/scene';
import { t } from '../../src/language/t';
import type { Vec3 } from '../../src/optics/vec3';
import { inBands } from '../../src/render/bands';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Owner } from '../../src/render/owner';
import type { World } from '../../src/render/world';
import { PackedSolids } from '../../src/trace/packed-solids';
import { MAX_TILES_A_DRAW, TILE } from '../tracer/tiles';
import { tracedWorld } from '../tracer/traced-world';
import { lookupDefines, sphereMapOf, type CubeSpec, type EnvironmentMap } from './maps';
import fragment from './ray-sphere-map.frag.glsl';

type Maker = (frame: Frame, world: World, spec: Omit<CubeSpec, 'name'>, eye: Vec3) => EnvironmentMap;

/** Makes sphere maps by ray tracing. */
export function raySphereMap(scene: Scene, owner: Owner): Maker {
  const packed = owner.own(new PackedSolids(scene));
  return (frame, world, { size, centre, inputs: worldInputs }, eye) => {
    const map = sphereMapOf(frame, size, centre, eye);
    const inputs = ['rays', worldInputs, map.worldToMap];
    const passes = frame.unlessHeld(map.target, inputs, () => {
      const { defines, uniforms } = tracedWorld(world, packed);
      const own = { worldToMap: map.worldToMap, mapCentre: centre, spread: 4 / size };
      const draw = fillDraw(fragment, { ...uniforms, ...own }, { ...defines, ...lookupDefines(map) });
      const about = t('Traces one ray into the scene for each texel of the map.');
      const pass = fillPass(
        { id: 'sphere-map-trace-a-ray-for-each-texel', name: t('Sphere map: trace a ray for each texel') },
        about,
        map.target,
        draw,
      );
      return [
        {
          ...pass,
          role: 'lay-out-the-map',
          draws: inBands(draw, map.target, MAX_TILES_A_DRAW * TILE * TILE),
          isSlow: true,
        },
      ];
    });
    return { ...map, inputs, passes };
  };
}
