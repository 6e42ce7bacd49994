// Furniture must leave a way to everything that a player uses.
import { expect, test } from 'vitest';
import { LAB } from '../../levels/cornell/layout';
import { HALL } from '../../levels/gallery/layout';
import { SHED, YARD_END } from '../../levels/workshop/layout';
import { signFoot } from '../../src/level/sign';
import { transformPoint } from '../../src/optics/mat4';
import { distance } from '../../src/optics/vec3';
import { pushOut } from '../../src/player/colliders';
import { EYE_HEIGHT, STEP_HEIGHT } from '../../src/player/walk';
import { levelNamed } from '../levels';
import { collidersOf, facesOf } from '../screens';

const STRIDE = 0.3;

/** The points of a grid on the floor that can be walked to from `start`. */
function reachable(terrain, start) {
  const points = [start];
  const tried = new Set();
  for (const [x, , z] of points)
    for (const point of [-STRIDE, STRIDE].flatMap((step) => [
      [x + step, 0, z],
      [x, 0, z + step],
    ])) {
      const cell = point.map((value, axis) => Math.round((value - start[axis]) / STRIDE)).join();
      if (!tried.has(cell) && distance(pushOut(terrain, point, STEP_HEIGHT, EYE_HEIGHT), point) === 0)
        points.push(point);
      tried.add(cell);
    }
  return points;
}

test.each([
  ['gallery', HALL],
  ['workshop', { min: SHED.min, max: [SHED.max[0], 0, YARD_END] }],
  ['cornell', LAB],
])('in the %s, one can walk to every viewpoint, console and door', async (id, bounds) => {
  const level = levelNamed(id);
  const viewpoints = level.exhibits.map(({ id: name, camera }) => [`${name}’s viewpoint`, camera.position.with(1, 0)]);
  const signs = facesOf(level).map(({ name, sign }) => [name, transformPoint(signFoot(sign), [0, 0, 1])]);
  const points = reachable({ colliders: await collidersOf(level), bounds }, viewpoints[0][1]);
  const cutOff = [...viewpoints, ...signs].filter(([, goal]) => points.every((point) => distance(point, goal) > 0.5));
  expect(cutOff.map(([name]) => name)).toEqual([]);
});
