import figuresModel from '../../assets/generated/figures.glb';
import light from '../../assets/generated/gallery-light.webp';
import paint from '../../assets/generated/gallery-paint.webp';
import sun from '../../assets/generated/gallery-sun.webp';
import model from '../../assets/generated/gallery.glb';
import { CHANNEL_NAMES, channelsPass } from '../../materials/colour/colour';
import { lobePass } from '../../materials/phong/lobe';
import { perVertex, phongMap } from '../../materials/phong/shading';
import { edgesPass } from '../../materials/pipeline/edges';
import { assembleWorld } from '../../materials/surface/assemble';
import { named, only, ownOrPlain, PLAIN, thingsPass, worldPasses } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import { t, tIn } from '../../src/language/t';
import { alphaNoteUnder, noteUnder } from '../../src/level/extras';
import type { Loader } from '../../src/level/loader';
import type { Moment, Stage } from '../../src/level/stage';
import { transformBounds, type Bounds } from '../../src/optics/bounds';
import { inverse, product, scaling, transformPoint, translation } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { add } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { idOf } from '../../src/render/named';
import type { Pass } from '../../src/render/pass';
import { perspectiveView, sees } from '../../src/render/view';
import type { Thing, World } from '../../src/render/world';
import * as exhibits from './exhibits';
import exhibitsGlsl from './exhibits.glsl';
import { HALL, LOBE, NIGHT, SCREEN_SIZE, SCREENS, SCULPTURE_CENTRE, STATIONS } from './layout';
import type { GallerySettings } from './options';

/** The screens show the still life and its three coloured lights. Nothing there moves with time. */
const ROOM_VIEW = perspectiveView(
  STATIONS.sources.point([0.7, 1.9, 3.9]),
  STATIONS.sources.point([0, 1.45, 0]),
  radians(40),
  SCREEN_SIZE[0] / SCREEN_SIZE[1],
);

const SCREEN_PLACEMENTS = SCREENS.map((at) =>
  product(STATIONS.colour.placement, translation(at), scaling([SCREEN_SIZE[0] / 2, SCREEN_SIZE[1] / 2, 1])),
);

function screenPasses(world: World, settings: GallerySettings, frame: Frame): Pass[] {
  const square: Bounds = { min: [-1, -1, 0], max: [1, 1, 0] };
  if (!SCREEN_PLACEMENTS.some((placement) => sees(frame.view, transformBounds(placement, square)))) return [];
  const room = frame.target({ id: 'the-room', name: t('The room') }, { width: 384, height: 256, depth: 'buffer' });
  const picture = frame.unlessHeld(room, settings, () =>
    worldPasses(
      { id: 'photograph-the-room', name: t('Photograph the room') },
      t('Draws the picture whose channels the screens show.'),
      { target: room, view: ROOM_VIEW },
      world,
      ownOrPlain(world),
    ),
  );
  return [...picture, channelsPass(frame, settings.colourModel, room, SCREEN_PLACEMENTS)];
}

function diagrams(world: World, { settings }: Moment<GallerySettings>, frame: Frame): Pass[] {
  const { at, size } = LOBE;
  const lobe = lobePass(
    frame,
    product(STATIONS.terms.placement, translation(at), scaling(size)),
    [settings.ambient, settings.diffuse, settings.specular, settings.shininess],
    exhibits.lobeLight(settings.lightAngle),
  );
  return [
    ...screenPasses(world, settings, frame),
    lobe,
    ...(settings.edges ? [edgesPass(frame, [named(world, 'sculpture')])] : []),
  ];
}

const STANDS = ['shading', 'sources', 'terms', 'pane', 'wax', 'row', 'colour'];
const SCENERY_LABELS = {
  floor: t('floor'),
  'right wall': t('right wall'),
  'left wall': t('left wall'),
  'end walls': t('end walls'),
  roof: t('roof'),
  sculpture: t('sculpture'),
  picture: t('picture'),
  ...Object.fromEntries(STANDS.map((name) => [`${name} stand`, tIn('plinth', 'stand')])),
};
const PANE_PASS_NAMES: Record<string, string> = {
  pane: t('Blend the pane'),
  'second pane': t('Blend the second pane'),
};

export async function loadStage(loader: Loader): Promise<Stage<GallerySettings>> {
  const [hall, figures] = await Promise.all([
    loader.scenery({ model, paint, light, sun }, SCENERY_LABELS),
    loader.model(figuresModel),
  ]);
  const make = new Unpainted(loader);
  const { sculpture, sources, terms, panes, wax, row, colourBeads } = exhibits;
  const all = [sculpture, sources, terms, panes, wax, row, colourBeads].map((exhibit) => exhibit(make, figures));

  return {
    terrain: {
      colliders: hall.colliders,
      bounds: { min: add(HALL.min, [0.35, 0, 0.35]), max: add(HALL.max, [-0.35, 0, -0.35]) },
    },
    handles: [1, 2, 3].map((n) => ({ options: [`light${n}X`, `light${n}Y`, `light${n}Z`], radius: 0.15 })),

    world({ settings, time, imports }, frame) {
      const labels = SCREENS.map((at, i) => ({
        text: CHANNEL_NAMES[settings.colourModel][i],
        at: STATIONS.colour.point(add(at, [0, 0.88, 0.1])),
        colour: [1.3, 1.3, 1.3] as typeof at,
        height: 0.3,
        right: STATIONS.colour.right,
      }));
      return assembleWorld(hall, NIGHT, exhibitsGlsl, [
        ...all.map((exhibit) => exhibit(settings, time, frame.view.eye, imports?.model)),
        { things: [], notes: { lines: [], labels } },
      ]);
    },

    passes(world, moment, frame) {
      const { shading, transparency, paneOrder } = moment.settings;
      const figure = named(world, 'sculpture');
      const beyond = (thing: Thing): number => Math.abs(transformPoint(inverse(thing.placement), frame.view.eye)[2]);
      const glass = Object.keys(exhibits.PANES).map((name) => named(world, name));
      glass.sort((a, b) => (paneOrder === 'backToFront' ? beyond(b) - beyond(a) : beyond(a) - beyond(b)));
      const map =
        shading === 'phongMap' ? phongMap(frame, SCULPTURE_CENTRE, exhibits.sculptureLight(moment.time)) : undefined;
      const material =
        map?.material ?? (shading === 'phong' ? ownOrPlain(world)(figure) : perVertex(shading === 'flat'));
      const renderView = { target: frame.output, view: frame.view };
      const opaque = worldPasses(
        { id: 'draw-the-gallery', name: t('Draw the gallery') },
        t('Draws everything opaque.'),
        renderView,
        only(world, (thing) => !glass.includes(thing)),
        (thing) => (thing === figure ? material : ownOrPlain(world)(thing)),
      );
      const blended = glass.map((pane): Pass => ({
        ...thingsPass(
          { id: `blend-the-${idOf(pane)}`, name: PANE_PASS_NAMES[pane.name] },
          t('Mixes the pane with what is already there, and writes its depth.'),
          renderView,
          only(world, (thing) => thing === pane),
          () => ({ ...PLAIN, uniforms: { opacity: 1 - transparency } }),
        ),
        blend: 'over',
      }));
      return [...(map?.passes ?? []), ...opaque, ...diagrams(world, moment, frame), ...blended];
    },

    diagrams,
    extras: (_settings, _targets, { model }) => [
      ...noteUnder('tessellation', model, t('Your model keeps its own triangles.')),
      ...noteUnder('normals', model, t('Only the sculpture’s normals can be shown.')),
      ...alphaNoteUnder('tessellation', model),
    ],
  };
}
