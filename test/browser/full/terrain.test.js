// Seeded walks from every viewpoint, on the terrain that each level really loads.
import { beforeAll, describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/optics/random';
import { distance } from '../../../src/optics/vec3';
import { floorAndCeiling } from '../../../src/player/colliders';
import { heightOverWalking } from '../../../src/player/hover';
import { NO_INTENT } from '../../../src/player/intent';
import { Player } from '../../../src/player/player';
import { levels } from '../../levels';
import { useLab } from '../support/lab';

const { lab } = useLab();

describe.each(levels)('in $id', (level) => {
  let terrain;
  beforeAll(async () => void (terrain = await lab('terrain', level.id)));

  function walker(camera) {
    const player = new Player();
    return (intent, seconds) => {
      camera = player.step(camera, { ...NO_INTENT, ...intent }, seconds, { terrain }) ?? camera;
      return camera.position;
    };
  }

  test.each(level.exhibits)('a tap of any key at $id is a small step', ({ camera }) => {
    for (const move of [
      [0, 1],
      [0, -1],
      [1, 0],
      [-1, 0],
    ]) {
      const step = walker(camera);
      step({ move }, 0.1);
      const end = step({}, 3);
      expect(distance(end, camera.position), `${move}`).toBeLessThan(1);
      expect(Math.abs(end[1] - camera.position[1]), `${move}`).toBeLessThan(0.4);
      // Nor does it cross the surface of the water.
      expect(Math.sign(end[1])).toBe(Math.sign(camera.position[1]));
    }
  });

  test.each(level.exhibits)('no walk from $id leaves the ground that it has reached, or the level', ({ camera }) => {
    for (let seed = 1; seed <= 3; seed++) {
      const random = seededRandom(seed);
      const step = walker(camera);
      let hasLanded = false;
      for (let leg = 0; leg < 10; leg++) {
        const move = leg ? [2 * random() - 1, 2 * random() - 1].map((x) => x / Math.SQRT2) : [0, 1];
        const intent = { move, run: random() < 0.7, rise: Number(random() < 0.25) };
        for (let tick = 0; tick < 12; tick++) {
          const eye = step({ ...intent, look: [tick ? 0 : 2 * random() - 1, 0] }, 0.25);
          const where = `seed ${seed} at ${eye}`;
          expect(eye[1], where).toBeGreaterThan(terrain.bounds.min[1]);
          hasLanded ||= Math.abs(heightOverWalking(terrain, eye)) < 1e-6;
          if (hasLanded) expect(floorAndCeiling(terrain, eye, eye[1])[0], where).toBeGreaterThan(-Infinity);
        }
      }
    }
  });
});
