import { expect, test, vi } from 'vitest';
import { writeScenery } from '../../assets/programs/kit/write-scenery';
import { boundsOf } from '../../src/optics/bounds';

vi.mock('../../assets/programs/kit/write-scenery');
// Only the shapes matter here, and painting the tiles takes most of the time.
vi.mock('../../assets/programs/kit/image');

/** A sign or a trim stands this far off its wall at most. */
const GAP_METRES = 0.05;

const touch = (a, b) => [0, 1, 2].every((i) => a.min[i] <= b.max[i] + GAP_METRES && b.min[i] <= a.max[i] + GAP_METRES);

/** The pieces whose boxes have no chain of touching boxes down to the ground. */
function floating(pieces) {
  const boxes = pieces.map(({ group, patch }) => ({ group, ...boundsOf(patch.points.flat()) }));
  const loose = new Set(boxes.filter(({ min }) => min[1] > GAP_METRES));
  const held = boxes.filter((box) => !loose.has(box));
  for (const support of held) for (const box of loose) if (touch(box, support) && loose.delete(box)) held.push(box);
  return [...loose].map(({ group, min }) => `${group} at ${min.map((x) => x.toFixed(2))}`);
}

test.each(['dojo', 'rotunda', 'courtyard', 'airfield', 'gallery', 'workshop', 'laboratory'])(
  'nothing in the %s floats in the air',
  async (name) => {
    const { build } = await import(`../../assets/programs/${name}/index.ts`);
    await build('');
    const [, , scenery] = writeScenery.mock.lastCall;
    expect(floating(scenery.pieces)).toEqual([]);
  },
  60_000,
);
