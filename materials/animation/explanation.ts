import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const SKINNING = tex`P' = \sum_{k=1}^{4} w_k\,M_k\,B_k^{-1}\,P`;
const file = 'lib/placement.glsl';

export const ANIMATIONS = {
  skeletal: {
    title: 'Skeletal animation',
    how: 'Each joint turns from key to key along the shortest arc. A vertex follows a weighted blend of up to four joints: B is a joint at rest, and M the same joint now.',
    formulas: [SKINNING],
    fails: 'A blend of rotations is not a rotation, so a sharply bent or twisted joint loses volume.',
    file,
  },
  stepped: {
    title: 'Stop motion',
    how: 'The pose is sampled now and then, and held in between, as with a puppet and a camera.',
    formulas: [tex`t' = \Delta \left\lfloor t / \Delta \right\rfloor`, SKINNING],
    fails: 'Smooth motion would need a pose for every frame.',
    file,
  },
  ik: {
    title: 'Inverse kinematics',
    how: 'The hand’s goal is given, and the joints are solved for. Bones of lengths a and b and the distance d to the goal make a triangle, whose angle at the shoulder is α.',
    formulas: [tex`\cos\alpha = \frac{a^2 + d^2 - b^2}{2\,a\,d}`],
    fails:
      'The elbow can be anywhere on a circle, so a direction must be chosen for it. A goal beyond a + b has no solution.',
    file,
  },
} satisfies Record<string, Explanation>;
