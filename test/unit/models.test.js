import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { describe, expect, test } from 'vitest';
import { product, transformPoint } from '../../src/optics/mat4';
import { slerp } from '../../src/optics/quaternion';
import { clamp, times } from '../../src/optics/scalar';
import { along, cross, distance, dot, mix, subtract, vec3At } from '../../src/optics/vec3';

const pathOf = (file) => fileURLToPath(new URL(`../../assets/generated/${file}`, import.meta.url));
const read = async (file) =>
  (await new NodeIO().registerExtensions([KHRMeshQuantization]).read(pathOf(file))).getRoot();
const elements = (accessor) => times(accessor.getCount(), (i) => accessor.getElement(i, []));
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const nodeOf = (root, name) => root.listNodes().find((node) => node.getName() === name);

const downloadBytes = (name) =>
  sum(['.glb', '-paint.webp', '-gloss.webp'].map((end) => gzipSync(readFileSync(pathOf(name + end))).length));

function meshOf(root, name) {
  const [primitive] = nodeOf(root, name).getMesh().listPrimitives();
  const indices = primitive.getIndices().getArray();
  const [positions, uvs, joints, weights] = ['POSITION', 'TEXCOORD_0', 'JOINTS_0', 'WEIGHTS_0'].map(
    (semantic) => primitive.getAttribute(semantic) && elements(primitive.getAttribute(semantic)),
  );
  return { positions, uvs, joints, weights, faces: times(indices.length / 3, (f) => vec3At(indices, f)) };
}

/** The vertices of each connected shell, largest first. Vertices at one position count as joined. */
function shellsOf({ positions, faces }) {
  const leaders = new Map();
  const leaderOf = (vertex) => {
    let key = `${positions[vertex]}`;
    while (leaders.has(key)) key = leaders.get(key);
    return key;
  };
  for (const [a, ...others] of faces) {
    for (const b of others) if (leaderOf(a) !== leaderOf(b)) leaders.set(leaderOf(b), leaderOf(a));
  }
  const shells = new Map(positions.map((_, vertex) => [leaderOf(vertex), []]));
  positions.forEach((_, vertex) => shells.get(leaderOf(vertex)).push(vertex));
  return [...shells.values()].sort((a, b) => b.length - a.length);
}

const ninja = await read('ninja.glb');
const jet = meshOf(await read('jet.glb'), 'jet');
const [fine, coarse] = [meshOf(ninja, 'ninja'), meshOf(ninja, 'ninjaCoarse')];

describe.each([
  ['ninja', fine, 15000],
  ['coarse ninja', coarse, 1600],
  ['jet', jet, 6000],
])('the %s', (_, { positions, uvs, faces }, budget) => {
  test(`has at most ${budget} triangles`, () => {
    expect(faces.length).toBeLessThanOrEqual(budget);
  });

  test('is closed: every edge is run along once each way', () => {
    const edges = (from, to) =>
      faces.flatMap((f) => times(3, (k) => `${positions[f[(k + from) % 3]]} ${positions[f[(k + to) % 3]]}`));
    const backwards = new Set(edges(1, 0));
    expect(edges(0, 1).filter((edge) => !backwards.has(edge))).toEqual([]);
  });

  test('winds counter-clockwise: every shell has a positive volume', () => {
    for (const shell of shellsOf({ positions, faces }).map((vertices) => new Set(vertices))) {
      const corners = faces.filter(([a]) => shell.has(a)).map((face) => face.map((v) => positions[v]));
      expect(sum(corners.map(([a, b, c]) => dot(a, cross(b, c))))).toBeGreaterThan(0);
    }
  });

  test('keeps its texture coordinates inside the image', () => {
    expect(uvs.flat().every((x) => x >= 0 && x <= 1)).toBe(true);
  });
});

describe('the ninja', () => {
  const [skin] = ninja.listSkins();
  const [body] = shellsOf(fine);

  test('downloads in 380 kB', () => {
    expect(downloadBytes('ninja')).toBeLessThanOrEqual(380_000);
  });

  test('has at most 24 unrotated joints, parents first', () => {
    const joints = skin.listJoints();
    expect(joints.length).toBeLessThanOrEqual(24);
    joints.forEach((joint, i) => {
      expect(joints.indexOf(joint.getParentNode())).toBeLessThan(i);
      expect(joint.getRotation()).toEqual([0, 0, 0, 1]);
    });
  });

  test('has weights that sum to 1', () => {
    expect([...fine.weights, ...coarse.weights].filter((weights) => Math.abs(sum(weights) - 1) > 1e-6)).toEqual([]);
  });

  test('has one body shell, from the soles to the crown and from fist to fist', () => {
    const [xs, ys] = [0, 1].map((axis) => body.map((v) => fine.positions[v][axis]));
    expect(Math.min(...ys)).toBeCloseTo(0, 2);
    expect(Math.max(...ys)).toBeCloseTo(1.85, 1);
    expect(Math.min(...xs)).toBeLessThan(nodeOf(ninja, 'handR').getWorldTranslation()[0]);
    expect(Math.max(...xs)).toBeGreaterThan(nodeOf(ninja, 'handL').getWorldTranslation()[0]);
  });
});

describe('the kata', async () => {
  const posed = await read('ninja.glb');
  const [skin] = posed.listSkins();
  const inverseBinds = elements(skin.getInverseBindMatrices());
  const channels = posed.listAnimations()[0].listChannels();
  const tracks = channels.map((channel) => elements(channel.getSampler().getOutput()));

  /** The joints' matrices at each key and half way to the next. */
  const moments = times(2 * (tracks[0].length - 1), (step) => {
    channels.forEach((channel, c) => {
      const [from, to, t] = [tracks[c][step >> 1], tracks[c][(step >> 1) + 1], (step % 2) / 2];
      if (channel.getTargetPath() === 'rotation') channel.getTargetNode().setRotation(slerp(from, to, t));
      else channel.getTargetNode().setTranslation(mix(from, to, t));
    });
    return skin.listJoints().map((joint, j) => product(joint.getWorldMatrix(), inverseBinds[j]));
  });
  const skinned = ({ positions, joints, weights }, matrices, v) =>
    joints[v].reduce(
      (p, joint, k) => along(p, transformPoint(matrices[joint], positions[v]), weights[v][k]),
      [0, 0, 0],
    );
  const jointNumber = (name) => skin.listJoints().indexOf(nodeOf(posed, name));

  test('ends as it begins', () => {
    for (const track of tracks) expect(track.at(-1)).toEqual(track[0]);
  });

  test('always has a sole on the floor, and never one through it', () => {
    const soles = times(fine.positions.length, (v) => v).filter((v) => fine.positions[v][1] < 0.01);
    for (const matrices of moments) {
      expect(Math.abs(Math.min(...soles.map((v) => skinned(fine, matrices, v)[1])))).toBeLessThan(0.008);
    }
  });

  test.each(['footL', 'footR'])('does not slide %s along the floor', (foot) => {
    const rest = nodeOf(ninja, foot).getWorldTranslation();
    const path = moments.map((matrices) => transformPoint(matrices[jointNumber(foot)], rest));
    const isDown = (ankle) => ankle[1] < rest[1] + 0.005;
    const slides = path.slice(1).map((ankle, i) => (isDown(ankle) && isDown(path[i]) ? distance(ankle, path[i]) : 0));
    expect(Math.max(...slides)).toBeLessThan(0.01);
  });

  test('keeps the sword clear of the figure and the floor, from pommel to point', () => {
    const hand = jointNumber('handR');
    const wrist = nodeOf(ninja, 'handR').getWorldTranslation();
    const held = fine.positions.filter((_, v) => fine.joints[v][0] === hand);
    const farthestFrom = (point) => held.reduce((a, b) => (distance(a, point) > distance(b, point) ? a : b));
    const ends = [farthestFrom(wrist), farthestFrom(farthestFrom(wrist))];
    const others = times(fine.positions.length, (v) => v).filter(
      (v) => v % 5 === 0 && distance(fine.positions[v], wrist) > 0.3 && fine.joints[v][0] !== hand,
    );
    for (const matrices of moments) {
      const [point, pommel] = ends.map((p) => transformPoint(matrices[hand], p));
      const sword = subtract(point, pommel);
      const gapTo = (p) =>
        distance(p, along(pommel, sword, clamp(dot(subtract(p, pommel), sword) / dot(sword, sword))));
      expect(Math.min(point[1], ...others.map((v) => gapTo(skinned(fine, matrices, v))))).toBeGreaterThan(0.04);
    }
  }, 30_000);
});

describe('the jet', () => {
  /** The z of the leading edge, over a range of x. */
  const foremost = (from, to) => Math.max(...jet.positions.filter(([x]) => x >= from && x <= to).map(([, , z]) => z));

  test('downloads in 220 kB', () => {
    expect(downloadBytes('jet')).toBeLessThanOrEqual(220_000);
  });

  test('is 14 m long and 10 m in span, with its nose to +z', () => {
    expect(foremost(-0.1, 0.1)).toBeCloseTo(7, 1);
    expect(Math.min(...jet.positions.map(([, , z]) => z))).toBeCloseTo(-7, 1);
    expect(Math.max(...jet.positions.map(([x]) => x))).toBeCloseTo(5, 1);
  });

  test('is the same on the left and the right', () => {
    const points = new Set(jet.positions.map(String));
    expect(jet.positions.filter(([x, y, z]) => !points.has(`${[-x, y, z]}`))).toEqual([]);
  });

  test('has wings swept back by more than 30°', () => {
    expect((foremost(2, 2.4) - foremost(3.4, 3.8)) / 1.8).toBeGreaterThan(Math.tan(Math.PI / 6));
  });
});
