// Furniture must leave a way to everything that a player uses, and stop the player where it is seen to.
import { BufferGeometry, Float32BufferAttribute, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { expect, test } from 'vitest';
import { LAB } from '../../levels/cornell/layout';
import { WALL_RADIUS } from '../../levels/diamond/layout';
import { HALL } from '../../levels/gallery/layout';
import { MESA } from '../../levels/jet/layout';
import { HALL as DOJO } from '../../levels/ninja/layout';
import { COURTYARD, DECK } from '../../levels/pool/layout';
import { SHED, YARD_END } from '../../levels/workshop/layout';
import { signFoot } from '../../src/level/sign';
import { transformPoint } from '../../src/optics/mat4';
import { add, distance } from '../../src/optics/vec3';
import { BODY_RADIUS, pushOut } from '../../src/player/colliders';
import { EYE_HEIGHT, STEP_HEIGHT } from '../../src/player/walk';
import { NEAR } from '../../src/render/view';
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
const LOOSE = ['lantern', 'lantern cord', 'mirror glass', 'mirror frame', 'light ball', 'flames'];

/** Tells whether any of a level's scenery is within some metres of a point. */
async function sceneryOf(level) {
  const corners = (await sceneryNodesOf(level))
    .filter((node) => node.getMesh() && !LOOSE.includes(node.getName()))
    .flatMap((node) => {
      const [primitive] = node.getMesh().listPrimitives();
      return [...primitive.getIndices().getArray()].flatMap((i) =>
        primitive.getAttribute('POSITION').getElement(i, []),
      );
    });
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
  workshop: [{ min: SHED.min, max: [SHED.max[0], 0, YARD_END] }, [0, 0, 0]],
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

// In the other levels, some of what stands in the way is an exhibit, and no part of the scenery.
test('on the airfield, whatever stops a player is within an arm’s length', async () => {
  const { stops, isNear } = await survey('jet');
  const [{ min, max }] = FLOORS.jet;
  const onMesa = stops.filter((point) => [0, 2].every((i) => point[i] > min[i] && point[i] < max[i]));
  const unseen = onMesa.filter(([x, , z]) => [0.71, 1.2, 1.7].every((y) => !isNear([x, y, z], 0.7)));
  expect(onMesa.length).toBeGreaterThan(200);
  expect(named(unseen)).toEqual([]);
}, 60_000);
