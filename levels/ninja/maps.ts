import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { chrome } from '../../materials/chrome/chrome';
import { withDistances } from '../../materials/environment/distance';
import {
  boxProjected,
  cubeMap,
  latLongMap,
  panoramaPasses,
  sphereMap,
  type EnvironmentMap,
} from '../../materials/environment/maps';
import type { raySphereMap } from '../../materials/environment/ray-sphere-map';
import { planeOfMirror } from '../../materials/mirror/flat-mirror';
import { splitSum, type SplitSum } from '../../materials/rough/rough';
import { only, PLAIN, thingsPass, worldPasses, type RenderView } from '../../materials/surface/surface';
import { t } from '../../src/language/t';
import type { Bounds } from '../../src/optics/bounds';
import { product, scaling } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { mirroredView } from '../../src/render/view';
import { withSightlines, type Thing, type World } from '../../src/render/world';
import { HALL, MAP_CENTRE } from './layout';
import type { NinjaSettings } from './options';

/** What is fetched only when an option calls for it. */
export interface OnDemand {
  photo?: BaseTexture;
  raySphereMap?: ReturnType<typeof raySphereMap>;
}

const PHOTO_EXPOSURE = 1;
const LOWEST_FACE = 3;
const AUDIENCE: Vec3 = [0, MAP_CENTRE[1], -5];
/** The floor is a mirror, so the room in the map goes on below it. */
const DOUBLED_HALL: Bounds = { min: [HALL.min[0], -HALL.max[1], HALL.min[2]], max: HALL.max };

const isLantern = (thing: Thing): boolean => thing.group === 'lantern';

/** The room without the carp, the lanterns and their light. */
function stillRoom(room: World): World {
  const lights = room.lighting.lights.map((light, i) => (i ? { ...light, colour: [0, 0, 0] as Vec3 } : light));
  return { ...only(room, (thing) => !isLantern(thing)), lighting: { ...room.lighting, lights } };
}

/** The room as it looks: in place of the mirror floor and what is under it, itself upside down. */
function doubled(room: World): World {
  const above = room.things.filter(({ name }) => name !== 'floor' && name !== 'cellar');
  const below = above.map((thing) => ({
    ...thing,
    name: `${thing.name}, mirrored`,
    placement: product(scaling([1, -1, 1]), thing.placement),
  }));
  return { ...room, things: [...above, ...below] };
}

/** The floor in the map reflects a still room, so the images of what moves are added to it. They all lie in the lowest face. */
function movingImages(renderView: RenderView, room: World, floor: Thing): Pass[] {
  if (renderView.face !== LOWEST_FACE || !room.things.some(isLantern)) return [];
  const pass = thingsPass(
    { id: 'add-what-moves', name: t('Add what moves') },
    t('Blends the mirror images of the carp and the lanterns over the floor.'),
    { ...renderView, view: mirroredView(renderView.view, planeOfMirror(floor)) },
    only(room, isLantern),
    () => ({ ...PLAIN, uniforms: { opacity: floor.optics?.kind === 'mirror' ? floor.optics.reflectivity : 0 } }),
  );
  return [{ ...pass, blend: 'over', depth: 'off' }];
}

/** The cube map of the room, and the map that the chrome reads. The subject is in neither: it is where they are taken from. */
export function environmentMaps(
  frame: Frame,
  room: World,
  mirrors: Thing[],
  settings: NinjaSettings,
  onDemand: OnDemand,
): { cube: EnvironmentMap; map: EnvironmentMap; sums?: SplitSum } {
  const { mapping, capture, sphereSource, sphereFollowsView, floorOpacity, wallTilt, roughness, blur } = settings;
  const size = Number(settings.mapSize);
  const spec = { size, centre: MAP_CENTRE };
  const stillInputs = [floorOpacity, wallTilt];
  const movingInputs = [
    stillInputs,
    room.lighting.lights,
    room.things.filter(isLantern).map(({ placement }) => placement),
  ];

  const seen = capture === 'static' ? stillRoom(room) : room;
  const inputs = capture === 'static' ? stillInputs : movingInputs;

  // Real mirrors in all six faces would double the cost of a dynamic map, so in the map they read a simpler one.
  const drawn = (): EnvironmentMap => {
    const walls = boxProjected(
      cubeMap(
        frame,
        { ...spec, id: 'cube-map-for-the-mirrors', name: t('Cube map for the mirrors'), inputs: [wallTilt] },
        (renderView) =>
          worldPasses(
            { id: 'draw-the-room', name: t('Draw the room') },
            t('Draws the room once, for the mirrors in the map.'),
            renderView,
            // With the floor left out, the room is no longer closed.
            withSightlines(stillRoom(only(room, (thing) => !mirrors.includes(thing)))),
          ),
      ),
      HALL,
    );
    const title =
      capture === 'static'
        ? { id: 'static-cube-map', name: t('Static cube map') }
        : { id: 'dynamic-cube-map', name: t('Dynamic cube map') };
    const cube = cubeMap(
      frame,
      { ...spec, ...title, role: 'environment', inputs, isDynamic: capture === 'dynamic' },
      (renderView) => [
        ...worldPasses(
          { id: 'draw-the-room', name: t('Draw the room') },
          t('Draws the room from the middle of the subject, with a 90° field of view.'),
          renderView,
          seen,
          (thing) => (mirrors.includes(thing) ? chrome(thing, walls) : PLAIN),
        ),
        ...movingImages(renderView, seen, mirrors[0]),
      ],
    );
    return { ...cube, passes: [...walls.passes, ...cube.passes] };
  };
  const photo = (): EnvironmentMap =>
    cubeMap(
      frame,
      { ...spec, id: 'photo-cube-map', name: t('Photo cube map'), role: 'environment', inputs: [] },
      (renderView) =>
        panoramaPasses(renderView, room.lighting.panorama ?? (onDemand.photo as BaseTexture), PHOTO_EXPOSURE),
    );
  const cube = capture === 'photo' ? photo() : drawn();

  const sums = roughness && blur === 'prefiltered' ? splitSum(frame, cube, roughness) : undefined;
  const faces = sums?.map ?? cube;

  const laidOut = (): EnvironmentMap => {
    // A photograph holds no distances.
    if (mapping === 'cube' || (mapping === 'distance' && capture === 'photo')) return faces;
    if (mapping === 'distance') return withDistances(frame, faces, doubled(seen));
    if (mapping === 'box') return boxProjected(faces, DOUBLED_HALL);
    if (mapping === 'latlong') return latLongMap(frame, faces);
    const eye = sphereFollowsView ? frame.view.eye : AUDIENCE;
    if (sphereSource === 'faces' || capture === 'photo' || sums || !onDemand.raySphereMap)
      return sphereMap(frame, faces, eye);
    return onDemand.raySphereMap(frame, seen, { ...spec, inputs }, eye);
  };
  return { cube, map: laidOut(), sums };
}
