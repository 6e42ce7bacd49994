// Whatever is done to a link, a tour or a model, a parser gives a usable result or a message of its own, and ends.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bundle } from '../../src/import/bundle';
import { readGltf } from '../../src/import/gltf';
import { readHdr } from '../../src/import/hdr';
import { reading } from '../../src/import/limits';
import { readMotion } from '../../src/import/motion-file';
import { withNormals } from '../../src/import/normals';
import { readObj } from '../../src/import/obj';
import { readPfm } from '../../src/import/pfm';
import { readPly } from '../../src/import/ply';
import { readStl } from '../../src/import/stl';
import { applyChange } from '../../src/state/change';
import { parseLink } from '../../src/state/link';
import { parseEditsFile } from '../../src/tools/explain/parse-edits';
import { parseTour } from '../../src/tools/tour/tour';
import { bytesOf, cubeBinaryStl, cubeGlb, cubeObj, cubeStl, hdr } from '../fixtures';
import { levels } from '../levels';

const TROUBLE = ['NaN', '1e999', '-1', '0', '99999999999', 'null', '[]', '{}', '""', '__proto__', 'constructor', '%', '%zz', '\\\n', '\0']; // prettier-ignore
const junk = fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ unit: 'binary' }));

/** The text after a few cuts, insertions and swaps of a whole word or number. */
const changed = (text) =>
  fc.array(fc.tuple(fc.nat(1e6), fc.nat(9), junk, fc.boolean()), { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((now, [place, cut, noise, wholeWord]) => {
      const words = [...now.matchAll(/[\w.-]+/g)];
      const word = wholeWord && words[place % words.length];
      const [at, length] = word ? [word.index, word[0].length] : [place % (now.length + 1), cut];
      return now.slice(0, at) + noise + now.slice(at + length);
    }, text),
  );

const cut = (text) => fc.nat(text.length).map((length) => text.slice(0, length));
const damaged = (text) => fc.oneof({ weight: 4, arbitrary: changed(text) }, { weight: 1, arbitrary: cut(text) });

/** A TypeError or a RangeError is the engine's complaint, which names no cause that a user could mend. */
const survives = (text, read, check) =>
  fc.assert(
    fc.asyncProperty(damaged(text), async (input) => {
      const result = await reading('the file', () => read(input)).catch((error) => error);
      if (!(result instanceof Error)) return void check(result);
      expect([result.cause.name, result.message]).toEqual(['Error', expect.stringMatching(/could not be read: .{8}/)]);
    }),
    { numRuns: 1000 },
  );

const [pace, warn] = [async () => {}, () => {}];
const isState = (state) => expect(applyChange(levels, state, state)).toEqual(state);
function isModel(raw) {
  const { position, normal, indices, animation, surfaceAt } = withNormals(raw);
  const numbers = [position, normal, animation?.bonesAt(1).flat() ?? [], surfaceAt?.(1).position ?? []];
  expect(numbers.every((list) => list.every(Number.isFinite))).toBe(true);
  expect(indices.every((index) => index < position.length / 3)).toBe(true);
}

test('a damaged link', () =>
  survives(
    '#/ninja?mirror=texture&view=split&vs.mirror=stencil&camera=0,1.7,-6,0,1,0&time=2.5&wallTilt=-3&divider=0.4',
    (link) => parseLink(levels, link).state,
    isState,
  ));

test('a damaged tour', () =>
  survives(
    readFileSync('test/unit/tour-version-1.json', 'utf8'),
    (text) => parseTour(levels, text).tour,
    ({ steps }) => steps.forEach(({ link }) => isState(parseLink(levels, link).state)),
  ));

const OBJ = `mtllib a.mtl\nusemtl a\nvt 0 1\nvn 0 1 0\n${cubeObj(' 1 0 0')}f 1/1/1 -2/1/1 3//1 4 5`;
const MTL = 'newmtl a\nKd 1 0.5 0\nmap_Kd -s 2 2 1 wood.png\n';
const obj = (text, mtl) =>
  readObj({ name: 'a.obj', bytes: bytesOf(text) }, new Bundle([{ name: 'a.mtl', bytes: bytesOf(mtl) }]), warn, pace);

test('a damaged OBJ', () => survives(OBJ, (text) => obj(text, MTL), isModel));
test('a damaged MTL', () => survives(MTL, (text) => obj(OBJ, text), isModel));
test('a damaged STL', () => survives(cubeStl, (text) => readStl(bytesOf(text), pace), isModel));

const asText = (bytes) => Buffer.from(bytes).toString('latin1');
const asBytes = (text) => bytesOf(Buffer.from(text, 'latin1'));
const plyHeader = (format) =>
  `ply\nformat ${format} 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nelement face 1\nproperty list uchar uchar vertex_indices\nproperty list uchar uchar texcoord\nelement tristrips 1\nproperty list char char vertex_indices\nend_header\n`;
const PLY_ROWS = [[0, 0, 0], [1, 0, 0], [0, 1, 0]]; // prettier-ignore
const PLY_FACES = [3, 0, 1, 2, 6, 0, 0, 1, 0, 0, 1, 4, 0, 1, 2, -1];

test('a damaged binary STL', () => survives(asText(cubeBinaryStl()), (text) => readStl(asBytes(text), pace), isModel));
test.each([
  ['text', `${plyHeader('ascii')}${PLY_ROWS.map((row) => `${row.join(' ')} 9\n`).join('')}${PLY_FACES.join(' ')}\n`],
  [
    'binary',
    plyHeader('binary_little_endian') +
      PLY_ROWS.map((row) => `${asText(new Float32Array(row).buffer)}\t`).join('') +
      asText(PLY_FACES),
  ],
])('a damaged %s PLY', (_, file) =>
  survives(file, (text) => readPly({ name: 'a.ply', bytes: asBytes(text) }, new Bundle([]), warn, pace), isModel),
);

test('a damaged capture', () =>
  survives(
    'HIERARCHY\nROOT Hips\n{\nOFFSET 0 9 0\nCHANNELS 2 Yposition Zrotation\nEnd Site\n{\nOFFSET 0 1 0\n}\n}\nMOTION\nFrames: 2\nFrame Time: 0.1\n9 10\n8 20\n',
    (text) => readMotion({ name: 'a.bvh', bytes: bytesOf(text) }, warn, pace),
    ({ poseAt, frames }) =>
      expect(
        poseAt(frames - 1)
          .flatMap((each) => [...each.translation, ...each.rotation])
          .every(Number.isFinite),
      ).toBe(true),
  ));

test('a damaged PFM image', () =>
  survives(
    `PF\n2 1\n-1.0\n${asText(new Float32Array(6).buffer)}`,
    (text) => readPfm(asBytes(text)),
    ({ width, height }) => expect(width * height).toBeGreaterThan(0),
  ));

test('damaged shader edits', () =>
  survives(
    '{"format":"lustro-shader-edits","version":1,"drafts":{"materials/chrome/chrome.frag.glsl":"a"},"good":{}}',
    parseEditsFile,
    ({ edits }) => expect(Object.values(edits).every(({ draft }) => typeof draft === 'string')).toBe(true),
  ));

test.each([{ turning: true }, { leaning: 'LINEAR' }])('a damaged glTF with %j', async (kind) => {
  const glb = Buffer.from(await cubeGlb(kind));
  const end = 20 + glb.readUInt32LE(12);
  const json = JSON.parse(glb.subarray(20, end));
  json.buffers[0].uri = 'a.bin';
  const bundle = new Bundle([{ name: 'a.bin', bytes: bytesOf(glb.subarray(end + 8)) }]);
  await survives(
    JSON.stringify(json),
    (text) => readGltf({ name: 'a.gltf', bytes: bytesOf(text) }, bundle, warn, pace),
    isModel,
  );
});

test('a damaged HDR image', () =>
  survives(
    Buffer.from(hdr(8, 4, () => [2, 2, 0])).toString('latin1'),
    (text) => readHdr(bytesOf(Buffer.from(text, 'latin1'))),
    ({ width, height }) => expect(width * height).toBeGreaterThan(0),
  ));

test('lines made to be slow are read at once', async () => {
  // At this length, a reader whose time grows with the square would outlast the test's time limit many times over.
  const long = 2_000_000;
  await expect(obj(`mtllib ${'a '.repeat(long)}\n${'\\\n'.repeat(long)}v`, MTL)).rejects.toThrow(/line/);
  await expect(obj(`v ${'1 '.repeat(long)}`, MTL)).rejects.toThrow(/no triangles/);
  await expect(readStl(bytesOf(`solid${' '.repeat(long)}facet`), pace)).rejects.toThrow(/truncated/);
  expect(parseLink(levels, `#/jet?${'%&'.repeat(long / 100)}`).problems).not.toEqual([]);
});
