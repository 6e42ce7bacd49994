// Files as students really have them. Whatever would change a picture is either read, or named in a warning.
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { withBacks } from '../../src/import/backs';
import { bundleOf } from '../../src/import/bundle';
import { readFbx } from '../../src/import/fbx';
import { readGltf } from '../../src/import/gltf';
import { readHdr } from '../../src/import/hdr';
import { readPicture } from '../../src/import/images';
import { faceOf, layoutOf, surroundOf, surroundOfFaces } from '../../src/import/layouts';
import { withNormals } from '../../src/import/normals';
import { readObj } from '../../src/import/obj';
import { readPly } from '../../src/import/ply';
import { readStl } from '../../src/import/stl';
import { normalize, vec3At } from '../../src/optics/vec3';
import { skinned } from '../../src/render/rig';
import { bytesOf, cardFbx, cardGltf, cubeBinaryStl, cubeGlb, cubeObj, tiledExr } from '../fixtures';
import { near, pace, read } from './reading';

describe('a glTF file', () => {
  const card = (change, clip) => read(readGltf, cardGltf(change), {}, clip);

  test.each([
    [{ normalTexture: { index: 0 } }, 'normal map'],
    [{ occlusionTexture: { index: 0 } }, 'occlusion map'],
    [{ emissiveTexture: { index: 0 }, emissiveFactor: [1, 1, 1] }, 'emissive map'],
    [{ pbrMetallicRoughness: { metallicRoughnessTexture: { index: 0 } } }, 'roughness map'],
    [{ extensions: { KHR_materials_transmission: {} } }, 'KHR_materials_transmission'],
  ])('names what is not drawn of %j', async (material, words) =>
    expect((await card({ material })).warnings).toEqual([expect.stringContaining(words)]),
  );

  test('says so where clamping leaves a texture few texels', async () => {
    const textured = (scale) => ({
      pbrMetallicRoughness: { baseColorTexture: { index: 0, extensions: { KHR_texture_transform: { scale } } } },
    });
    const warningsAt = async (scale) => (await card({ material: textured(scale), sampler: { wrapS: 33071 } })).warnings;
    expect(await warningsAt([8, 50])).toEqual([]);
    expect(await warningsAt([9, 1])).toEqual([expect.stringContaining('blurred')]);
  });

  test('takes the coordinates that a texture’s transform names', async () => {
    const baseColorTexture = { index: 0, extensions: { KHR_texture_transform: { texCoord: 1 } } };
    expect([...(await card({ material: { pbrMetallicRoughness: { baseColorTexture } } })).uv]).toEqual(
      Array(8).fill(0.25),
    );
  });

  test('has a copy for each instance', async () => {
    const { position, indices } = await card({ instances: [[0, 0, 0], [5, 0, 0], [0, 0, 7]] }); // prettier-ignore
    expect(indices).toHaveLength(18);
    expect([0, 4, 8].map((vertex) => vec3At(position, vertex))).toEqual([[-1, -1, 0], [4, -1, 0], [-1, -1, 7]]); // prettier-ignore
  });

  test('has skin weights that add up to 1', async () =>
    expect([...(await card({ weights: [0.2, 0.2, 0, 0] })).weights.slice(0, 4)]).toEqual([0.5, 0.5, 0, 0]));

  test('starts on the first clip that moves, and can play another', async () => {
    const clips = { still: [0, 0, 0], slide: [4, 0, 0], rise: [0, 4, 0] };
    const offsetAfterASecond = async (clip) => (await card({ clips }, clip)).bonesAt(1)[1].slice(12, 15);
    expect((await card({ clips })).clips).toEqual({ names: Object.keys(clips), chosen: 1 });
    expect([await offsetAfterASecond(), await offsetAfterASecond(2)]).toEqual([[2, 0, 0], [0, 2, 0]]); // prettier-ignore
  });

  test('may have Khronos’s meshopt compression', async () => {
    const text = Buffer.from(await cubeGlb({ compression: 'meshopt' })).toString('latin1');
    expect(
      (await read(readGltf, Buffer.from(text.replaceAll('EXT_meshopt', 'KHR_meshopt'), 'latin1'))).indices,
    ).toHaveLength(36);
  });
});

describe('an FBX file', () => {
  test('has a skin that follows its bones', async () => {
    const raw = await read(readFbx, cardFbx());
    const cornersAt = (time) => {
      const { position } = skinned(raw, raw.bonesAt(time));
      return [0, 1, 2, 3, 4, 5].map((vertex) => vec3At(position, vertex));
    };
    expect([raw.clips.names, raw.warnings]).toEqual([['bow'], []]);
    for (const corner of [[-1, 4, 0], [1, 4, 0], [1, 6, 0], [-1, 6, 0]]) expect(cornersAt(0)).toContainEqual(near(corner)); // prettier-ignore
    for (const corner of [[-1, 4, 0], [1, 4, 0], [0, 5 + Math.SQRT2, 0], [-Math.SQRT2, 5, 0]]) expect(cornersAt(1)).toContainEqual(near(corner)); // prettier-ignore
  });

  test('has its material’s colour and opacity', async () => {
    const { tint, opacity } = await read(readFbx, cardFbx({ opacity: 0.25 }));
    expect([vec3At(tint, 0), opacity[0]]).toEqual([near([1, 0, 0]), 0.25]);
  });

  test('names a texture that is missing, and fetches none', async () =>
    expect((await read(readFbx, cardFbx({ texture: 'https://example.invalid/a.png' }))).warnings).toEqual([
      expect.stringMatching(/a\.png" is missing/),
    ]));

  test.each([
    [cardFbx({ version: 6100 }), /older than FBX 7/],
    [
      cardFbx()
        .replace('"Model::card", "Mesh"', '"Model::card", "Null"')
        .replace(/.*"OO",5,2\n|\tDeformer: 5[^}]*}\n/g, ''),
      /With Skin/,
    ],
    [cardFbx().slice(0, 600), /truncated/],
  ])('names its fault (%#)', (file, cause) => expect(read(readFbx, file)).rejects.toThrow(cause));
});

test('only what is two-sided and open gets a back', async () => {
  const backsOf = async (...file) => withBacks(withNormals(await read(...file)), () => {}).backs;
  expect(await backsOf(readObj, cubeObj())).toBeUndefined();
  expect(await backsOf(readObj, cubeObj().replace(/^f .*/m, ''))).toBe(10);
  expect(await backsOf(readGltf, cardGltf({}))).toBeUndefined();
  expect(await backsOf(readGltf, cardGltf({ material: { doubleSided: true } }))).toBe(2);
});

describe('an MTL file', () => {
  const withMaterial = (lines) =>
    read(readObj, 'mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 1\nf 1/1 2/1 3/1', {
      'a.mtl': `newmtl a\n${lines}`,
      'a.png': 'image',
    });

  test('scales and moves its texture', async () =>
    expect([...(await withMaterial('map_Kd -s 4 2 1 -o 0.5 0.25 a.png')).uv.slice(0, 2)]).toEqual([4.5, -1.25]));

  test('names each statement that is not drawn, and none that changes nothing', async () => {
    expect(
      (await withMaterial('Ns 250\nKa 1 1 1\nKs .5 .5 .5\nKe 0.000 0.000 0.000\nNi 1.45\nd 1.000\nTr 0\nillum 2'))
        .warnings,
    ).toEqual([]);
    const { warnings } = await withMaterial('Ke 1 0 0\nd -halo 0.5\nmap_Bump a.png\nmap_Kd -mm 0 2 a.png');
    expect(warnings.map((text) => /"(.*)"/.exec(text)[1])).toEqual(['Ke', 'd', 'map_Bump', 'map_Kd -mm']);
  });

  test.each([
    ['d 0.25', 0.25],
    ['Tr 0,25', 0.75],
    ['Tr 1\nd 1', 1],
    ['d 1\nTr 1', 1],
  ])('with %j has the opacity %d', async (lines, opacity) =>
    expect((await withMaterial(lines)).opacity[0]).toBe(opacity),
  );

  test('is not made invisible by an exporter’s Tr 1', async () => {
    const { opacity, warnings } = await withMaterial('Tr 1');
    expect([opacity[0], warnings]).toEqual([1, [expect.stringContaining('drawn opaque')]]);
  });
});

test.each([
  ['VisCAM', '', 0x8000 | (31 << 10)],
  ['Magics', 'COLOR=', 31],
])('an STL has the colours of %s', async (_, header, bits) => {
  const file = Buffer.from(cubeBinaryStl());
  file.write(header, 20);
  file.writeUInt16LE(bits, 84 + 48);
  expect(vec3At((await readStl(bytesOf(file), pace)).tint, 0)).toEqual([1, 0, 0]);
});

describe('a PLY file', () => {
  const header = (format, end = '\n') =>
    `ply\nformat ${format} 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n`.replaceAll(
      '\n',
      end,
    );
  const CORNERS = [[0, 0, 0], [2, 0, 0], [2, 3, 0], [0, 3, 0]]; // prettier-ignore
  const text = (end) =>
    `${header('ascii', end)}${CORNERS.map((corner) => `${corner.join(' ')} 255 0 0`).join(end)}${end}4 0 1 2 3`;
  function binary(order, end) {
    const word = (method, value) =>
      Buffer.from(Object.assign(new method(1), [value]).buffer)[order === 'big' ? 'reverse' : 'subarray']();
    const vertices = CORNERS.flatMap((corner) => [
      ...corner.map((x) => word(Float32Array, x)),
      Buffer.from([255, 0, 0]),
    ]);
    return Buffer.concat([
      Buffer.from(header(`binary_${order}_endian`, end)),
      ...vertices,
      Buffer.from([4]),
      ...[0, 1, 2, 3].map((i) => word(Int32Array, i)),
    ]);
  }

  test.each([
    ['text', text('\n')],
    ['text with CRLF', text('\r\n')],
    ['little-endian', binary('little')],
    ['big-endian with CRLF', binary('big', '\r\n')],
  ])('is a red rectangle as %s', async (_, file) => {
    const { position, tint, indices, warnings } = await read(readPly, file);
    expect([[...position], vec3At(tint, 3), indices.length, warnings]).toEqual([CORNERS.flat(), [1, 0, 0], 6, []]);
  });

  test.each([
    [binary('little').subarray(0, -5), /truncated/],
    [text('\n').replace('face 1', 'face 0'), /cloud of points/],
    [text('\n').replace('4 0 1 2 3', '3 0 1 9'), /vertex 9, of 4/],
    ['solid', /does not start as a PLY/],
  ])('names its fault (%#)', (file, cause) => expect(read(readPly, file)).rejects.toThrow(cause));
});

test('zips within zips are opened to a depth of three, under one size limit', async () => {
  const nested = (depth, inner) => (depth ? nested(depth - 1, { 'source/in.zip': zipSync(inner) }) : inner);
  const open = (files) => bundleOf([new File([zipSync(files)], 'a.zip')]);
  const model = { 'a.obj': bytesOf('v') };
  expect((await open(nested(2, model))).entries.map(({ name }) => name)).toEqual(['source/source/a.obj']);
  await expect(open(nested(3, model))).rejects.toThrow(/more than 3 deep/);
  const large = zipSync({ 'a.bin': new Uint8Array(2 ** 20 * 90) }, { level: 1 });
  await expect(open({ 'a.zip': large, 'b.zip': large, 'c.zip': large })).rejects.toThrow(/256 MB unpacked/);
});

describe('a picture', () => {
  const at = (picture, x, y) => {
    const sum = new Float64Array(3);
    picture.add(x, y, sum);
    return [...sum];
  };
  const radiance = (size, pixels, format = 'rgbe') =>
    readHdr(
      bytesOf(
        Buffer.concat([
          Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_${format}\n\n${size}\n`),
          Buffer.from(pixels.flat()),
        ]),
      ),
    );

  test.each([
    ['-Y 2 +X 3', [1, 2, 3, 4, 5, 6]],
    ['-Y 2 -X 3', [3, 2, 1, 6, 5, 4]],
    ['+Y 2 +X 3', [4, 5, 6, 1, 2, 3]],
    ['+X 3 -Y 2', [1, 4, 2, 5, 3, 6]],
    ['-X 3 +Y 2', [6, 3, 5, 2, 4, 1]],
  ])('in Radiance’s order %s reads from the top left', (size, order) => {
    const picture = radiance(
      size,
      order.map((red) => [red, 0, 0, 136]),
    );
    expect([0, 1, 2, 3, 4, 5].map((i) => at(picture, i % 3, Math.floor(i / 3))[0])).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('in XYZE has D65 as its white', () =>
    expect(at(radiance('-Y 1 +X 1', [[190, 200, 218, 128]], 'xyze'), 0, 0)).toEqual(near([0.78, 0.78, 0.78], 2)));

  test('in PFM runs from the bottom up', async () => {
    const bytes = bytesOf(
      Buffer.concat([Buffer.from('PF\n1 2\n-1.0\n'), Buffer.from(new Float32Array([1, 2, 3, 4, 5, 6]).buffer)]),
    );
    expect(at(await readPicture({ name: 'a.pfm', bytes }), 0, 0)).toEqual([4, 5, 6]);
  });

  test('in luminance and chroma is named as that', async () => {
    const text = Buffer.from(tiledExr(8, 8, 8, () => [1, 1, 1])).toString('latin1');
    const bytes = bytesOf(Buffer.from(text.replace(/(chlist\0[^]{4}(?:A\0[^]{16})?)B\0/, '$1BY\0'), 'latin1'));
    await expect(readPicture({ name: 'a.exr', bytes })).rejects.toThrow(/luminance-chroma/);
  });

  // A world whose colour is its direction, so that each lookup can be checked. OpenGL's cube is left-handed.
  const colourOf = (direction) => normalize(direction).map((x) => 0.5 + 0.5 * x);
  const FACES = [(s, t) => [1, -t, -s], (s, t) => [-1, -t, s], (s, t) => [s, 1, t], (s, t) => [s, -1, -t], (s, t) => [s, -t, 1], (s, t) => [-s, -t, -1]]; // prettier-ignore
  const SIDE = 64;
  const pictureOf = (width, height, directionAt) => ({
    ...{ width, height, highRange: true },
    add: (x, y, sum) => colourOf(directionAt(x, y)).forEach((light, c) => (sum[c] += light)),
  });
  const onFace = (face, x, y, turn = (s, t) => [s, t]) =>
    FACES[face](...turn(...[x, y].map((i) => (2 * (i + 0.5)) / SIDE - 1))).map((part, axis) => (axis ? part : -part));
  function expectWorld(surround) {
    for (const direction of [
      [0.3, 1, 0.6],
      [-0.7, -1, 0.2],
      [1, 0.3, -0.5],
      [-1, 0.6, 0.2],
      [0.4, -0.2, 1],
      [0.5, 0.7, -1],
    ]) {
      // prettier-ignore
      const sum = new Float64Array(3);
      surround.add(normalize(direction), sum);
      expect([...sum]).toEqual(near(colourOf(direction), 1));
    }
  }

  test.each([
    ['6:1', pictureOf(6 * SIDE, SIDE, (x, y) => onFace(Math.floor(x / SIDE), x % SIDE, y))],
    [
      '1:6, with each face upside down',
      pictureOf(SIDE, 6 * SIDE, (x, y) => onFace(Math.floor(y / SIDE), x, y % SIDE, (s, t) => [s, -t])),
    ],
  ])('that is a strip of %s has no seams', (_, picture) => expectWorld(surroundOf(picture, layoutOf(picture))));

  test.each([
    ['left, front, right, back, up, down', [1, 4, 0, 5, 2, 3]],
    ['back, down, front, left, right, up', [5, 3, 4, 1, 0, 2]],
  ])('that is a strip in the order %s has no seams', (_, faces) =>
    expectWorld(
      surroundOf(
        pictureOf(6 * SIDE, SIDE, (x, y) => onFace(faces[Math.floor(x / SIDE)], x % SIDE, y)),
        'strip',
      ),
    ),
  );

  test('of six faces is right with its top turned, and left and right changed over', () => {
    const turns = { 2: (s, t) => [t, -s], 3: (s, t) => [-s, -t] };
    expectWorld(
      surroundOfFaces(
        [1, 0, 2, 3, 4, 5].map((face) => pictureOf(SIDE, SIDE, (x, y) => onFace(face, x, y, turns[face]))),
      ),
    );
    expect(['sky_xpos.png', 'yneg.jpg', 'sky_ft.tga'].map(faceOf)).toEqual([0, 3, 4]);
  });

  test('that is an angular probe has the angle from ahead as its radius', () => {
    const probe = pictureOf(256, 256, (x, y) => {
      const [right, up] = [x + 0.5 - 128, 128 - y - 0.5];
      const [radius, angle] = [Math.hypot(right, up), (Math.PI * Math.hypot(right, up)) / 128];
      return [(-right / radius) * Math.sin(angle), (up / radius) * Math.sin(angle), Math.cos(angle)];
    });
    expectWorld(surroundOf(probe, 'angular'));
  });
});
