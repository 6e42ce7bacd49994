import { t } from '../../src/language/t';
import { distance, type Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { withSightlines, type World } from '../../src/render/world';
import { nearest } from '../../src/trace/ray-tree';
import { solidOf } from '../../src/trace/solids';
import { thingsPass } from '../surface/surface';
import fragment from './distance.frag.glsl';
import vertex from './distance.vert.glsl';
import { cubeMap, type EnvironmentMap } from './maps';

/** How far away impostors.glsl takes the sky to be. */
const SKY_METRES = 792;

/** A cube map that also knows how far away each texel is. `room` is what the map shows. */
export function withDistances(frame: Frame, cube: EnvironmentMap, room: World): EnvironmentMap {
  const spec = {
    id: 'distance-map',
    name: t('Distance map'),
    size: cube.target.width,
    centre: cube.centre,
    inputs: cube.inputs,
  };
  const about = t('Draws how far each surface is from the centre of the map. White is far.');
  const { target, passes } = cubeMap(frame, spec, (renderView) => [
    {
      ...thingsPass(
        { id: 'draw-the-distances', name: t('Draw the distances') },
        about,
        renderView,
        withSightlines(room),
        () => ({
          shader: { vertex, fragment },
        }),
      ),
      clear: [1, 1, 1, 1],
      twoSided: true,
    },
  ]);
  const toward = (direction: Vec3): number => {
    const contact = nearest(room.things.map(solidOf), cube.centre, direction);
    return contact ? distance(cube.centre, contact.point) : SKY_METRES;
  };
  return { ...cube, mapping: 'distance', distances: { target, toward }, passes: [...cube.passes, ...passes] };
}
