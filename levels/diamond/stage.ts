import ornamentPaint from '../../assets/generated/ornament-paint.webp';
import light from '../../assets/generated/rotunda-light.webp';
import paint from '../../assets/generated/rotunda-paint.webp';
import sun from '../../assets/generated/rotunda-sun.webp';
import model from '../../assets/generated/rotunda.glb';
import { gemCaustics } from '../../materials/caustics/gem-caustics';
import { beamNotes, receiver } from '../../materials/caustics/splats';
import type { tracedCaustics } from '../../materials/caustics/traced-caustics';
import { withDistances } from '../../materials/environment/distance';
import { cubeMap, sphereMap, type EnvironmentMap } from '../../materials/environment/maps';
import { fresnelPlot } from '../../materials/fresnel/fresnel';
import { gem } from '../../materials/gem/gem';
import { named, only, PLAIN, worldPasses } from '../../materials/surface/surface';
import { t } from '../../src/language/t';
import { alphaNoteUnder, noteUnder } from '../../src/level/extras';
import type { Loader } from '../../src/level/loader';
import type { Moment, Stage } from '../../src/level/stage';
import { Unpainted } from '../../materials/surface/things';
import { BANDS, MEDIA, type Medium } from '../../src/optics/dispersion';
import type { Vec3 } from '../../src/optics/vec3';
import { abilitiesOf } from '../../src/render/abilities';
import type { Frame } from '../../src/render/frame';
import { joinedNotes } from '../../src/render/notes/notes';
import { levelRectangle, through } from '../../src/render/sightlines';
import { product } from '../../src/optics/mat4';
import { sees } from '../../src/render/view';
import type { Thing, World } from '../../src/render/world';
import { isActive } from '../../src/state/options';
import { BENCH_BOUNDS, benchNotes } from './bench';
import { DOME, MAP_CENTRE, MUSEUM, SPOT, WALL_RADIUS } from './layout';
import { options, type DiamondSettings } from './options';
import { modelSubject, subjects } from './subjects';
import { grabStone, turnOf } from './turning';

const MAP_SIZE = 512;
const CLOTH: Vec3 = [0.07, 0.07, 0.08];
const BUILDING = ['dome', 'chandelier', 'bays'];
const SCENERY_LABELS = {
  floor: t('floor'),
  dome: t('dome'),
  chandelier: t('chandelier'),
  bays: t('wall'),
  pedestal: t('pedestal'),
  'optical bench': t('optical bench'),
};
const SUBJECT_LABELS = { brilliant: t('brilliant'), sphere: t('sphere'), prism: t('prism') };

const OPENING = [-DOME.oculus, DOME.oculus];
const OCULUS = through(
  levelRectangle(OPENING, OPENING, DOME.foot + DOME.squash * Math.sqrt(DOME.radius ** 2 - DOME.oculus ** 2)),
);
const isIndoors = ([x, y, z]: Vec3): boolean => Math.hypot(x, z) < WALL_RADIUS - 0.6 && y > 0.3 && y < 5;

function mediumOf({ medium, ior, dispersion, dispersionScale }: DiamondSettings): Medium {
  // A made-up medium disperses in proportion to how much it bends, as diamond does.
  const real =
    medium === 'custom'
      ? { ior, cauchyB: (MEDIA.diamond.cauchyB * (ior - 1)) / (MEDIA.diamond.ior - 1) }
      : MEDIA[medium];
  return { ...real, cauchyB: real.cauchyB * (dispersion === 'off' ? 1 : dispersionScale) };
}

const lookupOf = (settings: DiamondSettings): DiamondSettings['lookup'] =>
  isActive(options.lookup, settings) ? settings.lookup : 'fragment';

/** The room as the gem sees it. */
function mapsOf(
  world: World,
  subject: Thing,
  frame: Frame,
): { cube: EnvironmentMap; withRoomDistances(): EnvironmentMap } {
  const room = only(world, (thing) => thing !== subject);
  const cube = cubeMap(
    frame,
    {
      id: 'cube-map',
      name: t('Cube map'),
      role: 'environment',
      size: MAP_SIZE,
      centre: MAP_CENTRE,
      inputs: room.things.length,
    },
    (renderView) =>
      worldPasses(
        { id: 'draw-the-room', name: t('Draw the room') },
        t('Draws the room from the middle of the gem, with a 90° field of view.'),
        renderView,
        room,
      ),
  );
  return { cube, withRoomDistances: () => withDistances(frame, cube, room) };
}

export async function loadStage(loader: Loader): Promise<Stage<DiamondSettings>> {
  const [rotunda, ornament] = await Promise.all([
    loader.scenery({ model, paint, light, sun }, SCENERY_LABELS),
    loader.paint(ornamentPaint),
  ]);
  const gems = subjects();
  // It has the floor's own triangles, and so its baked light.
  const floor = named(rotunda, 'floor');
  const cloth = {
    ...new Unpainted(loader).plain('cloth', {
      ...floor.mesh,
      tint: floor.mesh.tint.map((_, i) => CLOTH[i % 3]),
      finish: new Float32Array(floor.mesh.finish.length),
    }),
    label: t('cloth'),
  };
  const canAddLight = abilitiesOf(loader.scene).halfFloatTargets;
  let traceCaustics: ReturnType<typeof tracedCaustics> | undefined;
  const subjectOf = ({ settings, time, imports }: Moment<DiamondSettings>): ReturnType<typeof modelSubject> => {
    const own = gems[settings.subject];
    if (settings.subject === 'brilliant' && imports?.model) return modelSubject(imports.model, time);
    return { ...own, shape: { mesh: own.meshes[lookupOf(settings)], paint: ornament } };
  };

  return {
    terrain: {
      colliders: rotunda.colliders,
      bounds: { min: [-WALL_RADIUS, 0, -WALL_RADIUS], max: [WALL_RADIUS, 6.2, WALL_RADIUS] },
    },

    grab: (origin, direction, { settings }) => grabStone(origin, direction, settings),

    fetchFor({ caustics, renderer }) {
      if (!caustics || renderer !== 'traced' || traceCaustics) return undefined;
      return import('../../materials/caustics/traced-caustics').then(({ tracedCaustics: make }) => {
        traceCaustics ??= make(loader.scene, loader.owner);
      });
    },

    world(moment, frame) {
      const { settings, time, imports } = moment;
      const { shape, placement, facets } = subjectOf(moment);
      // A user's panorama takes the place of the building.
      const room = rotunda.things.filter(({ name, group = name }) => !imports?.panorama || !BUILDING.includes(group));
      const optics = {
        kind: 'glass',
        medium: mediumOf(settings),
        bands: BANDS.spectral,
        transmittance: settings.transmittance,
        facets,
      } as const;
      return {
        things: [
          {
            name: settings.subject,
            label: SUBJECT_LABELS[settings.subject],
            ...shape,
            placement: product(turnOf(settings), placement(time)),
            optics,
            shadowless: true,
          },
          ...room.map((thing) => (settings.cloth && thing === floor ? cloth : thing)),
        ],
        lighting: MUSEUM,
        skyline: !imports?.panorama && isIndoors(frame.view.eye) ? OCULUS : undefined,
        lightmap: rotunda.lightmap,
        notes: sees(frame.view, BENCH_BOUNDS) ? benchNotes(settings, time) : undefined,
      };
    },

    complete(world, moment, frame) {
      const { settings, time } = moment;
      if (!settings.caustics || !canAddLight) return world;
      const subject = named(world, settings.subject);
      const notes = moment.withoutAids ? world.notes : joinedNotes([world.notes, beamNotes(SPOT)]);
      if (settings.renderer === 'traced' && traceCaustics) {
        const { uniforms, passes } = traceCaustics(frame, SPOT, subject, world, [settings, time]);
        return { ...world, notes, caustics: uniforms, preparation: passes };
      }
      const room = mapsOf(world, subject, frame).withRoomDistances();
      const { uniforms, passes } = gemCaustics(
        frame,
        SPOT,
        subject,
        subjectOf(moment).hull,
        room,
        BANDS[settings.dispersion],
      );
      return { ...world, notes, caustics: uniforms, preparation: [...room.passes, ...passes] };
    },

    passes(world, moment, frame) {
      const { settings } = moment;
      const subject = named(world, settings.subject);
      const { cube, withRoomDistances } = mapsOf(world, subject, frame);
      const map = {
        cube: () => cube,
        sphere: () => sphereMap(frame, cube, frame.view.eye),
        distance: withRoomDistances,
      }[settings.mapping]();
      const plain = world.caustics ? receiver(world.caustics) : PLAIN;
      const material = gem(subject, subjectOf(moment).hull, map, BANDS[settings.dispersion], {
        ...settings,
        lookup: lookupOf(settings),
      });
      const renderView = { target: frame.output, view: frame.view };
      return [
        // The caustics may have had the maps drawn already.
        ...map.passes.filter((pass) => !world.preparation?.some(({ id }) => id === pass.id)),
        ...worldPasses(
          { id: 'draw-the-world', name: t('Draw the world') },
          t('Draws the gem with its lookups, and the room around it.'),
          renderView,
          world,
          (thing) => (thing === subject ? material : plain),
        ),
      ];
    },

    fileNames: ({ subject }, { model }) => ({ subject: subject === 'brilliant' ? model?.name : undefined }),

    extras: (settings, _targets, { model }) => [
      fresnelPlot(settings, mediumOf(settings).ior),
      ...noteUnder('caustics', !canAddLight, t('This GPU has no float targets, so it cannot add up the rays.')),
      ...alphaNoteUnder('subject', settings.subject === 'brilliant' ? model : undefined),
      ...noteUnder(
        'refraction',
        model && settings.subject === 'brilliant' && ['double', 'bounces'].includes(settings.refraction),
        t(
          'This needs a convex solid, so inside your model rays meet a hull around it. The ray tracer meets its real faces.',
        ),
      ),
    ],
  };
}
