// Files of any size, of the kinds whose cost could grow faster than they do.
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const text = (count, make) => times(count, make).join('');
const triangle = (i) => `v ${i} 0 0\nv ${i} 1 0\nv ${i} 0 1\nf -3/1 -2/1 -1/1\n`;
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

function sharedVertices(materials, copies) {
  const lists = [
    Float32Array.from({ length: 90 * materials }, (_, i) => Math.sin(i * i)),
    Uint32Array.from({ length: 30 * materials }, (_, i) => i),
  ];
  return JSON.stringify({
    asset: { version: '2.0' },
    buffers: lists.map(({ buffer }) => ({
      uri: `data:application/octet-stream;base64,${Buffer.from(buffer).toString('base64')}`,
      byteLength: buffer.byteLength,
    })),
    bufferViews: lists.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
    accessors: [
      { bufferView: 0, type: 'VEC3', componentType: 5126, count: 30 * materials },
      ...times(materials, (i) => ({
        bufferView: 1,
        byteOffset: 120 * i,
        type: 'SCALAR',
        componentType: 5125,
        count: 30,
      })),
    ],
    materials: times(materials, (i) => ({ pbrMetallicRoughness: { baseColorFactor: [i / materials, 0, 0, 1] } })),
    meshes: [{ primitives: times(materials, (i) => ({ attributes: { POSITION: 0 }, indices: i + 1, material: i })) }],
    nodes: times(copies, (i) => ({ mesh: 0, translation: [i % 100, 0, i / 100] })),
  });
}

const quads = (count, vertex, face) =>
  text(count + 3, (i) => vertex(i >> 1, i % 2)) + text(count, (i) => face(i, i + 1, i + 3, i + 2));
const objOfQuads = (count) =>
  quads(
    count,
    (x, y) => `v ${x} ${y} 0\n`,
    (...corners) => `f ${corners.map((i) => i + 1).join(' ')}\n`,
  );
const plyOfQuads = (count) =>
  `ply\nformat ascii 1.0\nelement vertex ${count + 3}\nproperty float x\nproperty float y\nproperty float z\nelement face ${count}\nproperty list uchar int vertex_indices\nend_header\n${quads(
    count,
    (x, y) => `${x} ${y} 0\n`,
    (...corners) => `4 ${corners.join(' ')}\n`,
  )}`;
const star = (corners) =>
  `${text(corners, (i) => `v ${[Math.cos, Math.sin].map((part) => (1 + (i % 2)) * part((2 * Math.PI * i) / corners)).join(' ')} 0\n`)}f${text(corners, (i) => ` ${i + 1}`)}\n`;

/** `files` makes one of a size. It is read at `size` and at ten times that, and refused at `beyond`. */
export const GROWING = {
  'Materials that share a GLB’s vertices': { size: 600, files: (count) => ({ 'a.gltf': sharedVertices(count, 1) }) },
  'A glTF’s nodes': { size: 2000, beyond: 100_001, files: (count) => ({ 'a.gltf': sharedVertices(1, count) }) },
  'An OBJ’s textures': {
    size: 300,
    files: (count) => ({
      'a.obj': `mtllib a.mtl\nvt 0 0\n${text(count, (i) => `usemtl m${i}\n${triangle(i)}`)}`,
      'a.mtl': text(count, (i) => `newmtl m${i}\nmap_Kd ${i}.png\n`),
      ...Object.fromEntries(times(count, (i) => [`${i}.png`, PIXEL])),
    }),
  },
  'An OBJ’s objects, each with mtllib': {
    size: 2000,
    files: (count) => ({
      'a.obj': `vt 0 0\n${text(count, (i) => `mtllib a.mtl\nusemtl m${i}\n${triangle(i)}`)}`,
      'a.mtl': text(count, (i) => `newmtl m${i}\nKd ${i / count} 0 0\n`),
    }),
  },
  'A concave polygon’s corners': { size: 1000, beyond: 100_000, files: (count) => ({ 'a.obj': star(count) }) },
  'An OBJ’s quads': { size: 20_000, beyond: 1_250_001, files: (count) => ({ 'a.obj': objOfQuads(count) }) },
  'A PLY’s quads': { size: 20_000, beyond: 1_250_001, files: (count) => ({ 'a.ply': plyOfQuads(count) }) },
};
