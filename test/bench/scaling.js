import { sideOf } from '../../src/frame/frame-request';
import { Bundle } from '../../src/import/bundle';
import { readModel } from '../../src/import/read';
import { TAU, times } from '../../src/optics/scalar';
import { race } from './timing';

const SMALL_MODEL = 30_000;
const TRACED_SIZE = { width: 160, height: 90 };
const CAMERA = { position: [6, 16, -9], target: [6, 8, 4] };

/** A ring with about so many triangles, as an OBJ. */
function ring(triangles) {
  const n = Math.ceil(Math.sqrt(triangles / 2));
  const vertices = times(n * n, (i) => {
    const [around, across] = [(TAU * Math.floor(i / n)) / n, (TAU * (i % n)) / n];
    const radius = 1 + 0.4 * Math.cos(across);
    return `v ${radius * Math.cos(around)} ${radius * Math.sin(around)} ${0.4 * Math.sin(across)}`;
  });
  const at = (row, column) => (row % n) * n + (column % n) + 1;
  const faces = times(n * n, (i) => {
    const [row, column] = [Math.floor(i / n), i % n];
    return `f ${at(row, column)} ${at(row + 1, column)} ${at(row + 1, column + 1)} ${at(row, column + 1)}`;
  });
  return { name: 'ring.obj', bytes: new TextEncoder().encode([...vertices, ...faces].join('\n')) };
}

/** The jet's level with a ring in the jet's place, and again with a ring so fine that the whole world has ten times the triangles. */
export async function scaling(lustro, frameCount) {
  const { frames, gpu, screen } = lustro.app;
  await lustro.enter('jet', { flight: 'manual' });
  const modelOf = (triangles) =>
    readModel(ring(triangles), new Bundle([]), { scene: gpu.scene, warn() {}, pace: async () => {} });
  const worldTriangles = (model) =>
    frames.run(async () => {
      const { world } = await frames.renderer.sceneOf({ ...sideOf(frames.request(), 'left'), imports: { model } });
      return world.things.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0);
    });
  const small = await modelOf(SMALL_MODEL);
  const large = await modelOf(9 * (await worldTriangles(small)) + small.triangles);

  const contender = (model, renderer, size) => {
    const own = lustro.contender({ options: { renderer } });
    return {
      gl: own.gl,
      // Building the tree and uploading the triangles happen once for a model, and not in each frame.
      async prepare(step) {
        frames.requests.imports = { model };
        Object.defineProperty(screen, 'pictureSize', { value: size, configurable: true });
        own.prepare();
        await own.draw({ ...step, time: -1 });
        await gpu.idle();
      },
      async draw(step) {
        await own.draw(step);
        while (!frames.isUpToDate) await frames.draw();
      },
    };
  };
  const fullSize = screen.pictureSize;
  const pair = (renderer, size, count) =>
    race(
      { small: contender(small, renderer, size), large: contender(large, renderer, size) },
      times(count, (time) => ({ camera: CAMERA, time })),
    );
  const results = {
    triangles: [await worldTriangles(small), await worldTriangles(large)],
    raster: await pair('raster', fullSize, frameCount),
    traced: await pair('traced', TRACED_SIZE, 3),
  };
  frames.requests.imports = {};
  delete screen.pictureSize;
  return results;
}
