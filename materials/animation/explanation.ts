import { t } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const SKINNING = tex`P' = \sum_{k=1}^{4} w_k\,M_k\,B_k^{-1}\,P`;
const file = 'lib/placement.glsl';

export const ANIMATIONS = {
  skeletal: {
    title: t('Skeletal animation'),
    how: t(
      'Each joint turns from one key pose to the next, along the shortest arc. With linear blend skinning, a vertex follows a weighted mix of up to four joints. B is a joint’s matrix at rest, and M is its matrix now.',
    ),
    formulas: [SKINNING],
    fails: t('A mix of rotation matrices is not a rotation. A joint that bends or twists a lot loses volume.'),
    file,
    source:
      'Magnenat-Thalmann, Laperrière and Thalmann, “Joint-Dependent Local Deformations for Hand Animation and Object Grasping”, 1988.',
  },
  stepped: {
    title: t('Stop motion'),
    how: t('The pose is sampled every Δ seconds, and held until the next sample. Nothing is interpolated.'),
    formulas: [tex`t' = \Delta \left\lfloor t / \Delta \right\rfloor`, SKINNING],
    fails: t('The motion jumps. Smooth motion would need a stored pose for every frame.'),
    file,
    source: 'Parent, Computer Animation: Algorithms and Techniques, 3rd edition, 2012.',
  },
  ik: {
    title: t('Inverse kinematics'),
    how: t(
      'Inverse kinematics computes the joint angles from the hand’s goal. The two bones have lengths a and b, and the goal is at distance d. They form a triangle, and the law of cosines gives the angle α at the shoulder.',
    ),
    formulas: [tex`\cos\alpha = \frac{a^2 + d^2 - b^2}{2\,a\,d}`],
    fails: t(
      'The elbow can be anywhere on a circle, so its direction must be chosen. A goal farther than a + b cannot be reached.',
    ),
    file,
    source: 'Parent, Computer Animation: Algorithms and Techniques, 3rd edition, 2012.',
  },
  captured: {
    title: t('Motion capture'),
    how: t(
      'Cameras record the rotation R of each joint of a real person, many times a second. Retargeting carries it over to another skeleton. A fixed rotation Q makes up for the two rest poses. The path is scaled by the ratio of the legs’ lengths, and inverse kinematics puts each ankle on it.',
    ),
    formulas: [tex`R'(t) = R(t)\,Q`, tex`p'(t) = \frac{l'}{l}\,p(t)`],
    fails: t(
      'The bodies differ, so hands that met may miss, and limbs may pass through the body. The data is large and hard to edit. With few key poses, the feet slide.',
    ),
    file,
    source: 'Gleicher, “Retargetting Motion to New Characters”, 1998.',
  },
} satisfies Record<string, Explanation>;
