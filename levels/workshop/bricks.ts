import { bumped, parallaxMapped } from '../../materials/bump/bump';
import { brickMaps, LAYER_COUNT, LAYERS } from '../../materials/bump/maps';
import { brickAt, RELIEF_METRES, WALL } from '../../materials/bump/relief';
import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import { rgb } from '../../src/optics/colour';
import { inverse, product, transformPoint, translation } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { Pending, timesInSlices } from '../../src/render/slices';
import { paintTexture } from '../../src/render/textures';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { moved, sheet } from '../../src/shapes/patch';
import { panel } from '../../src/shapes/solids';
import { EVENLY_LIT, PARTS, type Exhibit } from './exhibit';
import { MAP_BOARD, STATIONS, WALL_MIDDLE } from './layout';

const LAMP_STRENGTH = 1.9;
const AMBIENT = 0.26;
const BAKED_FROM: Vec3 = [-0.9, 0.5, 0.5];

/** In the wall's space. */
export const lampAt = (time: number): Vec3 => [0.85 * Math.cos(0.6 * time), 0.55 * Math.sin(0.6 * time), 0.42];

const STRIPS = 60;

async function carvedWall(): Promise<Mesh> {
  // The last row and column lie back on the wall, which closes the sides.
  const onWall = (u: number, v: number): number => Number(Math.min(u, v, 1 - u, 1 - v) > 1e-3);
  const pointAt = (u: number, v: number): Vec3 => [
    WALL[0] * (u - 0.5),
    WALL[1] * (v - 0.5),
    RELIEF_METRES * brickAt(u, 1 - v).height * onWall(u, v),
  ];
  const strips = await timesInSlices(STRIPS, (strip) => sheet(180, 2, (u, v) => pointAt(u, (strip + v) / STRIPS)));
  return meshOf([strips.flat(), { layer: PARTS.bricks }]);
}

export function bricks(loader: Loader, make: Unpainted): Exhibit {
  const placement = product(STATIONS.bricks.placement, translation(WALL_MIDDLE));
  const maps = loader.owner.own(paintTexture(loader.scene, brickMaps(BAKED_FROM, LAMP_STRENGTH, AMBIENT), LAYER_COUNT));
  const flat = { ...make.own('bricks', panel(...WALL), PARTS.bricks, placement), label: t('bricks') };
  const relief = memoised(() => new Pending(carvedWall()));
  const board = memoised((layer: number) =>
    meshOf([moved(panel(...MAP_BOARD.size), MAP_BOARD.at), { ...EVENLY_LIT, layer }]),
  );

  return {
    fetchFor: ({ bump }) => (bump === 'geometry' ? relief().waiting : undefined),
    world: ({ settings: { bump }, time, withoutAids }) => ({
      things: [
        { ...flat, mesh: (bump === 'geometry' && relief().result) || flat.mesh, trueShape: () => relief().whenDone },
        ...(withoutAids
          ? []
          : [
              {
                name: 'map board',
                label: t('map board'),
                mesh: board(LAYERS[bump]),
                placement: STATIONS.bricks.placement,
                paint: maps,
              },
            ]),
        { ...make.bulb('lamp', transformPoint(placement, lampAt(time)), rgb(0xfff0d0), 0.04), label: t('lamp') },
      ],
      uniforms: {
        brickMaps: maps,
        worldToWall: inverse(placement),
        wallSize: WALL,
        wallLamp: lampAt(time),
        wallLight: [LAMP_STRENGTH, AMBIENT],
      },
    }),
    draw({ settings: { bump, normalise, parallaxSteps } }, frame) {
      if (bump === 'geometry') return {};
      if (bump === 'parallax') return { materials: { bricks: parallaxMapped(parallaxSteps) } };
      const { material, passes } = bumped(frame, bump, bump === 'none' || bump === 'baked' ? 'exact' : normalise);
      return { before: passes, materials: { bricks: material } };
    },
  };
}
