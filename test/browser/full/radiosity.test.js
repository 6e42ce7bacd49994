import { expect, test } from 'vitest';
import { ROOM } from '../../../levels/cornell/layout';
import { wallFinder } from '../../../materials/global/room';
import { srgbToLinear } from '../../../src/optics/colour';
import { levelNamed } from '../../levels';
import { useLevel } from '../support/page';
import { brightness, mean } from '../support/picture';

const lab = useLevel(levelNamed('cornell'));
const box = (options, change) => lab.shoot('box', options, change);

/** Undoes the tone curve, so that light can be compared in proportion. */
function lightOf(byte) {
  const y = srgbToLinear(byte / 255);
  const [a, b, c] = [2.51 - 2.43 * y, 0.1 - 0.59 * y, -0.14 * y];
  return (-b + Math.sqrt(b * b - 4 * a * c)) / (2 * a);
}

test('radiosity is within 5% of the path tracer, on average over the diffuse walls', async () => {
  const [camera, size] = [{ position: [0, 2.7, -2], target: [0, 2.7, 3] }, { width: 132, height: 108 }]; // prettier-ignore
  const [patches, paths] = [
    await box({ patches: '32' }, { camera, size }),
    await box({ illumination: 'path', rayDepth: 8 }, { camera, size }),
  ];
  const findWall = wallFinder(ROOM);
  const wallAt = (pixel) => {
    let legs = 0;
    const hit = findWall(
      camera.position,
      paths.rayAt(pixel),
      () => 0,
      () => legs++,
    );
    return legs === 1 && hit.wall < 10 && Math.hypot(hit.point[0], hit.point[1] - 5.5, hit.point[2] - 2.8) > 1.3
      ? hit.wall
      : -1;
  };
  // Blocks of 3×3 pixels on one wall, which averages out most of the path tracer's own noise.
  const blocks = paths
    .pixels(([x, y]) => x % 3 === 0 && y % 3 === 0)
    .map(([x, y]) => Array.from({ length: 9 }, (_, i) => [x + (i % 3), y + Math.floor(i / 3)]));
  const onWalls = blocks.filter(
    (block) => wallAt(block[0]) >= 0 && block.every((pixel) => wallAt(pixel) === wallAt(block[0])),
  );
  const luminance = (picture, block) => mean(block.map((pixel) => brightness(picture.colour(pixel).map(lightOf))));
  expect(onWalls.length).toBeGreaterThan(800);
  expect(mean(onWalls.map((block) => Math.abs(luminance(patches, block) / luminance(paths, block) - 1)))).toBeLessThan(
    0.05,
  );
});
