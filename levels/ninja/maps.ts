import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { chrome } from '../../materials/chrome/chrome';
import {
  boxProjected,
  cubeMap,
  latLongMap,
  panoramaPasses,
  sphereMap,
  type EnvironmentMap,
} from '../../materials/environment/maps';
import type { raySphereMap } from '../../materials/environment/ray-sphere-map';
import { stencilMirrorPasses } from '../../materials/mirror/stencil-mirror';
import { only, PLAIN, worldPasses } from '../../materials/surface/surface';
import type { Bounds } from '../../src/optics/bounds';
import type { Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { withSightlines, type Thing, type World } from '../../src/render/world';
import { HALL, MAP_CENTRE } from './layout';
import type { NinjaSettings } from './options';

/** What is fetched only when an option calls for it. */
export interface OnDemand {
  photo?: BaseTexture;
  raySphereMap?: ReturnType<typeof raySphereMap>;
}

const PHOTO_EXPOSURE = 1;
const AUDIENCE: Vec3 = [0, MAP_CENTRE[1], -5];
/** The floor is a mirror, so the room in the map goes on below it. */
const DOUBLED_HALL: Bounds = { min: [HALL.min[0], -HALL.max[1], HALL.min[2]], max: HALL.max };
const ALL_STEPS = { mask: true, winding: true, lights: true, clip: true, depth: 1 };

const isLantern = (thing: Thing): boolean => thing.name.startsWith('lantern');

/** The room without the lanterns and their light. */
function stillRoom(room: World): World {
  const lights = room.lighting.lights.map((light, i) => (i ? { ...light, colour: [0, 0, 0] as Vec3 } : light));
  return { ...only(room, (thing) => !isLantern(thing)), lighting: { ...room.lighting, lights } };
}

/** The cube map of the room, and the map that the chrome reads. The subject is in neither: it is where they are taken from. */
export function environmentMaps(
  frame: Frame,
  room: World,
  mirrors: Thing[],
  settings: NinjaSettings,
  onDemand: OnDemand,
): { cube: EnvironmentMap; map: EnvironmentMap } {
  const { mapping, capture, sphereSource, sphereFollowsView, floorOpacity, wallTilt } = settings;
  const size = Number(settings.mapSize);
  const spec = { size, centre: MAP_CENTRE };
  const stillInputs = [floorOpacity, wallTilt];
  const movingInputs = [stillInputs, room.lighting.lights];

  const still = (): EnvironmentMap =>
    cubeMap(frame, { ...spec, name: 'Static cube map', inputs: stillInputs }, (renderView) =>
      stencilMirrorPasses(
        { world: stillRoom(room), mirrors, surround: [], painter: () => PLAIN, steps: ALL_STEPS },
        renderView,
      ),
    );
  // Real mirrors in all six faces would double the cost of every frame, so here they read the static map.
  const dynamic = (): EnvironmentMap => {
    const walls = boxProjected(
      cubeMap(frame, { ...spec, name: 'Cube map for the mirrors', inputs: [] }, (renderView) =>
        worldPasses(
          'Draw the room',
          'Draws the room once, for the mirrors in the dynamic map.',
          renderView,
          // With the floor left out, the room is no longer closed.
          withSightlines(stillRoom(only(room, (thing) => !mirrors.includes(thing)))),
        ),
      ),
      HALL,
    );
    const cube = cubeMap(frame, { ...spec, name: 'Dynamic cube map', inputs: movingInputs }, (renderView) =>
      worldPasses(
        'Draw the room',
        'Draws the room from the middle of the subject, through a 90° lens.',
        renderView,
        room,
        (thing) => (mirrors.includes(thing) ? chrome(thing, walls) : PLAIN),
      ),
    );
    return { ...cube, passes: [...walls.passes, ...cube.passes] };
  };
  const photo = (): EnvironmentMap =>
    cubeMap(frame, { ...spec, name: 'Photo cube map', inputs: [] }, (renderView) =>
      panoramaPasses(renderView, room.lighting.panorama ?? (onDemand.photo as BaseTexture), PHOTO_EXPOSURE),
    );
  const cube = { dynamic, static: still, photo }[capture]();

  if (mapping === 'cube') return { cube, map: cube };
  if (mapping === 'box') return { cube, map: boxProjected(cube, DOUBLED_HALL) };
  if (mapping === 'latlong') return { cube, map: latLongMap(frame, cube) };
  const eye = sphereFollowsView ? frame.view.eye : AUDIENCE;
  if (sphereSource === 'faces' || capture === 'photo' || !onDemand.raySphereMap)
    return { cube, map: sphereMap(frame, cube, eye) };
  const seen = capture === 'static' ? stillRoom(room) : room;
  const inputs = capture === 'static' ? stillInputs : movingInputs;
  return { cube, map: onDemand.raySphereMap(frame, seen, { ...spec, inputs }, eye) };
}
