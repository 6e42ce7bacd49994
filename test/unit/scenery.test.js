import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { writeScenery } from '../../assets/programs/kit/write-scenery';
import { boundsOf } from '../../src/optics/bounds';
import { times } from '../../src/optics/scalar';
import { withoutMargins } from '../../src/render/textures';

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

// The desert's tile is 300 m wide, so one wrong row of it looks like a road.
test('compression leaves no line along the edges of the ground’s tiles', async () => {
  vi.stubGlobal('ImageData', function (width, height) {
    Object.assign(this, { width, height, data: new Uint8Array(4 * width * height) });
  });
  const file = sharp('assets/generated/airfield-paint.webp').ensureAlpha();
  const { data, info } = await file.raw().toBuffer({ resolveWithObject: true });
  const { data: bytes, width } = withoutMargins({ data, ...info });
  const blueness = (row) =>
    bytes.subarray(4 * width * row, 4 * width * (row + 1)).reduce((sum, x, i) => sum + x * [-1, 0, 1, 0][i % 4], 0) /
    width;
  // The sand, the apron, three kinds of runway, the cliffs and the desert.
  const steps = times(7, (layer) => [layer * width, (layer + 1) * width - 2])
    .flat()
    .map((row) => Math.abs(blueness(row) - blueness(row + 1)));
  expect(Math.max(...steps)).toBeLessThan(2);
});
