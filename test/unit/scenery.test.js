import sharp from 'sharp';
import { BufferGeometry, DoubleSide, Float32BufferAttribute, Ray, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { bakeLight } from '../../assets/programs/kit/light/bake';
import { packCharts } from '../../assets/programs/kit/light/charts';
import { Scenery } from '../../assets/programs/kit/scenery';
import { writeScenery } from '../../assets/programs/kit/write-scenery';
import { NOON } from '../../levels/pool/layout';
import { boundsOf } from '../../src/optics/bounds';
import { times } from '../../src/optics/scalar';
import { along, dot, mix } from '../../src/optics/vec3';
import { withoutMargins } from '../../src/render/textures';
import { normalOfTriangle, trianglesOf } from '../../src/shapes/facets';
import { box } from '../../src/shapes/solids';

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

/** Places, open to view, where two surfaces of different tints lie in one plane. */
function fighting(pieces) {
  const triangles = pieces
    .filter(({ surface }) => !surface.borrowsLight)
    .flatMap((piece) =>
      trianglesOf([piece.patch]).map((corners) => ({ ...piece, corners, N: normalOfTriangle(corners) })),
    );
  const positions = new Float32BufferAttribute(triangles.flatMap(({ corners }) => corners.flat()), 3); // prettier-ignore
  const bvh = new MeshBVH(new BufferGeometry().setAttribute('position', positions), { indirect: true });
  const ahead = (point, N, metres) =>
    bvh
      .raycast(new Ray(new Vector3(...along(point, N, -0.001)), new Vector3(...N)), DoubleSide, 0, metres)
      .map(({ faceIndex, distance }) => ({ ...triangles[faceIndex], distance }));
  const differ = (a, b) => String(a.tint) !== String(b.tint);
  const places = triangles.flatMap(({ group, surface, corners: [a, b, c], N }) =>
    times(24, (i) => mix(a, mix(b, c, (0.618 * i + 0.3) % 1), Math.sqrt((i + 0.5) / 24)))
      .filter((point) => ahead(point, N, 0.002).some((it) => dot(it.N, N) > 0.9999 && differ(it.surface, surface)))
      .filter((point) => {
        const hits = ahead(point, N, Infinity).filter((it) => it.distance > 0.002 || dot(it.N, N) < 0);
        const [next] = hits.toSorted((one, other) => one.distance - other.distance);
        // It is not inside a solid, against one, or under the ground.
        return (N[1] > -0.9 || point[1] > GAP_METRES) && (!next || (dot(next.N, N) < 0 && next.distance > GAP_METRES));
      })
      .map((point) => `${group} at ${point.map((x) => x.toFixed(1))}`),
  );
  return [...new Set(places)];
}

describe.each(['dojo', 'rotunda', 'courtyard', 'airfield', 'gallery', 'workshop', 'laboratory'])(
  'in the %s',
  (name) => {
    let pieces;
    beforeAll(async () => {
      const { build } = await import(`../../assets/programs/${name}/index.ts`);
      await build('');
      ({ pieces } = writeScenery.mock.lastCall[2]);
    }, 60_000);

    test('nothing floats in the air', () => expect(floating(pieces)).toEqual([]));
    test('no two surfaces fight for the same depth', () => expect(fighting(pieces)).toEqual([]));
  },
);

test('the step between a beam and a slightly thinner one is not baked black', () => {
  const scenery = new Scenery();
  const grey = { tile: { bytes: [128, 128, 128] } };
  scenery.add(box([1, 0.5, 0.5]), grey);
  scenery.add(box([3, 0.48, 0.48]), grey, [0, 0.01, 0]);
  const charts = packCharts(scenery.pieces, 32);
  const { ambient } = bakeLight(scenery, charts, 32, NOON, true);
  const texels = [...charts.values()].flatMap(({ x, y, width, height }) =>
    times(width * height, (i) => ambient.get(32 * (y + Math.floor(i / width)) + x + (i % width))),
  );
  expect(Math.min(...texels.flat())).toBeGreaterThan(0.05);
});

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
