import light from '../../assets/generated/courtyard-light.webp';
import paint from '../../assets/generated/courtyard-paint.webp';
import sun from '../../assets/generated/courtyard-sun.webp';
import model from '../../assets/generated/courtyard.glb';
import { boxProjected, cubeMap } from '../../materials/environment/maps';
import { fresnelPlot } from '../../materials/fresnel/fresnel';
import { named, only, worldPasses } from '../../materials/surface/surface';
import basinGlsl from '../../materials/water/basin.glsl';
import { ripplePasses, Ripples } from '../../materials/water/ripples';
import { causticsMap, displaced, heightMap, waterGrid } from '../../materials/water/surface';
import { waterPasses, withoutSunDisc } from '../../materials/water/water';
import { steepestSlopeOf, wavesAt, waveSurface } from '../../materials/water/waves';
import { t, tIn } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { contains } from '../../src/optics/bounds';
import { BANDS, MEDIA } from '../../src/optics/dispersion';
import { basis, IDENTITY, inverse, product, type Mat4 } from '../../src/optics/mat4';
import { scale, subtract, type Vec3 } from '../../src/optics/vec3';
import { abilitiesOf } from '../../src/render/abilities';
import { levelRectangle, past } from '../../src/render/sightlines';
import { withSightlines, type Thing, type World } from '../../src/render/world';
import type { Mesh } from '../../src/shapes/mesh';
import { Ball } from './ball';
import { basinMaker, driftAt } from './basin';
import { COURTYARD, DECK, isOverPool, NOON, POOL } from './layout';
import { disperses, type PoolSettings } from './options';
import { poolPlay, type PoolPlay } from './play';

const ABSORPTION_PER_METRE: Vec3 = [0.34, 0.085, 0.045];
const WATER_COLOUR: Vec3 = [0.004, 0.09, 0.17];
/** Just over the middle of the water. */
const MAP_CENTRE: Vec3 = [0, 0.3, 0];
/** The steady waves die down by this fraction while the player makes ripples, which they would hide. */
const LULL = 0.85;
const RIPPLE_SLOPE = 0.3;
const SCENERY_LABELS = {
  deck: tIn('pool', 'deck'),
  'east colonnade': t('east colonnade'),
  'west colonnade': t('west colonnade'),
  'south colonnade': t('south colonnade'),
  terrace: t('terrace'),
  sea: t('sea'),
};

/** The basin closes the hole in the deck. The cube map leaves it out, but is taken from too low for this to count. */
const PAST_DECK = past(levelRectangle([-9, 9], [-10, 8.9], DECK));
const OVER_SEA = past(levelRectangle([-2000, 2000], [-2000, 2000], -14));

const dispersionOf = (settings: PoolSettings): PoolSettings['dispersion'] =>
  disperses(settings) ? settings.dispersion : 'off';

/** The matrix that carries (x, z) on a level rectangle to its UV in the lightmap. */
function chartOf({ position, lightmapUv }: Mesh): Mat4 {
  const through = (point: (corner: number) => Vec3): Mat4 =>
    basis(subtract(point(1), point(0)), subtract(point(2), point(0)), [0, 0, 1], point(0));
  const onPool = through((i) => [position[3 * i], position[3 * i + 2], 0]);
  return product(
    through((i) => [lightmapUv[2 * i], lightmapUv[2 * i + 1], 0]),
    inverse(onPool),
  );
}

export async function loadStage(loader: Loader): Promise<Stage<PoolSettings, PoolPlay>> {
  const courtyard = await loader.scenery({ model, paint, light, sun }, SCENERY_LABELS);
  // The scenery's water is only a stand-in, on which the sun's shadows were baked. It is painted with the basin's tiles.
  const standIn = named(courtyard, 'water').mesh;
  const scenery = courtyard.things.filter((thing) => thing.name !== 'water' && thing.name !== 'basin');
  const waterToLightmap = chartOf(standIn);
  const basinAt = basinMaker(courtyard.paint);
  const [sheet, grid, beams] = [0.5, 10, 20].map((cellsPerMetre) => waterGrid(POOL, cellsPerMetre));
  const ripples = new Ripples();
  const canRipple = abilitiesOf(loader.scene).halfFloatTargets;
  const ball = new Ball(ripples, driftAt);

  return {
    terrain: {
      colliders: courtyard.colliders,
      bounds: COURTYARD,
      water: { min: scale(POOL, -1.01), max: [POOL[0], 0, POOL[2]] },
    },

    world({ settings, time, imports, play }, frame) {
      const { ior, caustics } = settings;
      const flat = settings.waves === 'flat';
      const floating = play?.ball ?? driftAt(time);
      const history = flat || !canRipple ? undefined : play?.ripples;
      const rippling = ripplePasses(frame, POOL, history);
      const presence = history?.presence ?? 0;
      const waves = wavesAt(time, flat ? 0 : settings.waveHeight * (1 - LULL * presence));
      const height = heightMap(frame, POOL, waves, rippling);
      const focus = causticsMap(frame, frame.economy.mapScale < 1 ? grid : beams, height, {
        poolSize: POOL,
        sunDirection: NOON.sky.sunDirection,
        meanIor: ior,
      });
      const basin = basinAt(waves, time, floating, imports?.model);
      const absorption = { perMetre: scale(ABSORPTION_PER_METRE, settings.absorption), colour: WATER_COLOUR };
      const exaggerated = disperses(settings);
      const medium = { ior, cauchyB: MEDIA.water.cauchyB * (exaggerated ? settings.dispersionScale : 1) };
      const water: Thing = {
        name: 'water',
        label: t('water'),
        mesh: settings.waves === 'geometry' ? grid : sheet,
        placement: IDENTITY,
        paint: courtyard.paint,
        optics: {
          kind: 'glass',
          medium,
          bands: exaggerated ? BANDS.spectral : BANDS.rgb,
          transmittance: 1,
          absorption,
        },
        shadowless: true,
        trueShape: () => displaced(beams, POOL, waves, rippling.field),
      };
      const { eye } = frame.view;
      const level = settings.waves === 'geometry' ? waveSurface(waves, eye[0], eye[2])[0] : 0;
      const uniforms = {
        ...basin.uniforms,
        waterSurface: height.target,
        wavesMoveWaterline: Number(settings.waves === 'geometry' || settings.renderer === 'traced'),
        caustics: focus.target,
        steepestSlope: steepestSlopeOf(waves) + RIPPLE_SLOPE * presence,
        causticStrength: Number(caustics),
        tilePaint: courtyard.paint,
        tileLayer: standIn.finish[0],
        waterToLightmap,
        waterIor: ior,
        absorption: absorption.perMetre,
        waterColour: WATER_COLOUR,
      };
      const world: World = {
        things: [water, ...basin.things, ...scenery],
        lighting: NOON,
        lightmap: courtyard.lightmap,
        ownSurface: { glsl: basinGlsl, uniforms },
        eyeInside: isOverPool(eye) && eye[1] < level ? water.name : undefined,
        preparation: [...rippling.passes, ...height.passes, ...(caustics ? focus.passes : [])],
      };
      return contains(COURTYARD, eye) ? withSightlines(world, OVER_SEA, { sea: PAST_DECK }) : world;
    },

    passes(world, { settings, imports }, frame) {
      const water = named(world, 'water');
      const usesMap = settings.reflection === 'cubemap' || world.eyeInside;
      const above = withoutSunDisc(only(world, (thing) => !thing.optics && thing.name !== 'ball'));
      const spec = {
        id: 'cube-map',
        name: t('Cube map'),
        role: 'environment',
        size: 512,
        centre: MAP_CENTRE,
        inputs: [],
        isUnread: !usesMap,
      };
      const cube = cubeMap(frame, spec, (renderView) =>
        worldPasses(
          { id: 'draw-the-courtyard', name: t('Draw the courtyard') },
          t('Draws the courtyard from the middle of the pool, with a 90° field of view.'),
          renderView,
          above,
        ),
      );
      const map = world.eyeInside ? boxProjected(cube, { min: [-5.6, -3, -6.6], max: [5.6, 40, 4.7] }) : cube;
      return waterPasses(
        frame,
        world,
        water,
        map,
        BANDS[dispersionOf(settings)],
        settings,
        imports?.model && named(world, 'ball'),
      );
    },

    extras: (settings) => [fresnelPlot(settings, settings.ior)],

    ...poolPlay(ripples, ball),
  };
}
