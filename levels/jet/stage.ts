import light from '../../assets/generated/airfield-light.webp';
import paint from '../../assets/generated/airfield-paint.webp';
import sun from '../../assets/generated/airfield-sun.webp';
import model from '../../assets/generated/airfield.glb';
import jetGloss from '../../assets/generated/jet-gloss.webp';
import jetPaint from '../../assets/generated/jet-paint.webp';
import jetModel from '../../assets/generated/jet.glb';
import type { Field } from '../../materials/shadow/field';
import { projectedShadowPasses } from '../../materials/shadow/projected-shadow';
import { shadowMapPasses } from '../../materials/shadow/shadow-map';
import { SHADOW_TEXTURE, shadowTexturePasses } from '../../materials/shadow/shadow-texture';
import { shadowVolumePasses } from '../../materials/shadow/shadow-volume';
import { named, worldPasses } from '../../materials/surface/surface';
import { t } from '../../src/language/t';
import { noteUnder } from '../../src/level/extras';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { contains, type Bounds } from '../../src/optics/bounds';
import { product, scaling, transformPoint, translation } from '../../src/optics/mat4';
import { type Vec3 } from '../../src/optics/vec3';
import { levelRectangle, past } from '../../src/render/sightlines';
import { withSightlines, type Thing, type World } from '../../src/render/world';
import { attitudeOf, placementOf } from './flight';
import { exhaust, glare, parallelRays } from './glows';
import { airfieldLighting, DESERT_LEVEL, MESA } from './layout';
import { groundOf, planeOf, similarTriangles } from './nose';
import { lightHasSize, type JetSettings } from './options';
import { pilot } from './pilot';

const CACHED_SIZE = 512;
const SOFT = { size: 1024, samples: 24 };
/** The ball's width, where the light's own size does not matter. */
const BALL_METRES = 2.2;
const MODEL_METRES = 10;
const BACKDROP = ['desert', 'cliffs'];
const PROPS = ['light ball', 'flames'];
const SCENERY_LABELS = {
  ground: t('ground'),
  cliffs: t('cliffs'),
  desert: t('desert'),
  hangar: t('hangar'),
  'control tower': t('control tower'),
  lookout: t('lookout'),
  equipment: t('equipment'),
  'rocks and cacti': t('rocks and cacti'),
  'light ball': t('light ball'),
  flames: t('flames'),
};

const AIRSPACE: Bounds = { min: [MESA.x[0] - 40, -12, MESA.z[0] - 30], max: [MESA.x[1] + 60, 90, MESA.z[1] + 40] };
const OVER_DESERT = past(levelRectangle([-2200, 2200], [-2200, 2200], DESERT_LEVEL));

export async function loadStage(loader: Loader): Promise<Stage<JetSettings>> {
  const [airfield, jet, livery] = await Promise.all([
    loader.scenery({ model, paint, light, sun }, SCENERY_LABELS),
    loader.model(jetModel),
    loader.paint(jetPaint, jetGloss),
  ]);
  const fixed = airfield.things.filter(({ name }) => !PROPS.includes(name));

  const terrain = { colliders: airfield.colliders, bounds: AIRSPACE };

  return {
    terrain,
    ground: groundOf,
    handles: [{ options: ['lightX', 'lightY', 'lightZ'], radius: BALL_METRES }],
    vehicle: pilot(terrain),

    world({ settings, time, imports, withoutAids }, frame) {
      const ball: Vec3 = [settings.lightX, settings.lightY, settings.lightZ];
      const soft = lightHasSize(settings);
      const ballMetres = soft ? Math.max(settings.lightSize, 1) : BALL_METRES;
      const { eye } = frame.view;
      const flying = placementOf(attitudeOf(settings, time));
      const onGround = (thing: Thing): Thing => ({
        ...thing,
        placement: thing.name === 'desert' ? thing.placement : groundOf(settings),
        // The lookout is taller than the lamp. Its shadow falls off the mesa, but its anti-shadow would hide the jet's.
        shadowless: [...BACKDROP, 'ground', settings.light === 'point' && 'lookout'].includes(thing.name),
      });
      const lamp: Thing = {
        ...named(airfield, 'light ball'),
        placement: product(translation(ball), scaling(ballMetres)),
        shadowless: true,
      };
      const shine = [
        ...glare(ball, ballMetres / 2, eye),
        ...(settings.light === 'directional' ? parallelRays(ball, eye) : []),
      ];
      const world: World = {
        things: [
          {
            name: 'jet',
            label: t('jet'),
            placement: flying,
            ...(imports?.model?.shape(MODEL_METRES, time) ?? { mesh: jet.meshes.jet, paint: livery }),
          },
          ...(imports?.model ? [] : [{ ...named(airfield, 'flames'), placement: flying, shadowless: true }]),
          ...(withoutAids ? [] : [lamp]),
          ...fixed.map(onGround),
        ],
        lighting: airfieldLighting(settings.light, ball, soft ? settings.lightSize : 0),
        lightmap: airfield.lightmap,
        notes:
          settings.showTriangles && !withoutAids
            ? similarTriangles(settings, time, eye)
            : {
                lines: [...(imports?.model ? [] : exhaust(flying, time)), ...(withoutAids ? [] : shine)],
                labels: [],
              },
      };
      if (!contains(AIRSPACE, eye)) return world;
      const pastMesa = past(
        levelRectangle(MESA.x, MESA.z, 0).map((corner) => transformPoint(groundOf(settings), corner)),
      );
      return withSightlines(world, OVER_DESERT, { desert: pastMesa, cliffs: pastMesa });
    },

    passes(world, { settings }, frame) {
      const field: Field = {
        world,
        ground: named(world, 'ground'),
        plane: planeOf(settings),
        backdrop: BACKDROP.map((name) => named(world, name)),
        casters: world.things.filter((thing) => !thing.shadowless),
      };
      const renderView = { target: frame.output, view: frame.view };
      return {
        projected: () => projectedShadowPasses(field, renderView, settings),
        cached: () => shadowTexturePasses(frame, field, CACHED_SIZE, 1, settings.shadowClip),
        soft: () => shadowTexturePasses(frame, field, SOFT.size, SOFT.samples, settings.shadowClip),
        volume: () => shadowVolumePasses(field, renderView, settings),
        map: () =>
          shadowMapPasses(frame, field, {
            filter: settings.shadowFilter,
            bias: settings.shadowBias,
            size: Number(settings.shadowMapSize),
          }),
        none: () =>
          worldPasses(
            { id: 'draw-the-world', name: t('Draw the world') },
            t('Draws everything, fully lit.'),
            renderView,
            world,
          ),
      }[settings.shadow]();
    },

    extras({ shadow }, targets, { model }) {
      if (shadow === 'volume')
        return noteUnder(
          'shadow',
          model?.hasAlpha,
          t('A volume is made of triangles, so it ignores your model’s transparency.'),
        );
      if (shadow !== 'cached') return [];
      const count = targets.find(SHADOW_TEXTURE)?.redraws ?? 0;
      return [{ under: 'shadow', kind: 'text', text: t('Texture redraws: {count}', { count }) }];
    },
  };
}
