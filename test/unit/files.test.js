import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Bundle, bundleOf } from '../../src/import/bundle';
import { readGltf } from '../../src/import/gltf';
import { readHdr } from '../../src/import/hdr';
import { readPicture } from '../../src/import/images';
import { faceOf } from '../../src/import/layouts';
import { withNormals } from '../../src/import/normals';
import { readObj } from '../../src/import/obj';
import { readStl } from '../../src/import/stl';
import { cross, dot, normalize, subtract, vec3At } from '../../src/optics/vec3';
import { bytesOf, cubeBinaryStl, cubeGlb, cubeObj, cubeObjCountingBack, cubeStl } from '../fixtures';
import { hdr, SAVED_AS, tiledExr } from '../fixtures';

const pace = async () => {};
const stl = (data) => readStl(bytesOf(data), pace);
async function obj(data, sideFiles = {}) {
  const warnings = [];
  const bundle = new Bundle(Object.entries(sideFiles).map(([name, each]) => ({ name, bytes: bytesOf(each) })));
  return {
    ...(await readObj({ name: 'model.obj', bytes: bytesOf(data) }, bundle, (text) => warnings.push(text), pace)),
    warnings,
  };
}

const trianglesOf = ({ position, indices }) =>
  Array.from({ length: indices.length / 3 }, (_, t) => [0, 1, 2].map((k) => vec3At(position, indices[3 * t + k])));
const volumeOf = (raw) => trianglesOf(raw).reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
function expectCube(raw) {
  expect(raw.indices).toHaveLength(36);
  expect(volumeOf(raw)).toBeCloseTo(1.5 ** 3);
}

describe('an OBJ', () => {
  test.each([
    ['bare negative indices', cubeObjCountingBack],
    ['tabs', cubeObj().replaceAll(' ', '\t')],
    ['continued lines', cubeObj().replace(/^(f \d) /gm, '$1 \\\n')],
    ['continued lines and CRLF', cubeObj().replace(/^(f \d) /gm, '$1 \\\r\n')],
    ['decimal commas', cubeObj().replaceAll('.', ',')],
    ['comments', cubeObj(' # a corner')],
    ...Object.entries(SAVED_AS).map(([name, save]) => [name, save(cubeObj())]),
  ])('with %s is the same cube', async (_, file) => expectCube(await obj(file)));

  test('keeps its vertex colours', async () =>
    expect(vec3At((await obj(cubeObj(' 1 0 0'))).tint, 5)).toEqual([1, 0, 0]));

  test('covers a concave polygon, and no more', async () => {
    const letterU = [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]]; // prettier-ignore
    const raw = await obj(`${letterU.map(([x, y]) => `v ${x} ${y} 0\n`).join('')}f 1 2 3 4 5 6 7 8`);
    const areas = trianglesOf(raw).map(([a, b, c]) => cross(subtract(b, a), subtract(c, a))[2] / 2);
    expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
    expect(areas.reduce((a, b) => a + b)).toBe(7);
  });

  test('finds side files whatever their case, accents, spaces and slashes', async () => {
    const { textures, warnings } = await obj(`mtllib żółta kostka.mtl\nusemtl a\n${cubeObj()}`, {
      ['ŻÓŁTA KOSTKA.MTL'.normalize('NFD')]: SAVED_AS['UTF-16']('newmtl a\nmap_Kd C:\\My maps\\old wood.png\n'),
      'maps/Old Wood.PNG': 'image',
    });
    expect([textures.map(({ colour }) => colour.name), warnings]).toEqual([['maps/Old Wood.PNG'], []]);
  });

  test('loads without its side files, and names them', async () => {
    const file = `mtllib a.mtl\nusemtl a\n${cubeObj()}`;
    expect((await obj(file)).warnings).toEqual([
      expect.stringContaining('"a.mtl" is missing'),
      expect.stringContaining('No material file has "a"'),
    ]);
    expect((await obj(file, { 'a.mtl': 'newmtl a\nmap_Kd wood.png' })).warnings).toEqual([
      'The texture "wood.png" is missing.',
    ]);
  });

  test.each([
    ['v 0 0 0\nv 1 0', /line 2 .* truncated/],
    ['v 0 0 zero', /line 1 has "zero"/],
    ['v 0 0 0\nf 1 2 3', /line 2 refers to "2"/],
    ['v 0 0 0', /no triangles/],
  ])('names the fault of %j', (file, cause) => expect(obj(file)).rejects.toThrow(cause));
});

describe('an STL', () => {
  test.each([
    ['a tab after "solid"', cubeStl],
    ['capitals', cubeStl.toUpperCase()],
    ['binary data after "solid"', cubeBinaryStl()],
    ...Object.entries(SAVED_AS).map(([name, save]) => [name, save(cubeStl)]),
  ])('with %s is the same cube', async (_, file) => expectCube(await stl(file)));

  test('with zero normals gets flat ones that point out', async () => {
    const { position, normal, indices } = withNormals(await stl(cubeStl));
    for (const i of indices)
      expect(dot(normalize(vec3At(normal, i)), subtract(vec3At(position, i), [0.75, 0.75, 0.75]))).toBeCloseTo(0.75);
  });

  test.each([
    ['text', cubeStl.slice(0, cubeStl.indexOf('endloop', 400))],
    ['binary', cubeBinaryStl().slice(0, 300)],
    ['a header that promises billions', cubeBinaryStl(4e9)],
  ])('that is cut short says so: %s', (_, file) => expect(stl(file)).rejects.toThrow(/truncated/));
});

describe('a morph target', () => {
  const read = async (leaning) =>
    withNormals(
      await readGltf({ name: 'a.glb', bytes: await cubeGlb({ leaning }) }, new Bundle([]), expect.fail, pace),
    );
  const depthOf = ({ position }) => Math.max(...position.filter((_, i) => i % 3 === 2));

  test.each([
    ['LINEAR', 0.25],
    ['STEP', 0],
    ['CUBICSPLINE', 0.15625],
  ])('played as %s has the weight %d a quarter of the way, in every loop', async (kind, weight) => {
    const raw = await read(kind);
    for (const time of [0.5, 4.5]) expect(depthOf(raw.surfaceAt(time))).toBeCloseTo(1.5 * (1 + weight));
  });

  test('turns the normals that the file lacks', async () => {
    const { indices, surfaceAt } = await read('LINEAR');
    const { position, normal } = surfaceAt(1.5);
    trianglesOf({ position, indices }).forEach(([a, b, c], t) =>
      expect(dot(normalize(cross(subtract(b, a), subtract(c, a))), vec3At(normal, indices[3 * t]))).toBeCloseTo(1),
    );
  });

  test('with a fixed weight shapes the model once', async () => {
    const raw = await read(0.5);
    expect([depthOf(raw), raw.surfaceAt]).toEqual([2.25, undefined]);
  });
});

test.each([
  ['tiles\0tiledesc\0', 12, 2, /RIPMAP_LEVELS, which is not/],
  ['compression\0compression\0', 4, 10, /a new kind of compression.*, which is not/],
])('an EXR that is whole but cannot be read is not called truncated (%#)', async (attribute, offset, value, cause) => {
  const bytes = Buffer.from(tiledExr(4, 4, 4, () => [1, 1, 1]));
  bytes[bytes.indexOf(attribute) + attribute.length + offset] = value;
  await expect(readPicture({ name: 'a.exr', bytes: bytesOf(bytes) })).rejects.toThrow(cause);
});

test('a tiled EXR gives each pixel its radiance', async () => {
  const picture = await readPicture({ name: 'a.EXR', bytes: tiledExr(16, 8, 4, (u, v) => [16 * u, 8 * v, 99]) });
  for (let i = 0; i < 16 * 8; i++) {
    const sum = new Float64Array(3);
    picture.add(i % 16, i >> 4, sum);
    expect([...sum]).toEqual([i % 16, i >> 4, 99]);
  }
});

describe('a zip', () => {
  const zip = zipSync({ 'cube/a.obj': bytesOf(cubeObj()), '__MACOSX/cube/._a.obj': bytesOf('litter') });

  test('gives its files, without an archiver’s litter', async () =>
    expect((await bundleOf([new File([zip], 'CUBE.ZIP')])).entries.map(({ name }) => name)).toEqual(['cube/a.obj']));

  test('that is cut short is named', () =>
    expect(bundleOf([new File([zip.slice(0, 90)], 'a.zip')])).rejects.toThrow(/"a.zip".*truncated/));

  test('is refused by the size that its directory states', async () => {
    const huge = Buffer.from(zipSync({ 'a.obj': bytesOf(cubeObj()) }, { level: 0 }));
    huge.writeUInt32LE(2 ** 30, huge.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    await expect(bundleOf([new File([huge], 'a.zip')])).rejects.toThrow(/256 MB unpacked/);
  });
});

test('an HDR image gives its radiance, or names its fault', () => {
  const file = hdr(4, 2, (_, v) => (v ? [0, 0, 64] : [128, 0, 0]));
  const [top, bottom] = [0, 1].map((y) => {
    const sum = new Float64Array(3);
    readHdr(file).add(1, y, sum);
    return [...sum];
  });
  expect([top, bottom]).toEqual([[1, 0, 0], [0, 0, 0.5]]); // prettier-ignore
  expect(() => readHdr(file.slice(0, -3))).toThrow(/truncated/);
  expect(() => readHdr(bytesOf('#?RADIANCE\n\n-Y 8192 +X 16384\n'))).toThrow(/limit is 8,192/);
});

test.each([
  ['posx.jpg', 0],
  ['sky/NX.PNG', 1],
  ['sunset_top.webp', 2],
  ['neg-y.jpg', 3],
  ['skyFront.png', 4],
  ['copyright.png', -1],
])('the cube face of %s is %i', (name, face) => expect(faceOf(name)).toBe(face));
