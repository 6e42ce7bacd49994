import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { cardGltf, cubeGlb, cubeObj, cubeStl, hdr, png } from '../../fixtures';
import { levelNamed, levels } from '../../levels';
import { drop, load } from '../support/files';
import { apply, capture, fastestRenderer, useBrowser } from '../support/page';
import { inner } from '../support/picture';

const { open } = useBrowser(fastestRenderer());
const size = { width: 160, height: 100 };
let page;
beforeAll(async () => void (page = await open('#/ninja?time=0')));

test.each([undefined, 'draco', 'meshopt'])('a glb with %s compression loads', async (compression) =>
  expect(await load(page, { 'My Cube.GLB': await cubeGlb({ compression }) })).toEqual({
    kind: 'model',
    triangles: 12,
    warnings: [],
  }),
);

test('a model keeps its animation', async () => {
  await apply(page, { level: 'ninja', playing: false });
  const at = async (time, turning) => {
    await load(page, { 'a.glb': await cubeGlb({ turning }) });
    await apply(page, { time });
    const { hit } = await page.evaluate(() => lustro.probe(0.5, 0.45));
    expect(hit.object).toBe('ninja');
    return hit.normal;
  };
  expect(inner(await at(1, false), await at(1, true))).toBeCloseTo(Math.cos(Math.PI / 4), 2);
});

test.each([
  ['stretched', [1, 5, 1]],
  ['mirrored', [-1, 1, 1]],
])('a skin on a %s bone looks as the same shape does with no bones', async (_, scale) => {
  await apply(page, { level: 'gallery', playing: false });
  const pictureOf = async (isSkin) => {
    const json = JSON.parse(cardGltf(isSkin ? { weights: [1, 0, 0, 0] } : {}));
    const rotation = [0, Math.cos(0.5), Math.sin(0.5), 0];
    json.nodes = [isSkin ? json.nodes[0] : {}, { rotation, ...(!isSkin && { mesh: 0 }) }, { scale, children: [1] }];
    json.scenes[0].nodes = [0, 2];
    await load(page, { 'card.gltf': JSON.stringify(json) });
    return capture(page, size);
  };
  await load(page, { 'cube.stl': cubeStl });
  const [other, still, skin] = [await capture(page, size), await pictureOf(false), await pictureOf(true)];
  expect(still.difference(other)).toBeGreaterThan(0.5);
  expect(skin.difference(still)).toBeLessThan(0.02);
});

test('a VRM, and shader edits whose format comes last, are dropped together', async () => {
  const own = await open('#/jet?time=0', { viewport: { width: 700, height: 400 } });
  const drafts = { 'materials/shadow/flatten.frag.glsl': `// ${'a'.repeat(500)}`, 'flatten.frag.glsl': '' };
  const edits = JSON.stringify({ drafts, format: 'lustro-shader-edits', good: {}, version: 2 });
  await drop(own, { 'avatar.vrm': await cubeGlb(), 'mine.json': edits });
  await own.getByText('12 triangles').waitFor();
  await own.getByText('Did you mean "materials/shadow/flatten.frag.glsl"').waitFor();
  expect(await own.evaluate(() => Object.keys(JSON.parse(localStorage['lustro.shaderEdits']).drafts))).toEqual([
    'materials/shadow/flatten.frag.glsl',
  ]);
  await own.close();
});

test('a morphing model changes its picture and its stored shadow', async () => {
  const view = {
    options: { flight: 'manual', shadow: 'cached' },
    camera: { position: [6, 40, -12], target: [9, 0, 6] },
  };
  await apply(page, { level: 'jet', playing: false, ...view });
  await load(page, { 'a.glb': await cubeGlb({ leaning: 'LINEAR' }) });
  const at = async (time) => (await apply(page, { time }), capture(page, size));
  const [upright, leaning] = [await at(0), await at(1.9)];
  expect(leaning.difference(upright)).toBeGreaterThan(1);
  // A new load has every stored picture drawn again.
  await load(page, { 'a.glb': await cubeGlb({ leaning: 'LINEAR' }) });
  expect((await at(1.9)).difference(leaning)).toBe(0);
});

test('a bad file is named with its cause, and the scene stays as it was', async () => {
  await load(page, { 'cube.stl': cubeStl });
  const before = await capture(page, size);
  const remote = { asset: { version: '2.0' }, buffers: [{ uri: 'https://example.invalid/a.bin', byteLength: 4 }] };
  for (const [name, data, cause] of [
    ['empty.obj', '', /empty/],
    ['cut.glb', (await cubeGlb()).slice(0, 200), /truncated/],
    ['cut.png', png(64, 32, (u) => [255 * u, 0, 0]).slice(0, 60), /truncated/],
    ['cut.exr', [0x76, 0x2f, 0x31, 0x01, 2, 0, 0, 0, 99], /truncated/],
    ['<b>scene.blend', 'text', /not supported/],
    ['cut.fbx', 'Kaydara FBX Binary  \0\x1a\0', /truncated/],
    ['remote.gltf', JSON.stringify(remote), /needs "https:/],
  ]) {
    const { error } = await load(page, { [name]: data });
    expect(error).toContain(`"${name}"`);
    expect(error).toMatch(cause);
    expect(await page.locator('#notice-files').textContent()).toContain(error);
  }
  expect((await capture(page, size)).difference(before)).toBe(0);
});

test('every layout of one environment gives the same reflection, and an unclear one is asked about', async () => {
  const [sky, ground, wall] = [[200, 0, 0], [0, 0, 200], [0, 200, 0]]; // prettier-ignore
  const band = (_, v) => (v < 0.28 ? sky : v > 0.72 ? ground : wall);
  const cell = (u, v) => (v >= 1 / 3 && v < 2 / 3 ? wall : u < 0.25 || u >= 0.5 ? [0, 0, 0] : v < 0.5 ? sky : ground);
  const faces = { px: wall, nx: wall, py: sky, ny: ground, pz: wall, nz: wall };
  const ball = (u, v) =>
    Math.hypot(u - 0.5, v - 0.15) < 0.16 ? sky : Math.hypot(u - 0.5, v - 0.85) < 0.16 ? ground : wall;
  await apply(page, { level: 'ninja', playing: false });
  await page.keyboard.press('Escape');
  const expectBands = async () => {
    await apply(page, {
      options: { subject: 'sphere', glossMap: false },
      camera: { position: [0, 1.3, -2.6], target: [0, 1.3, 0] },
    });
    const { hit } = await page.evaluate(() => lustro.probe(0.5, 0.5));
    const [picture, radius] = [await capture(page, size), -hit.point[2] / -hit.normal[2]];
    const centre = hit.point.map((x, i) => x - radius * hit.normal[i]);
    const strongest = [0.64, 0, -0.64].map((y) => {
      const colour = picture.at([0, centre[1] + radius * y, -radius * Math.sqrt(1 - y * y)]);
      return colour.indexOf(Math.max(...colour));
    });
    expect(strongest).toEqual([0, 1, 2]);
  };
  for (const files of [
    { 'a.png': png(128, 64, band) },
    { 'a.hdr': hdr(64, 32, band) },
    { 'cross.png': png(96, 72, cell) },
    Object.fromEntries(Object.entries(faces).map(([name, colour]) => [`${name}.png`, png(8, 8, () => colour)])),
  ]) {
    expect(await load(page, files)).toEqual({ kind: 'environment', warnings: [] });
    await expectBands();
  }
  expect((await load(page, { 'ball.png': png(64, 64, ball) })).error).toMatch(/layout/);
  expect(await page.locator('#notice-files button').allTextContents()).toContain('Chrome ball');
  await load(page, { 'ball.png': png(64, 64, ball) }, { layout: 'ball' });
  await expectBands();
});

test('a dropped folder loads with its side files', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lustro models '));
  await mkdir(join(folder, 'Maps'));
  await writeFile(
    join(folder, 'pyramid.obj'),
    'mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 2 3 4',
  );
  await writeFile(join(folder, 'a.mtl'), 'newmtl a\nmap_Kd maps\\wood.png');
  await writeFile(
    join(folder, 'Maps', 'wood.png'),
    png(4, 4, () => [200, 90, 0]),
  );
  const own = await open('#/jet?time=0');
  const devtools = await own.context().newCDPSession(own);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 9, y: 9, data });
  await own.getByText('2 triangles').waitFor({ state: 'attached' });
  expect(await own.locator('.notice').allTextContents()).toEqual([]);
  await own.close();
  await rm(folder, { recursive: true });
});

test.each(levels.filter(({ hosts }) => hosts?.model).map(({ id }) => id))(
  'a model takes the subject’s place in %s, for rays too',
  async (id) => {
    await apply(page, { level: id, playing: false });
    const { hosts, exhibits } = levelNamed(id);
    const { camera } = exhibits.find((each) => each.id === hosts.model.exhibit) ?? exhibits[0];
    const hitsAt = (pixels) =>
      page.evaluate(
        async (points) => {
          const hits = [];
          for (const point of points) hits.push((await lustro.probe(...point)).hit);
          return hits;
        },
        pixels.map(([x, y]) => [(x + 0.5) / size.width, (y + 0.5) / size.height]),
      );
    const sliver = { 'sliver.obj': 'v 0 0 0\nv 1 0 0\nv 0 0 0.01\nf 1 2 3' };
    await load(page, sliver);
    await apply(page, { camera });
    const without = await capture(page, size);
    await load(page, { 'red.obj': cubeObj(' 1 0 0') });
    const changes = (await capture(page, size)).differences(without);
    const changed = without.pixels().filter((_, i) => changes[i] > 10);
    const some = changed.filter((_, i) => i % Math.ceil(changed.length / 20) === 0);
    const onCube = await hitsAt(some);
    await load(page, sliver);
    const behind = await hitsAt(some);
    expect(some.filter((_, i) => onCube[i] && onCube[i].object !== behind[i]?.object).length).toBeGreaterThan(2);
  },
);
