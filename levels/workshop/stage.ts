import light from '../../assets/generated/workshop-light.webp';
import paint from '../../assets/generated/workshop-paint.webp';
import sun from '../../assets/generated/workshop-sun.webp';
import model from '../../assets/generated/workshop.glb';
import { edgesPass } from '../../materials/pipeline/edges';
import { assembleWorld } from '../../materials/surface/assemble';
import { only, ownOrPlain, worldPasses } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import { alphaNoteUnder, noteUnder } from '../../src/level/extras';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { abilitiesOf } from '../../src/render/abilities';
import { bricks } from './bricks';
import { cycle } from './cycle';
import type { Drawing } from './exhibit';
import exhibitsGlsl from './exhibits.glsl';
import { AFTERNOON, CORRIDOR, SHED, YARD_END } from './layout';
import type { WorkshopSettings } from './options';
import { lattice } from './lattice';
import { rig } from './rig';
import { scanline } from './scanline';
import { solids } from './solids';
import { statue } from './statue';
import { chessboards, wrapping } from './textures';

const STANDS = ['bricks', 'statue', 'door', 'wrap', 'pattern', 'rig', 'cycle', 'scanline', 'lattice'];
const WITH_EDGES = ['bricks', 'statue', 'chessboard', 'wrapped board', 'die', 'land'];
const SCENERY_LABELS = {
  ...Object.fromEntries(STANDS.map((name) => [`${name} stand`, t('stand')])),
  rods: t('stand'),
  floor: t('floor'),
  'back wall': t('back wall'),
  'east wall': t('east wall'),
  'west wall': t('west wall'),
  roof: t('roof'),
  furniture: t('furniture'),
  yard: t('yard'),
  'yard things': t('yard'),
  'flower beds': t('flower beds'),
  country: t('landscape'),
};

export async function loadStage(loader: Loader): Promise<Stage<WorkshopSettings>> {
  const make = new Unpainted(loader);
  const [shed, ...fetched] = await Promise.all([
    loader.scenery({ model, paint, light, sun }, SCENERY_LABELS),
    statue(loader, make),
    chessboards(loader, make),
    wrapping(loader),
  ]);
  const withoutRods = { ...shed, things: shed.things.filter(({ name, group = name }) => group !== 'rods') };
  const exhibits = [
    bricks(loader, make),
    ...fetched,
    solids(loader, make),
    rig(make),
    cycle(make),
    scanline(make),
    lattice(make),
  ];
  const diagrams: Stage<WorkshopSettings>['passes'] = (world, moment, frame) => {
    const { edges, surface } = moment.settings;
    const meshes = world.things.filter(
      ({ name }) => (edges && WITH_EDGES.includes(name)) || (surface === 'mesh' && name === 'statue'),
    );
    return [
      ...exhibits.flatMap((exhibit) => exhibit.diagrams?.(moment, frame, world) ?? []),
      ...(meshes.length ? [edgesPass(frame, meshes)] : []),
    ];
  };

  return {
    terrain: {
      colliders: shed.colliders,
      bounds: { min: [SHED.min[0] - CORRIDOR.length + 0.4, 0, SHED.min[2]], max: [SHED.max[0], 7, YARD_END] },
    },
    fetchFor: (settings) => exhibits.map((exhibit) => exhibit.fetchFor?.(settings)).find(Boolean),
    world: (moment, frame) =>
      assembleWorld(
        moment.settings.oneTriangle ? withoutRods : shed,
        AFTERNOON,
        exhibitsGlsl,
        exhibits.map((exhibit) => exhibit.world(moment, frame)),
      ),
    diagrams,
    fileNames: ({ filtering }) => ({
      filtering:
        filtering === 'anisotropic' && !abilitiesOf(loader.scene).anisotropy
          ? t('Mipmap, as this GPU lacks anisotropic')
          : undefined,
    }),
    extras: (_settings, _targets, { model }) => [
      ...noteUnder(
        'detail',
        model,
        t('A coarse model and its normal map are baked beforehand, so yours is drawn as it is.'),
      ),
      ...noteUnder('surface', model, t('Your model stays stone.')),
      ...alphaNoteUnder('detail', model),
    ],

    passes(world, moment, frame) {
      const drawings = exhibits.map((exhibit): Drawing => exhibit.draw?.(moment, frame, world) ?? {});
      const materials: NonNullable<Drawing['materials']> = Object.assign(
        {},
        ...drawings.map((drawing) => drawing.materials),
      );
      const usual = only(world, ({ name }) => materials[name] !== null);
      const renderView = { target: frame.output, view: frame.view };
      return [
        ...drawings.flatMap(({ before = [] }) => before),
        ...worldPasses(
          { id: 'draw-the-workshop', name: t('Draw the workshop') },
          t('Draws each thing with its own shader.'),
          renderView,
          usual,
          (thing) => materials[thing.name] ?? ownOrPlain(world)(thing),
        ),
        ...drawings.flatMap(({ after = [] }) => after),
        ...diagrams(world, moment, frame),
      ];
    },
  };
}
