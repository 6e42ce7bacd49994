// Files that could be read wrongly in silence, or refused for the wrong cause.
import { FromHalfFloat } from '@babylonjs/core/Misc/halfFloat';
import { describe, expect, test } from 'vitest';
import { croppedToBall } from '../../src/import/ball';
import { readFbx } from '../../src/import/fbx';
import { faultOfImage, refusalOf } from '../../src/import/formats';
import { readGltf } from '../../src/import/gltf';
import { readMotion } from '../../src/import/motion-file';
import { withNormals } from '../../src/import/normals';
import { readObj } from '../../src/import/obj';
import { panoramaOf } from '../../src/import/panorama';
import { readPly } from '../../src/import/ply';
import { readStl } from '../../src/import/stl';
import { boundsOf } from '../../src/optics/bounds';
import { scaling } from '../../src/optics/mat4';
import { cross, dot, normalize, subtract, vec3At } from '../../src/optics/vec3';
import { skinned } from '../../src/render/rig';
import { bytesOf, cardFbx, cardGltf, cubeBinaryStl, png } from '../fixtures';
import { GROWING } from '../growing-files';
import { near, pace, read } from './reading';

const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';
const MAPPED = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n';
const stl = (file) => readStl(file.bytes, pace);
const tintOf = async (...file) => vec3At((await read(...file)).tint, 0);
const gltfWith = (options, change) => {
  const json = JSON.parse(cardGltf(options));
  change(json);
  return JSON.stringify(json);
};
const ply = (
  vertex,
  rows,
  face = 'element face 1\nproperty list uchar int vertex_indices',
  faces = '3 0 1 2',
  type = 'float',
) =>
  `ply\nformat ascii 1.0\nelement vertex ${rows.length}\n${[...'xyz'].map((axis) => `property ${type} ${axis}\n`).join('')}${vertex}${face}\nend_header\n${rows.join('\n')}\n${faces}\n`;
const CORNERS = ['0 0 0', '1 0 0', '0 1 0'];

describe('colours', () => {
  const ORANGE = [0.8, 0.2, 0.03];
  const withMtl = (mtl, head = '') => tintOf(readObj, `${head}mtllib a.mtl\nusemtl a\n${TRIANGLE}`, { 'a.mtl': mtl });

  test('are linear if Blender wrote them, and otherwise sRGB', async () => {
    const mtl = 'newmtl a\nKd 0.8 0.2 0.03';
    const fbx = cardFbx().replace('"A",1,0,0', '"A",0.8,0.2,0.03');
    const byBlender = fbx.replace('\tFBXVersion', '\tCreator: "Blender (stable FBX IO) - 4.2.0"\n\tFBXVersion');
    for (const tint of [
      withMtl(`# Blender 4.2.0 MTL File\n${mtl}`),
      withMtl(mtl, '# Blender v2.79 OBJ File\n'),
      tintOf(readFbx, byBlender),
    ])
      expect(await tint).toEqual(near(ORANGE));
    for (const tint of [withMtl(mtl), tintOf(readFbx, fbx)]) expect(await tint).toEqual(near([0.604, 0.033, 0.002]));
  });

  test('run to 1 or to 255 in the whole of a file', async () => {
    const coloured = (...colours) =>
      tintOf(readObj, `${CORNERS.map((at, i) => `v ${at} ${colours[i] ?? colours[0]}\n`).join('')}f 1 2 3`);
    expect(await coloured('1.000001 0.5 0')).toEqual(near([1, 0.214, 0]));
    expect(await coloured('1 1 0', '255 0 0')).toEqual(near([0.0003, 0.0003, 0], 4));
    expect(await withMtl('newmtl a\nKd 204 25 25')).toEqual(near([0.604, 0.01, 0.01]));
    expect(await withMtl('newmtl a\nKd 1 0 0\nnewmtl b\nKd 204 25 25')).toEqual(near([0.0003, 0, 0], 4));
  });

  test.each([
    ['int', ['red', 'green', 'blue'], '204 25 25'],
    ['uchar', ['r', 'g', 'b'], '204 25 25'],
    ['float', ['red', 'green', 'blue'], '204 25 25'],
    ['float', ['red', 'green', 'blue'], '0.8 0.098 0.098'],
  ])('of a PLY are read as %s %j', async (type, names, colour) =>
    expect(
      await tintOf(
        readPly,
        ply(
          names.map((name) => `property ${type} ${name}\n`).join(''),
          CORNERS.map((at) => `${at} ${colour}`),
        ),
      ),
    ).toEqual(near([0.604, 0.01, 0.01])),
  );
});

describe('an OBJ’s material', () => {
  const files = { 'a.mtl': 'newmtl Red\nKd 1 0 0' };

  test.each(['usemtl Red\nmtllib a.mtl', 'mtllib a.mtl\nusemtl red', 'usemtl Red', 'mtllib renamed.mtl\nusemtl Red'])(
    'is found after %j',
    async (head) => expect(await tintOf(readObj, `${head}\n${TRIANGLE}`, files)).toEqual([1, 0, 0]),
  );

  test('is named if no file has it', async () =>
    expect((await read(readObj, `mtllib a.mtl\nusemtl Blue\n${TRIANGLE}`, files)).warnings).toEqual([
      expect.stringContaining('has "Blue"'),
    ]));
});

describe('a side file that is not found by its name', () => {
  async function texturesFor(maps, names, more = '') {
    const obj = `mtllib a.mtl\n${maps.map((_, i) => `usemtl m${i}\n${MAPPED}`).join('')}`;
    const mtl = maps.map((map, i) => `newmtl m${i}\nmap_Kd ${map}\n`).join('') + more;
    const { textures, warnings } = await read(readObj, obj, {
      'a.mtl': mtl,
      ...Object.fromEntries(names.map((name) => [name, name])),
    });
    return [textures.map(({ colour }) => colour.name), warnings.join(' ')];
  }

  test.each([
    [
      ['wood.jpg', 'tile.tif'],
      ['maps/tile.png', 'maps/wood.jpeg'],
      ['maps/wood.jpeg', 'maps/tile.png'],
    ],
    [
      ['Oberfläche.png', 'Tür.png'],
      ['T\x81r.png', 'Oberfl\x84che.png'],
      ['Oberfl\x84che.png', 'T\x81r.png'],
    ],
    [['ÌùÍ¼.png'], ['贴图.png', 'notes.txt'], ['贴图.png']],
    [
      ['a.png', 'old.png'],
      ['a.png', 'new.png'],
      ['a.png', 'new.png'],
    ],
  ])('%j is the one that fits, and is named', async (maps, names, used) =>
    expect(await texturesFor(maps, names)).toEqual([used, expect.stringContaining(`so "${used.at(-1)}" is used`)]),
  );

  test('is not guessed among several', async () => {
    expect(await texturesFor(['a.png'], ['b.png', 'c.png'])).toEqual([
      [],
      expect.stringMatching(/"a.png" is missing.*"b.png", "c.png"/),
    ]);
    expect((await texturesFor(['a.png', 'b.png'], ['c.png']))[0]).toEqual([]);
  });

  test('is never a picture that the model names for something else', async () =>
    expect((await texturesFor(['a.png'], ['normals.png'], 'map_Bump -bm 2 normals.png'))[0]).toEqual([]));

  test('may be a lone picture, for a mesh with texture coordinates and no material', async () => {
    const count = async (obj) => (await read(readObj, obj, { 'texture.png': 'image' })).textures.length;
    expect([await count(MAPPED), await count(TRIANGLE)]).toEqual([1, 0]);
  });

  test.each([
    ['an FBX', readFbx, cardFbx({ texture: 'wood.jpg' })],
    [
      'a glTF',
      readGltf,
      gltfWith(
        { material: { pbrMetallicRoughness: { baseColorTexture: { index: 0 } } } },
        (json) => (json.images = [{ uri: 'wood.jpg' }]),
      ),
    ],
  ])('is found for %s too', async (_, reader, file) => {
    const { textures, warnings } = await read(reader, file, { 'textures/wood.jpeg': 'image' });
    expect([textures.length, warnings]).toEqual([1, [expect.stringContaining('"textures/wood.jpeg" is used')]]);
  });
});

describe('a surveyor’s coordinates', () => {
  const sizeOf = (position) => subtract(boundsOf(position).max, boundsOf(position).min);
  const FAR = ['512348.578 5412345.678 312.5', '512348.588 5412345.678 312.5', '512348.578 5412345.698 312.5'];

  test.each([
    ['OBJ', readObj, `${FAR.map((at) => `v ${at}\n`).join('')}f 1 2 3`],
    ['PLY', readPly, ply('', FAR, undefined, undefined, 'double')],
    ['STL', stl, `solid\nfacet\nouter loop\n${FAR.map((at) => `vertex ${at}\n`).join('')}endloop\nendfacet\nendsolid`],
    [
      'FBX',
      readFbx,
      cardFbx().replace(
        '-1,-1,0,1,-1,0,1,1,0,-1,1,0',
        [...FAR, '512348.578 5412345.688 312.5'].join().replaceAll(' ', ','),
      ),
    ],
    [
      'glTF',
      readGltf,
      gltfWith({}, (json) =>
        Object.assign(json.nodes[0], { translation: [512348.578, 5412345.678, 0], scale: [0.005, 0.01, 1] }),
      ),
    ],
  ])('keep their centimetres in %s', async (_, reader, file) => {
    const { position } = await read(reader, file);
    expect(sizeOf(position)).toEqual(near([0.01, 0.02, 0], 4));
  });

  test('keep them in a glTF that moves', async () => {
    const file = gltfWith({}, (json) => {
      Object.assign(json.nodes[0], { scale: [0.005, 0.01, 1] });
      json.scenes[0].nodes = [json.nodes.push({ translation: [512348.578, 5412345.678, 0], children: [0] }) - 1];
      json.animations = [{ channels: [], samplers: [] }];
    });
    const { position } = await read(readGltf, file);
    expect(sizeOf(position)).toEqual(near([0.01, 0.02, 0], 4));
  });
});

describe('a glTF file', () => {
  const faceNormalOf = ({ position, indices }, triangle = 0) => {
    const [a, b, c] = [0, 1, 2].map((k) => vec3At(position, indices[3 * triangle + k]));
    return normalize(cross(subtract(b, a), subtract(c, a)));
  };

  test('has a skin that faces outward under a mirrored root', async () => {
    const raw = withNormals(
      await read(
        readGltf,
        gltfWith({ weights: [1, 0, 0, 0] }, (json) => (json.nodes[1].scale = [-1, 1, 1])),
      ),
    );
    const posed = skinned(raw, raw.bonesAt(0));
    expect([faceNormalOf(posed), vec3At(posed.normal, 0)]).toEqual([near([0, 0, 1]), near([0, 0, 1])]);
  });

  test('has normals that stay upright on a stretched bone', () => {
    const mesh = {
      position: new Float32Array(3),
      normal: Float32Array.of(1, 1, 0),
      joints: new Float32Array(4),
      weights: Float32Array.of(1, 0, 0, 0),
    };
    expect([...skinned(mesh, [scaling([1, 5, 1])]).normal]).toEqual(near(normalize([5, 1, 0])));
  });

  test('with no normals is flat-shaded, however gently it bends', async () => {
    const bent = Buffer.from(Float32Array.of(-1, -1, 0, 1, -1, 0.3, 1, 1, 0, -1, 1, 0.3).buffer).toString('base64');
    const raw = withNormals(
      await read(
        readGltf,
        gltfWith({}, (json) => (json.buffers[0].uri = `data:application/octet-stream;base64,${bent}`)),
      ),
    );
    raw.indices.forEach((vertex, corner) =>
      expect(dot(vec3At(raw.normal, vertex), faceNormalOf(raw, Math.floor(corner / 3)))).toBeCloseTo(1, 4),
    );
  });

  test('takes only the vertices that each material uses', async () =>
    expect(
      (await read(readGltf, GROWING['Materials that share a GLB’s vertices'].files(50)['a.gltf'])).position,
    ).toHaveLength(3 * 50 * 30));
});

describe('an FBX file', () => {
  test('has its colour map on Maya’s physical material', async () => {
    const file = cardFbx({ texture: 'a.png' }).replace('9,8, "DiffuseColor"', '9,8, "Maya|baseColor"');
    const { textures, warnings } = await read(readFbx, file, { 'a.png': 'image' });
    expect([textures.length, warnings]).toEqual([1, []]);
  });

  test('loads with a curve that moves no part', async () =>
    expect((await read(readFbx, cardFbx().replace('AnimCurveNode::R', 'AnimCurveNode::Color'))).indices).toHaveLength(
      6,
    ));

  test('plays the clips of the files beside it', async () => {
    const clipOnly = cardFbx()
      .replace('"Model::card", "Mesh"', '"Model::card", "Null"')
      .replace('PolygonVertexIndex', 'Unused')
      .replace(/.*"OO",5,2\n|\tDeformer: 5[^}]*}\n/g, '')
      .replace(/\tGeometry: 2[^]*?\n\t}\n/, '')
      .replace('a: 0,90', 'a: 0,-90');
    const raw = await read(readFbx, cardFbx(), { 'pack/turn.fbx': clipOnly }, 1);
    expect([raw.clips.names, raw.warnings]).toEqual([['bow', 'turn'], []]);
    const { position } = skinned(raw, raw.bonesAt(1));
    expect([0, 1, 2, 3, 4, 5].map((i) => vec3At(position, i))).toContainEqual(near([Math.SQRT2, 5, 0]));
  });
});

test.each([
  ['0 94 -400', '0 93 -5'],
  ['0 94 0', '0 -1 -5'],
])('a capture’s hips with the offset %s and the position %s are 93 high', async (offset, position) => {
  const text = `HIERARCHY\nROOT Base\n{\nOFFSET 0 0 0\nCHANNELS 0\nJOINT Hips\n{\nOFFSET ${offset}\nCHANNELS 3 Xposition Yposition Zposition\n}\n}\nMOTION\nFrames: 1\nFrame Time: 0.1\n${position}\n`;
  expect((await readMotion({ name: 'a.bvh', bytes: bytesOf(text) }, () => {}, pace)).poseAt(0)[1].translation).toEqual([
    0, 93, -5,
  ]);
});

describe('an environment', () => {
  /** What becomes of the sky's light, over a ground and with a few lamps. */
  async function skyOf(sky, ground, lamp) {
    const add = ([x, y], sum) => sum.forEach((_, c) => (sum[c] += x > 0.96 ? lamp : y > 0.1 ? sky : ground));
    const { texels } = await panoramaOf({ width: 64, highRange: true, add }, pace);
    return FromHalfFloat(texels.at(-4));
  }

  test('that is a night stays one', async () => expect(await skyOf(0.15, 0.012, 0.9)).toBeLessThan(0.3));
  test('that is a day is the same in any unit', async () => {
    for (const unit of [1, 1e3, 1e7]) expect(await skyOf(unit, 0.4 * unit, 50 * unit)).toBeCloseTo(1, 2);
  });
  test('is not washed out by a black ground', async () => expect(await skyOf(3e4, 0, 3e4)).toBeCloseTo(0.4, 2));

  const photo = (backdropAt) => ({
    ...{ width: 480, height: 360, highRange: false },
    add: (x, y, sum) =>
      (Math.hypot(x - 250, y - 170) < 100 ? [x / 480, 1, y / 360] : backdropAt(x, y)).forEach(
        (value, c) => (sum[c] += value),
      ),
  });

  test('that is a chrome ball is cropped from a plain backdrop', () => {
    const { width, height, add } = croppedToBall(
      photo(() => [1, 0, 1]),
      expect.fail,
    );
    const middle = new Float64Array(3);
    add(width >> 1, height >> 1, middle);
    expect([width, height, 480 * middle[0], 360 * middle[2]]).toEqual(near([198, 198, 250, 170], -0.7));
  });

  test('asks for a crop where the backdrop is busy', () => {
    const warnings = [];
    croppedToBall(
      photo((x, y) => [x / 480, 0, y / 360]),
      (text) => warnings.push(text),
    );
    expect(warnings).toEqual([expect.stringContaining('crop the picture')]);
  });
});

describe('a whole file', () => {
  const STRIP = ply(
    '',
    [...CORNERS, '1 1 0'],
    'element tristrips 1\nproperty list int int vertex_indices',
    '5 0 1 2 3 -1',
  );

  test.each([
    ['a face of two corners', readObj, `${TRIANGLE}f 1 2\n`, 1],
    ['vt nan', readObj, MAPPED.replace('vt 0 0', 'vt nan nan'), 1],
    ['spaces in a PLY’s header', readPly, ply('', CORNERS).replaceAll('\n', ' \n'), 1],
    ['triangle strips', readPly, STRIP, 2],
    [
      'an STL’s quad',
      stl,
      `solid\nfacet\nouter loop\n${['0 0 0', '1 0 0', '1 1 0', '0 1 0'].map((at) => `vertex ${at}\n`).join('')}endloop\nendfacet\nendsolid`,
      2,
    ],
  ])('with %s loads, facing +z', async (_, reader, file, triangles) => {
    const { indices, normal } = withNormals(await read(reader, file));
    expect([...indices].map((vertex) => normalize(vec3At(normal, vertex)))).toEqual(
      Array(3 * triangles).fill(near([0, 0, 1])),
    );
  });

  test('that is an STL with a count of 0 loads', async () =>
    expect((await read(stl, cubeBinaryStl(0))).indices).toHaveLength(36));

  test('that is a PLY has the texture coordinates of its faces', async () => {
    const face =
      'comment TextureFile a.png\nelement face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord';
    const { indices, uv, layer, warnings } = await read(readPly, ply('', CORNERS, face, '3 0 1 2 6 0 0 0.5 0 0 0.25'), {
      'a.png': 'image',
    });
    expect([[...indices].flatMap((i) => [uv[2 * i], uv[2 * i + 1], layer[i]]), warnings]).toEqual([
      [0, 1, 1, 0.5, 1, 1, 0, 0.75, 1],
      [],
    ]);
  });

  test.each(
    [
      ['a short vertex', readObj, `v 1 0\n${TRIANGLE}`, /line 1 has 2 of the 3 numbers it needs\.$/],
      ['another format’s text', readFbx, TRIANGLE.repeat(9), /does not start as an FBX/],
      ['another format’s text', readGltf, TRIANGLE, /does not start as a glTF/],
      [
        '5,000 nested nodes',
        readGltf,
        gltfWith(
          {},
          (json) => (json.nodes = Array.from({ length: 5000 }, (_, i) => ({ children: i < 4999 ? [i + 1] : [] }))),
        ),
        /more than 1,000 nodes within/,
      ],
      [
        'millions of instances',
        readGltf,
        gltfWith({ instances: [[0, 0, 0]] }, (json) => (json.accessors[3].count = 1e6)),
        /100,000 parts or instances/,
      ],
      ['millions of vertices', readGltf, gltfWith({}, (json) => (json.accessors[0].count = 6e7)), /7,500,000 vertices/],
      ['a vast polygon', readObj, `v 0 0 0\nf${' 1'.repeat(10_001)}\n`, /10,000 corners/],
      // Their first face is wrong too, and is never reached.
      ['too many quads', readObj, 'f 1 2 3 4\n'.repeat(1_250_001), /2,500,000 triangles/],
      [
        'too many quads',
        readPly,
        ply(
          '',
          CORNERS,
          'element face 1250001\nproperty list uchar int vertex_indices',
          '4 0 1 2 3\n'.repeat(1_250_001),
        ),
        /2,500,000 triangles/,
      ],
    ].map(([name, ...rest]) => [name, rest]),
  )('with %s is refused with that cause (%#)', (_, [reader, file, cause]) =>
    expect(read(reader, file)).rejects.toThrow(cause),
  );

  test('that is a picture is called truncated only if it ends early', () => {
    const whole = bytesOf(png(8, 8, () => [1, 2, 3]));
    expect([bytesOf('II*\0 and more'), bytesOf('DDS |'), whole, whole.slice(0, -20)].map(faultOfImage)).toEqual(
      [/TIFF.*Save it as PNG/, /DDS/, /damaged/, /truncated/].map((cause) => expect.stringMatching(cause)),
    );
  });

  test('in another format is named, with how to convert it', () => {
    const refusal = (...names) =>
      refusalOf(
        names.map((name) => ({ name })),
        names.includes('a.png'),
      );
    expect(refusal('a.png', 'ring.babylon')).toMatch(/"ring.babylon".*GLB/);
    expect(refusal('room.env')).toMatch(/"room.env".*hdr/);
    expect(refusal('a.png', 'a.psd')).toBeUndefined();
  });
});
