// Motion capture, from a file's text to the ninja's joints and soles.
import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { describe, expect, test } from 'vitest';
import { performanceOf } from '../../levels/ninja/captured';
import { MIRROR_FLOOR } from '../../levels/ninja/layout';
import { jointsOf } from '../../materials/animation/retarget';
import { figureOf } from '../../materials/animation/take';
import { readMotion } from '../../src/import/motion-file';
import { boundsOf } from '../../src/optics/bounds';
import { aboutAxis, angleBetween, NO_ROTATION } from '../../src/optics/quaternion';
import { degrees, times } from '../../src/optics/scalar';
import { distance, dot, normalize, subtract } from '../../src/optics/vec3';
import { bonesOf, skinned } from '../../src/render/rig';
import { bvhOf, JUMP_METRES, REST_POSES, SKELETONS } from '../bvh-fixture';
import { bytesOf, SAVED_AS } from '../fixtures';

const model = (
  await new NodeIO().registerExtensions([KHRMeshQuantization]).read('assets/generated/ninja.glb')
).getRoot();
const [skin] = model.listSkins();
const nodes = skin.listJoints();
const rig = {
  joints: nodes.map((node, i) => ({
    name: node.getName(),
    parent: nodes.indexOf(node.getParentNode()),
    inverseBind: skin.getInverseBindMatrices().getElement(i, []),
    translations: [{ time: 0, value: node.getTranslation() }],
    rotations: [{ time: 0, value: NO_ROTATION }],
  })),
};
const own = jointsOf(rig);
const [part] = model.listMeshes()[0].listPrimitives();
const floats = (name) =>
  Float32Array.from(times(part.getAttribute(name).getCount(), (i) => part.getAttribute(name).getElement(i, [])).flat());
const mesh = {
  position: floats('POSITION'),
  normal: floats('NORMAL'),
  joints: floats('JOINTS_0'),
  weights: floats('WEIGHTS_0'),
};

async function read(data) {
  const warnings = [];
  return {
    ...(await readMotion(
      { name: 'a.bvh', bytes: bytesOf(data) },
      (text) => warnings.push(text),
      async () => {},
    )),
    warnings,
  };
}
const perform = async (how) => performanceOf(rig, await read(bvhOf(how)));
const figureAt = ({ poseAt }, time, keyEvery = 1) => figureOf(rig.joints, poseAt(time, keyEvery));
const boundsAt = ({ poseAt }, time, keyEvery = 1) =>
  boundsOf(skinned(mesh, bonesOf(rig, poseAt(time, keyEvery))).position);
const usual = await perform();
const TIMES = [0, 0.5, 1, 1.51, 2.4, 3, 3.9];

describe('the ninja', () => {
  test('points each bone where the captured one points', () => {
    const figure = figureAt(usual, 1);
    const off = (from, to, direction) =>
      degrees(
        Math.acos(
          Math.min(
            dot(normalize(subtract(figure[own[to]].position, figure[own[from]].position)), normalize(direction)),
            1,
          ),
        ),
      );
    expect(off('upperArmL', 'forearmL', [0, 1, 0])).toBeLessThan(1);
    expect(off('upperArmR', 'forearmR', [0, -1, 0])).toBeLessThan(1);
    expect(off('forearmR', 'handR', [0, 0, 1])).toBeLessThan(1);
    // His thigh is shorter than the person's, so it is the whole leg that agrees: 0.46 m at 70°, and 0.39 m at −35°.
    expect(off('thighL', 'footL', [0, -0.1573 - 0.3195, 0.4323 - 0.2237])).toBeLessThan(1);
    expect(figure[own.shinL].position[2]).toBeGreaterThan(figure[own.footL].position[2] + 0.15);
    expect(degrees(angleBetween(figure[own.chest].rotation, aboutAxis([0, 1, 0], Math.PI / 9)))).toBeLessThan(1);
    expect(degrees(angleBetween(figure[own.footL].rotation, NO_ROTATION))).toBeLessThan(1);
  });

  test.each([
    ...Object.entries(SKELETONS).map(([name, names]) => [`the names of ${name}`, { names }]),
    ...['XYZ', 'XZY', 'YXZ', 'YZX', 'ZYX'].map((order) => [`the order ${order}`, { order }]),
    ...[1, 39.37, 1000].map((unit) => [`${unit} units to the metre`, { unit }]),
    ...Object.entries(REST_POSES).map(([name, rest]) => [`the rest pose ${name}`, { rest }]),
    ['z up', { world: aboutAxis([1, 0, 0], Math.PI / 2) }],
    ['its back to the audience', { world: aboutAxis([0, 1, 0], 2.5) }],
    ['a T-pose first', { tPose: true }],
    ['a position for every joint', { positions: true }],
    ['a floor that slopes', { walk: [0, 0.05, 0] }],
  ])('moves the same from a file with %s', async (_, how) => {
    const other = await perform(how);
    for (const time of TIMES) {
      const [expected, got] = [usual, other].map((each) => figureAt(each, time));
      got.forEach(({ position, rotation }, i) => {
        const what = `${rig.joints[i].name} at ${time} s`;
        expect(distance(position, expected[i].position), what).toBeLessThan(0.02);
        expect(degrees(angleBetween(rotation, expected[i].rotation)), what).toBeLessThan(5);
      });
    }
  });

  test('keeps his soles on the floor and in one place, and leaves it for a jump', () => {
    for (const time of TIMES.filter((each) => each !== 3)) {
      expect(Math.abs(boundsAt(usual, time).min[1])).toBeLessThan(0.01);
      expect(distance(...[0, time].map((each) => figureAt(usual, each)[own.footL].position))).toBeLessThan(0.01);
    }
    expect(boundsAt(usual, 3).min[1]).toBeCloseTo(JUMP_METRES, 1);
  });

  test('stays on the mirror however far the person goes', async () => {
    const far = await perform({ walk: [3, 0, -5] });
    expect([far.travel < 0.2, usual.travel]).toEqual([true, 1]);
    for (const { min, max } of TIMES.map((time) => boundsAt(far, time)))
      expect(Math.max(-min[0], -min[2], max[0], max[2])).toBeLessThan(MIRROR_FLOOR);
  });

  test('keeps the key poses, loses what lies between them, and loops', () => {
    const hipsAt = (time, keyEvery) => figureAt(usual, time, keyEvery)[own.hips].position[1];
    expect(hipsAt(1, 30)).toBeCloseTo(hipsAt(1, 1), 3);
    expect(hipsAt(1, 60)).toBeCloseTo(hipsAt(0, 1), 2);
    expect(hipsAt(1, 1)).toBeLessThan(hipsAt(0, 1) - 0.3);
    expect(hipsAt(9, 1)).toBeCloseTo(hipsAt(1, 1), 3);
    expect(Math.abs(boundsAt(usual, 0.5, 30).min[1])).toBeLessThan(0.01);
  });
});

describe('a BVH file', () => {
  const text = bvhOf({ frames: 5 });

  test.each([
    ...Object.entries(SAVED_AS),
    ['braces after the names', (each) => each.replaceAll('\n{', ' {')],
    ['decimal commas', (each) => each.replaceAll('.', ',')],
  ])('is the same saved with %s', async (_, save) => {
    const [plain, saved] = [await read(text), await read(save(text))];
    expect([saved.body, saved.poseAt(4), saved.warnings]).toEqual([plain.body, plain.poseAt(4), []]);
  });

  test('that is cut short plays its whole frames, and says so', async () =>
    expect(await read(text.slice(0, -100))).toMatchObject({
      frames: 4,
      warnings: [expect.stringContaining('4 of its 5')],
    }));

  test('with one frame is a pose', async () =>
    expect(boundsAt(await perform({ frames: 1 }), 2).min[1]).toBeCloseTo(0, 1));

  test('with unknown joints names them, and is a stick figure on the floor', async () => {
    const motion = await read(bvhOf().replace('LeftFoot', 'Paw').replace('Head', 'Skull'));
    expect(motion.warnings).toEqual([expect.stringContaining('head, left foot.')]);
    const { poseAt, jointsAt } = performanceOf(rig, motion);
    const { min, max } = boundsOf(jointsAt(0, 1).flat());
    expect([poseAt, min[1], max[1]]).toEqual([undefined, expect.closeTo(0), expect.closeTo(1.8)]);
  });

  test.each([
    ['', /empty/],
    ['solid cube', /line 1 has "solid"/],
    [text.slice(0, 500), /truncated/],
    [text.replace('Zrotation', 'Zscale'), /line 5 has the channel "Zscale"/],
    [text.replace(/Frame Time.*/, 'Frame Time: 0'), /frame time is 0/],
    [text.replace(/(Frame Time.*\n)\S+ /, '$1'), /has 59 numbers, and its skeleton has 60/],
    [text.replace(/(Frame Time.*\n)\S+/, '$1nan'), /"nan" where a number/],
    [text.replace(/(Frame Time.*\n)[^]*/, '$1'), /no frames/],
    ['ROOT a {\n'.repeat(2000), /more than 1,000 joints/],
  ])('names its fault (%#)', (file, cause) => expect(read(file)).rejects.toThrow(cause));
});
