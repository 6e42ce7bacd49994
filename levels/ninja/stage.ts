import dojoLight from '../../assets/generated/dojo-light.webp';
import dojoPaint from '../../assets/generated/dojo-paint.webp';
import dojoSun from '../../assets/generated/dojo-sun.webp';
import dojoModel from '../../assets/generated/dojo.glb';
import ninjaGloss from '../../assets/generated/ninja-gloss.webp';
import ninjaPaint from '../../assets/generated/ninja-paint.webp';
import ninjaModel from '../../assets/generated/ninja.glb';
import ornamentGloss from '../../assets/generated/ornament-gloss.webp';
import ornamentPaint from '../../assets/generated/ornament-paint.webp';
import { chrome } from '../../materials/chrome/chrome';
import { withBoard } from '../../materials/environment/board';
import { SPHERE_MAP } from '../../materials/environment/maps';
import { screenMirrorPasses } from '../../materials/mirror/screen-mirror';
import { stencilMirrorPasses } from '../../materials/mirror/stencil-mirror';
import { textureMirrorPasses } from '../../materials/mirror/texture-mirror';
import { roughened } from '../../materials/rough/rough';
import {
  alwaysClipping,
  named,
  only,
  ownOrPlain,
  PLAIN,
  worldPasses,
  type Material,
  type Painter,
} from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import { noteUnder } from '../../src/level/extras';
import type { Imports } from '../../src/level/imports';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { contains, type Bounds } from '../../src/optics/bounds';
import { product, rotationY, translation } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import type { Frame } from '../../src/render/frame';
import { memoised } from '../../src/render/memo';
import { bonesOf, type Rig } from '../../src/render/rig';
import { levelRectangle, past, through } from '../../src/render/sightlines';
import { withSightlines, type Thing, type World } from '../../src/render/world';
import { panel } from '../../src/shapes/solids';
import { Acting } from './acting';
import { FACING_AUDIENCE } from './kata';
import { MIRROR_LABELS, SCENERY_LABELS, SUBJECT_LABELS } from './labels';
import { carpAt, lanternMaker, lanternPosition } from './lanterns';
import { BOARD, BOARD_SIZE, DUSK, GATE, HALL, STANDING_MIRRORS } from './layout';
import { letterMesh, movedLetter, tiltingMirror } from './letter';
import { environmentMaps, type OnDemand } from './maps';
import type { NinjaSettings } from './options';
import { simpleMeshes, simplePlacement } from './subjects';

/** In the order in which they are drawn: the floor never hides a standing mirror. */
const MIRRORS = ['floor', 'tilting mirror', 'fixed mirror'];
/** A user's model stands on the floor, turned a little from the audience. */
const MODEL_METRES = 2;
const MODEL_FACING = rotationY(radians(150));
const MOVING_PARTS = ['floor', 'lantern', 'lantern cord', 'carp', 'mirror glass', 'mirror frame'];

const INDOORS: Bounds = { min: [-7.1, 0.3, -7.1], max: [7.1, 4.3, 7.1] };
const OUTDOORS = through(
  [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]) => [x * GATE.radius, GATE.height + y * GATE.radius, HALL.max[2]]), // prettier-ignore
);
/** What the floor does not cover, the walls do. */
const UNDER_FLOOR = past(levelRectangle([HALL.min[0], HALL.max[0]], [HALL.min[2], HALL.max[2]], 0));

/** A motion capture needs the ninja's own skeleton. */
const modelOf = ({ animation }: NinjaSettings, { model, motion }: Imports = {}): Imports['model'] =>
  motion && animation === 'captured' ? undefined : model;

export async function loadStage(loader: Loader): Promise<Stage<NinjaSettings>> {
  const [dojo, ninja, cloth, ornament] = await Promise.all([
    loader.scenery({ model: dojoModel, paint: dojoPaint, light: dojoLight, sun: dojoSun }, SCENERY_LABELS),
    loader.model(ninjaModel),
    loader.paint(ninjaPaint, ninjaGloss),
    loader.paint(ornamentPaint, ornamentGloss),
  ]);
  const rig = ninja.rig as Rig;
  const acting = new Acting(rig);
  const hall = dojo.things.filter((thing) => !MOVING_PARTS.includes(thing.name));
  const lanternsAt = lanternMaker(named(dojo, 'lantern'));
  const simple = memoised(simpleMeshes);
  const onDemand: OnDemand = {};
  const make = new Unpainted(loader);
  const letter = memoised(letterMesh);
  const board = { ...make.own('map on the board', panel(...BOARD_SIZE), 0, BOARD), label: t('map on the board') };
  const maps = new WeakMap<Frame, ReturnType<typeof environmentMaps>>();

  const standingMirrors = (wallTilt: number): Thing[] =>
    STANDING_MIRRORS.flatMap((upright, i): Thing[] => {
      const placement = i ? upright : tiltingMirror(wallTilt);
      return [
        {
          ...named(dojo, 'mirror glass'),
          name: MIRRORS[i + 1],
          label: MIRROR_LABELS[i].glass,
          placement,
          optics: { kind: 'mirror', reflectivity: 0.9 },
        },
        { ...named(dojo, 'mirror frame'), name: `${MIRRORS[i + 1]}'s frame`, label: MIRROR_LABELS[i].frame, placement },
      ];
    });

  const mapsOf = (world: World, settings: NinjaSettings, frame: Frame): ReturnType<typeof environmentMaps> => {
    const room = only(world, (thing) => thing.name !== settings.subject);
    return environmentMaps(
      frame,
      room,
      MIRRORS.map((name) => named(world, name)),
      settings,
      onDemand,
    );
  };

  return {
    terrain: { colliders: dojo.colliders, bounds: { ...INDOORS, min: [-7.1, 0, -7.1] } },

    fetchFor(settings) {
      const { capture, mapping, sphereSource } = settings;
      if (capture === 'photo' && !onDemand.photo) {
        return import('./photo').then(async ({ loadPhoto }) => void (onDemand.photo = await loadPhoto(loader)));
      }
      if (mapping === 'sphere' && sphereSource === 'rays' && !onDemand.raySphereMap) {
        return import('../../materials/environment/ray-sphere-map').then(({ raySphereMap }) => {
          onDemand.raySphereMap = raySphereMap(loader.scene, loader.owner);
        });
      }
      return acting.fetchFor(settings);
    },

    world({ settings, time, imports }, frame) {
      const { subject, lookup, reflectivity, glossMap, roughness } = settings;
      const { pose, lantern, lines } = acting.at(settings, time, imports?.motion);
      const model = subject === 'ninja' ? modelOf(settings, imports) : undefined;
      const isNinja = subject === 'ninja' && !model;
      const shape = model
        ? {
            ...model.shape(MODEL_METRES, time),
            placement: product(translation([0, model.halfHeight(MODEL_METRES) + 0.01, 0]), MODEL_FACING),
          }
        : subject === 'ninja'
          ? {
              mesh: ninja.meshes[lookup === 'vertex' ? 'ninjaCoarse' : 'ninja'],
              placement: FACING_AUDIENCE,
              paint: cloth,
              bones: pose && bonesOf(rig, pose),
            }
          : { mesh: simple()[subject][lookup], placement: simplePlacement(subject, time), paint: ornament };
      const touched = isNinja && lantern;
      const lanterns = lanternsAt((i) => (i === 0 && touched) || lanternPosition(i, time));
      const skeleton = isNinja && lines.length ? { lines, labels: [], onTop: true } : undefined;
      const world: World = {
        things: [
          ...(isNinja && !pose
            ? []
            : [
                {
                  name: subject,
                  label: SUBJECT_LABELS[subject],
                  ...shape,
                  optics: { kind: 'mirror', reflectivity, glossMap, roughness },
                } as const,
              ]),
          { ...named(dojo, 'floor'), optics: { kind: 'mirror', reflectivity: 1 - settings.floorOpacity } },
          ...standingMirrors(settings.wallTilt),
          ...lanterns.things,
          // The carp would hide the letter.
          settings.showLetter
            ? { ...make.plain('letter F', letter(), tiltingMirror(settings.wallTilt)), label: t('letter F') }
            : carpAt(named(dojo, 'carp'), time),
          // The lantern that he touches hangs lower, from the roof.
          ...(touched
            ? [
                {
                  ...named(dojo, 'lantern cord'),
                  group: 'lantern',
                  placement: translation(touched),
                  shadowless: true,
                },
              ]
            : []),
          ...hall,
        ],
        lighting: { ...DUSK, lights: [...DUSK.lights, ...lanterns.lights] },
        lightmap: dojo.lightmap,
        notes: settings.showLetter ? movedLetter(settings) : skeleton,
      };
      // A mirror with a step left out really does see through walls and floors.
      const closed = settings.mirrorMask && settings.mirrorWinding && settings.mirrorClip;
      if (!closed || !contains(INDOORS, frame.view.eye)) return world;
      return withSightlines(world, OUTDOORS, { garden: OUTDOORS, cellar: UNDER_FLOOR });
    },

    complete(world, { settings, withoutAids }, frame) {
      const { cube, map, sums } = mapsOf(world, settings, frame);
      maps.set(frame, { cube, map, sums });
      const preparation = [...new Set([...(settings.mirror === 'cubemap' ? cube.passes : []), ...map.passes])];
      return { ...(withoutAids ? world : withBoard(world, board, BOARD_SIZE, map)), preparation };
    },

    passes(world, { settings }, frame) {
      const mirrors = MIRRORS.map((name) => named(world, name));
      const { cube, map, sums } = maps.get(frame) as ReturnType<typeof mapsOf>;
      const metal = (thing: Thing): Material => {
        const polished = chrome(thing, map, settings.lookup);
        return settings.roughness && settings.blur !== 'none'
          ? roughened(polished, settings.roughness, sums)
          : polished;
      };
      const painter: Painter = (thing) => {
        if (thing.name === settings.subject) return alwaysClipping(metal(thing));
        if (thing.name === board.name) return alwaysClipping(ownOrPlain(world)(thing));
        return settings.mirror === 'cubemap' && mirrors.includes(thing) ? chrome(thing, cube) : PLAIN;
      };
      const {
        mirrorMask: mask,
        mirrorWinding: winding,
        mirrorLights: lights,
        mirrorClip: clip,
        mirrorDepth: depth,
      } = settings;
      const room = {
        world,
        mirrors,
        surround: [named(world, 'boards')],
        painter,
        steps: { mask, winding, lights, clip, depth },
      };
      const renderView = { target: frame.output, view: frame.view };
      const plain = (): ReturnType<typeof worldPasses> =>
        worldPasses(
          { id: 'draw-the-world', name: t('Draw the world') },
          t('Draws everything in one pass.'),
          renderView,
          world,
          painter,
        );
      return {
        stencil: () => stencilMirrorPasses(room, renderView),
        texture: () => textureMirrorPasses(frame, room),
        screen: () => screenMirrorPasses(frame, room),
        cubemap: plain,
        none: plain,
      }[settings.mirror]();
    },

    fileNames: (settings, imports) => ({
      subject: settings.subject === 'ninja' ? modelOf(settings, imports)?.name : undefined,
      capture: settings.capture === 'photo' ? imports.panorama?.name : undefined,
      animation: settings.animation === 'captured' ? imports.motion?.name : undefined,
    }),

    extras(settings, _targets, imports) {
      const { mapping, capture } = settings;
      const model = modelOf(settings, imports);
      return [
        ...(mapping === 'sphere'
          ? [
              {
                under: 'mapping',
                kind: 'save',
                label: t('Save the map as PNG'),
                target: SPHERE_MAP.id,
                file: 'sphere-map.png',
              } as const,
            ]
          : []),
        ...noteUnder(
          'mapping',
          mapping === 'distance' && capture === 'photo',
          t('A photograph has no distances, so this is a plain cube map.'),
        ),
        ...noteUnder(
          'sphereSource',
          settings.sphereSource === 'rays' && settings.roughness > 0 && settings.blur === 'prefiltered',
          t('The GGX blur starts from the six faces, so no rays are traced.'),
        ),
        ...noteUnder('subject', model, t('Your model replaces the ninja.')),
        ...noteUnder('glossMap', model, t('Your model has no gloss map, so it reflects equally everywhere.')),
        ...noteUnder('lookup', model, t('Your model has no coarse version, so it keeps its own vertices.')),
        ...noteUnder('animation', model, t('These need the ninja’s skeleton. Your model plays its own animation.')),
        ...acting.extras(settings, imports.motion),
      ];
    },
  };
}
