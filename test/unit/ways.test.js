// Furniture must leave a way to everything that a player uses, and stop the player where it is seen to.
import { BufferGeometry, Float32BufferAttribute, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { expect, test } from 'vitest';
import { BLOCK, LAB, ROOM } from '../../levels/cornell/layout';
import { WALL_RADIUS } from '../../levels/diamond/layout';
import { HALL } from '../../levels/gallery/layout';
import { MESA } from '../../levels/jet/layout';
import { HALL as DOJO, STANDING_MIRROR_SIZE, STANDING_MIRRORS, SUBJECT_CENTRE } from '../../levels/ninja/layout';
import { COURTYARD, DECK } from '../../levels/pool/layout';
import { CORRIDOR, SHED, STATIONS, YARD_END } from '../../levels/workshop/layout';
import { signFoot } from '../../src/level/sign';
import { product, rotationY, transformPoint, translation } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { add, distance } from '../../src/optics/vec3';
import { BODY_RADIUS, pushOut } from '../../src/player/colliders';
import { EYE_HEIGHT, STEP_HEIGHT } from '../../src/player/walk';
import { NEAR } from '../../src/render/view';
import { trianglesOf } from '../../src/shapes/facets';
import { moved, transformed } from '../../src/shapes/patch';
import { box, panel, sphere } from '../../src/shapes/solids';
import { levelNamed } from '../levels';
import { collidersOf, facesOf, sceneryNodesOf } from '../screens';

/** The points of a grid on the floor that can be walked to from `start`, and those where a step is stopped. */
function explore(terrain, start, stride = 0.3) {
  const [points, stops] = [[start], []];
  const tried = new Set();
  for (const [x, y, z] of points)
    for (const point of [-stride, stride].flatMap((step) => [
      [x + step, y, z],
      [x, y, z + step],
    ])) {
      const cell = point.map((value, axis) => Math.round((value - start[axis]) / stride)).join();
      if (tried.has(cell)) continue;
      tried.add(cell);
      const pushed = (from) => pushOut(terrain, from, y + STEP_HEIGHT, y + EYE_HEIGHT);
      const reached = pushed(point);
      if (distance(reached, point) === 0) points.push(point);
      else if (distance(pushed(reached), reached) < 1e-6) stops.push(reached);
    }
  return { points, stops };
}

/** The level moves these into place. */
const LOOSE = ['lantern', 'lantern cord', 'carp', 'mirror glass', 'mirror frame', 'light ball', 'flames'];

/** What stands in the way but is drawn by the level: the widest subject, mirrors, the corridor's end, block and balls. */
const EXHIBITS = {
  ninja: [
    moved(sphere(0.85, 24), SUBJECT_CENTRE),
    ...STANDING_MIRRORS.map((placement) => transformed(panel(...STANDING_MIRROR_SIZE), placement)),
  ],
  workshop: [
    transformed(
      moved(box([CORRIDOR.width, CORRIDOR.height, 0.1]), [0, 0, -CORRIDOR.length - 0.05]),
      STATIONS.corridor.placement,
    ),
  ],
  cornell: [
    transformed(box(BLOCK.size), product(translation(BLOCK.at), rotationY(radians(BLOCK.yawDegrees)))),
    ...ROOM.balls.map(({ centre, radius }) => moved(sphere(radius, 24), centre)),
  ],
};

/** Tells whether any of a level's scenery or exhibits is within some metres of a point. */
async function sceneryOf(level) {
  const corners = (await sceneryNodesOf(level))
    .filter((node) => node.getMesh() && !LOOSE.includes(node.getName()))
    .flatMap((node) => {
      const [primitive] = node.getMesh().listPrimitives();
      return [...primitive.getIndices().getArray()].flatMap((i) =>
        primitive.getAttribute('POSITION').getElement(i, []),
      );
    })
    .concat((EXHIBITS[level.id] ?? []).flatMap(trianglesOf).flat(2));
  const bvh = new MeshBVH(new BufferGeometry().setAttribute('position', new Float32BufferAttribute(corners, 3)));
  return (point, metres) => bvh.closestPointToPoint(new Vector3(...point), {}, 0, metres)?.distance < metres;
}

const within = ({ min, max }) => ({ min: add(min, [BODY_RADIUS, 0, BODY_RADIUS]), max: add(max, [-BODY_RADIUS, 0, -BODY_RADIUS]) }); // prettier-ignore
const named = (points) => points.map((point) => point.map((x) => x.toFixed(1)).join(', '));

/** Where each level can be walked, a point of its floor, and a longer stride for a large one. */
const FLOORS = {
  ninja: [within(DOJO), [0, 0, -2]],
  diamond: [{ min: [-WALL_RADIUS, 0, -WALL_RADIUS], max: [WALL_RADIUS, 0, WALL_RADIUS] }, [0, 0, -2]],
  pool: [COURTYARD, [0, DECK, -5]],
  jet: [{ min: [MESA.x[0], 0, MESA.z[0]], max: [MESA.x[1], 0, MESA.z[1]] }, [0, 0, -10], 0.6],
  gallery: [within(HALL), [0, 0, -3]],
  workshop: [{ min: add(SHED.min, [0.4 - CORRIDOR.length, 0, 0]), max: [SHED.max[0], 0, YARD_END] }, [0, 0, 0]],
  cornell: [within(LAB), [0, 0, -6]],
};

const surveys = {};
async function survey(id) {
  const [level, [bounds, start, stride]] = [levelNamed(id), FLOORS[id]];
  return (surveys[id] ??= {
    ...explore({ colliders: await collidersOf(level), bounds }, start, stride),
    isNear: await sceneryOf(level),
  });
}

test.each(['gallery', 'workshop', 'cornell'])(
  'in the %s, one can walk to every viewpoint, console and door',
  async (id) => {
    const level = levelNamed(id);
    const viewpoints = level.exhibits.map(({ id: name, camera }) => [
      `${name}’s viewpoint`,
      camera.position.with(1, 0),
    ]);
    const signs = facesOf(level).map(({ name, sign }) => [name, transformPoint(signFoot(sign), [0, 0, 1])]);
    const { points } = await survey(id);
    const cutOff = [...viewpoints, ...signs].filter(([, goal]) => points.every((point) => distance(point, goal) > 0.5));
    expect(cutOff.map(([name]) => name)).toEqual([]);
  },
  60_000,
);

test.each(Object.keys(FLOORS))(
  'in the level %s, the near plane never cuts into the scenery',
  async (id) => {
    const { points, stops, isNear } = await survey(id);
    const inside = [...points, ...stops].filter(([x, y, z]) => isNear([x, y + EYE_HEIGHT, z], 1.4 * NEAR));
    expect(named(inside)).toEqual([]);
  },
  60_000,
);

test.each(Object.keys(FLOORS))(
  'in the level %s, whatever stops a player is within an arm’s length',
  async (id) => {
    const { stops, isNear } = await survey(id);
    // The mesa's edge stops only this survey. A player falls off it.
    const isOnMesa = ([x, , z]) => x > MESA.x[0] && x < MESA.x[1] && z > MESA.z[0] && z < MESA.z[1];
    const real = id === 'jet' ? stops.filter(isOnMesa) : stops;
    // From any lower, the floor would be in reach.
    const unseen = real.filter(([x, y, z]) => [0.71, 1.2, 1.7].every((up) => !isNear([x, y + up, z], 0.7)));
    expect(real.length).toBeGreaterThan(200);
    expect(named(unseen)).toEqual([]);
  },
  60_000,
);
