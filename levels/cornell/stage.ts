import light from '../../assets/generated/laboratory-light.webp';
import paint from '../../assets/generated/laboratory-paint.webp';
import sun from '../../assets/generated/laboratory-sun.webp';
import model from '../../assets/generated/laboratory.glb';
import { cubeMap } from '../../materials/environment/maps';
import boxFragment from '../../materials/global/box.frag.glsl';
import { pathPasses, roomInputs } from '../../materials/global/global';
import { RadiositySolver } from '../../materials/global/radiosity-solver';
import { pointOn } from '../../materials/global/room';
import truthGlsl from '../../materials/global/truth.glsl';
import { only, PLAIN, worldPasses, type Material } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import { phantom } from '../../materials/volume/phantom';
import { volumePass } from '../../materials/volume/volume';
import { t, tIn } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import type { Moment, Stage } from '../../src/level/stage';
import { transformBounds } from '../../src/optics/bounds';
import { BANDS } from '../../src/optics/dispersion';
import { product, rotationY, scaling, translation } from '../../src/optics/mat4';
import { add } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Pass, Uniforms } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import { gridTexture } from '../../src/render/textures';
import { scissorOf, sees } from '../../src/render/view';
import type { Thing } from '../../src/render/world';
import { moved, polygon } from '../../src/shapes/patch';
import { sphere } from '../../src/shapes/solids';
import { BOX, LAB, LAB_LIGHT, ROOM, SCANNER, VOLUME } from './layout';
import { options, type CornellSettings } from './options';
import { flightsOf, forwardNotes, whittedNotes } from './rays';

const VOXELS = 48;
const STEPS = { raster: 72, traced: 288 };
const WALL_LABELS: Record<string, string> = {
  'box floor': t('box floor'),
  ceiling: t('ceiling'),
  'back wall': t('back wall'),
  'red wall': t('red wall'),
  'green wall': t('green wall'),
  block: t('block'),
  lamp: t('lamp'),
};
const SCENERY_LABELS = {
  floor: t('floor'),
  walls: t('walls'),
  'box shell': tIn('Cornell', 'box'),
  'west furniture': t('west furniture'),
  'east furniture': t('east furniture'),
  scanner: t('scanner'),
};

/** The box's walls and balls. Each one's part is its number in room.glsl. */
function boxThings(make: Unpainted): Thing[] {
  const walls = ROOM.walls.map((wall, i) => ({
    ...make.own(
      ROOM.walls.findIndex(({ name }) => name === wall.name) < i ? `${wall.name}, side ${i}` : wall.name,
      polygon([pointOn(wall, 0, 0), pointOn(wall, 1, 0), pointOn(wall, 1, 1), pointOn(wall, 0, 1)]),
      i,
    ),
    group: wall.name,
    label: WALL_LABELS[wall.name],
  }));
  const balls = ROOM.balls.map(({ centre, radius, ior }, i): Thing => ({
    ...make.own(ior ? 'glass ball' : 'mirror ball', moved(sphere(radius, 64), centre), ROOM.walls.length + i),
    label: ior ? t('glass ball') : t('mirror ball'),
    optics: ior
      ? { kind: 'glass', medium: { ior, cauchyB: 0 }, bands: BANDS.off, transmittance: 1 }
      : { kind: 'mirror', reflectivity: 1 },
  }));
  return [...walls, ...balls];
}

/** The part of the picture that shows the inside of the box. */
function boxScissor({ steadyView: view }: Frame): ReturnType<typeof scissorOf> {
  const x = BOX[0] / 2 + 0.05;
  const y = BOX[1] + 0.05;
  return view.eye[2] > -0.5 ? view.window : scissorOf(view, [[-x, -0.05, 0], [x, -0.05, 0], [x, y, 0], [-x, y, 0]]); // prettier-ignore
}

export async function loadStage(loader: Loader): Promise<Stage<CornellSettings>> {
  const lab = await loader.scenery({ model, paint, light, sun }, SCENERY_LABELS);
  // The scenery's own box is only a stand-in, whose glow was baked onto the laboratory.
  const scenery = lab.things.filter(({ name }) => name !== 'inside');
  const inside = boxThings(new Unpainted(loader));
  const room = roomInputs(ROOM);
  const solver = loader.owner.own(new RadiositySolver(loader.scene, ROOM, options.iterations.max));
  const volumeData = loader.owner.own(gridTexture(loader.scene, phantom(VOXELS), VOXELS));

  function diagrams(_world: unknown, { settings, time }: Moment<CornellSettings>, frame: Frame): Pass[] {
    const placement = product(
      SCANNER.placement,
      translation(VOLUME.at),
      rotationY(0.35 * time),
      scaling(VOLUME.metres),
      translation([-0.5, -0.5, -0.5]),
    );
    if (!sees(frame.view, transformBounds(placement, { min: [0, 0, 0], max: [1, 1, 1] }))) return [];
    const traced = settings.renderer === 'traced';
    return [
      volumePass(
        frame,
        volumeData,
        placement,
        traced ? { ...settings, volume: 'raycast' } : settings,
        traced ? STEPS.traced : STEPS.raster,
      ),
    ];
  }

  /** How the box is lit just now, and the passes that this needs first. */
  function illumination(
    settings: CornellSettings,
    frame: Frame,
    outside: Target,
  ): { kind: string; uniforms: Uniforms; passes: Pass[] } {
    const scissor = boxScissor(frame);
    if (settings.illumination === 'path' && scissor) {
      const { passes, mean } = pathPasses(frame, ROOM, settings.rayDepth, outside, scissor);
      return { kind: 'path', uniforms: { traced: mean }, passes };
    }
    if (settings.illumination === 'radiosity') {
      const { progress, textures } = solver.solution(Number(settings.patches));
      if (textures)
        return {
          kind: 'radiosity',
          uniforms: {
            patches: textures[Math.min(settings.iterations, textures.length - 1)],
            rayDepth: options.rayDepth.max,
          },
          passes: [],
        };
      frame.progress = { label: t('Finding form factors'), fraction: progress };
    }
    return {
      kind: settings.illumination === 'forward' ? 'forward' : settings.illumination === 'direct' ? 'direct' : 'whitted',
      uniforms: {},
      passes: [],
    };
  }

  return {
    terrain: {
      colliders: lab.colliders,
      bounds: { min: add(LAB.min, [0.35, 0, 0.35]), max: add(LAB.max, [-0.35, 0, -0.35]) },
    },
    diagrams,
    fetchFor: (settings) => (settings.illumination === 'forward' ? flightsOf(settings.rayDepth).waiting : undefined),

    world({ settings: { illumination: kind, rayDepth, renderer }, withoutAids }, frame) {
      const notes =
        kind === 'forward'
          ? forwardNotes(rayDepth, frame.view.eye, withoutAids)
          : kind === 'whitted' && !withoutAids
            ? whittedNotes(rayDepth)
            : undefined;
      return {
        things: [...inside, ...scenery],
        lighting: LAB_LIGHT,
        lightmap: lab.lightmap,
        ownSurface: { glsl: truthGlsl, ...room },
        notes: renderer === 'traced' ? undefined : notes,
      };
    },

    passes(world, moment, frame) {
      const { settings } = moment;
      const outside = cubeMap(
        frame,
        { id: 'the-laboratory', name: t('The laboratory'), size: 256, centre: [0, 1.5, -0.1], inputs: [] },
        (renderView) =>
          worldPasses(
            { id: 'draw-the-laboratory', name: t('Draw the laboratory') },
            t('Draws what a ray sees when it leaves the box.'),
            renderView,
            only(world, (thing) => !inside.includes(thing)),
          ),
      );
      const { kind, uniforms, passes } = illumination(settings, frame, outside.target);
      const defines = {
        ...room.defines,
        [`ILLUMINATION_${kind.toUpperCase()}`]: true,
        INTERPOLATE: settings.interpolate,
      };
      const material: Material = {
        shader: { ...PLAIN.shader, fragment: boxFragment, defines },
        uniforms: { outside: outside.target, rayDepth: settings.rayDepth, ...uniforms },
      };
      const renderView = { target: frame.output, view: frame.view };
      const picture = worldPasses(
        { id: 'draw-the-world', name: t('Draw the world') },
        t('Draws the laboratory, and the box under the chosen illumination.'),
        renderView,
        world,
        (thing) => (inside.includes(thing) ? material : PLAIN),
      );
      return [...outside.passes, ...passes, ...picture, ...diagrams(world, moment, frame)];
    },
  };
}
