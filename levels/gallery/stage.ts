import figuresModel from '../../assets/generated/figures.glb';
import light from '../../assets/generated/gallery-light.webp';
import paint from '../../assets/generated/gallery-paint.webp';
import sun from '../../assets/generated/gallery-sun.webp';
import model from '../../assets/generated/gallery.glb';
import { CHANNEL_NAMES, channelsPass } from '../../materials/colour/colour';
import { lobePass } from '../../materials/phong/lobe';
import { perVertex, phongMap } from '../../materials/phong/shading';
import { assembleWorld } from '../../materials/surface/assemble';
import { named, only, ownOrPlain, PLAIN, thingsPass, worldPasses } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import { alphaNoteUnder, noteUnder } from '../../src/level/extras';
import type { Loader } from '../../src/level/loader';
import type { Moment, Stage } from '../../src/level/stage';
import { product, scaling, translation } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { add, distance } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { perspectiveView } from '../../src/render/view';
import type { World } from '../../src/render/world';
import * as exhibits from './exhibits';
import exhibitsGlsl from './exhibits.glsl';
import { HALL, NIGHT, SCREEN_SIZE, SCREENS, STATIONS } from './layout';
import type { GallerySettings } from './options';

/** The screens show the room from here. */
const ROOM_VIEW = perspectiveView([1.2, 1.8, -2.6], [0.7, 1.7, 6], radians(46), SCREEN_SIZE[0] / SCREEN_SIZE[1]);
/** From farther off than this, their picture is of the scenery alone, and drawn once. */
const LIVE_METRES = 12;

function diagrams(world: World, { settings, time }: Moment<GallerySettings>, frame: Frame): Pass[] {
  const { terms, colour } = STATIONS;
  const room = frame.target('The room', { width: 384, height: 256, depth: 'buffer' });
  const near = distance(frame.view.eye, colour.point([0, 2, 0])) < LIVE_METRES;
  const seen = only(world, (thing) => near || thing.paint === named(world, 'floor').paint);
  const picture = frame.unlessHeld(room, near && [settings, time], () =>
    worldPasses(
      'Photograph the room',
      'Draws the picture whose channels the screens show.',
      { target: room, view: ROOM_VIEW },
      seen,
      ownOrPlain(world),
    ),
  );
  const screens = SCREENS.map((at) =>
    product(colour.placement, translation(at), scaling([SCREEN_SIZE[0] / 2, SCREEN_SIZE[1] / 2, 1])),
  );
  const { at, size, light: lobeLight } = exhibits.LOBE;
  const lobe = lobePass(
    frame,
    product(terms.placement, translation(at), scaling(size)),
    [settings.ambient, settings.diffuse, settings.specular, settings.shininess],
    lobeLight,
  );
  return [...picture, channelsPass(frame, settings.colourModel, room, screens), lobe];
}

export async function loadStage(loader: Loader): Promise<Stage<GallerySettings>> {
  const [hall, figures] = await Promise.all([loader.scenery({ model, paint, light, sun }), loader.model(figuresModel)]);
  const make = new Unpainted(loader);
  const { sculpture, sources, terms, pane, wax, row, colourBeads } = exhibits;
  const all = [sculpture, sources, terms, pane, wax, row, colourBeads].map((exhibit) => exhibit(make, figures));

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
      const { shading, transparency } = moment.settings;
      const figure = named(world, 'sculpture');
      const glass = named(world, 'pane');
      const map =
        shading === 'phongMap'
          ? phongMap(frame, exhibits.SCULPTURE_CENTRE, exhibits.sculptureLight(moment.time))
          : undefined;
      const material =
        map?.material ?? (shading === 'phong' ? ownOrPlain(world)(figure) : perVertex(shading === 'flat'));
      const renderView = { target: frame.output, view: frame.view };
      const opaque = worldPasses(
        'Draw the gallery',
        'Draws everything opaque.',
        renderView,
        only(world, (thing) => thing !== glass),
        (thing) => (thing === figure ? material : ownOrPlain(world)(thing)),
      );
      const blended = thingsPass(
        'Blend the pane',
        'Mixes the pane with what is already there, so it must come last.',
        renderView,
        only(world, (thing) => thing === glass),
        () => ({ ...PLAIN, uniforms: { opacity: 1 - transparency } }),
      );
      return [
        ...(map?.passes ?? []),
        ...opaque,
        ...diagrams(world, moment, frame),
        { ...blended, blend: 'over', depth: 'testOnly' },
      ];
    },

    diagrams,
    extras: (_settings, _targets, { model }) => [
      ...noteUnder('tessellation', model, 'Your model keeps its own triangles.'),
      ...alphaNoteUnder('tessellation', model),
    ],
  };
}
