import { t, tIn } from '../../src/language/t';
import { tableTex, worked } from '../../src/level/numbers';
import { atCorners, defined, value, vector, working } from '../../src/level/working';
import { product, transformPoint } from '../../src/optics/mat4';
import { type Vec3, type Vec4 } from '../../src/optics/vec3';
import { ANIMATIONS } from './explanation';

export const SKINNED = working({
  id: 'skinning',
  title: t('Skinning, for one corner'),
  isFolded: () => true,
  applies: defined('BONES'),
  values: {
    restPositions: atCorners(vector('toWorld.position@j', undefined, { space: tIn('space', 'model') })),
    joints: atCorners(value<Vec4>('toWorld.j')),
    boneWeights: atCorners(value<Vec4>('toWorld.weights@j')),
    posed: atCorners(vector('placeVertex.pointWorld')),
  },
  lines({ restPositions: [P], joints: [joints], boneWeights: [weights], posed: [posed] }, { uniforms }) {
    const bones: number[] = Array.from(uniforms.bones);
    const carried = (bone: number): Vec3 =>
      transformPoint(product(uniforms.placement, bones.slice(16 * bone, 16 * bone + 16)), P);
    const rows = joints.flatMap((bone, k) =>
      weights[k] > 0 ? [[Math.round(bone), weights[k], carried(Math.round(bone))]] : [],
    );
    return [
      ...ANIMATIONS.skeletal.formulas,
      tableTex([`\\text{${t('bone')}}`, 'w_k', 'M_k\\,B_k^{-1}\\,P'], rows),
      worked`P = ${P} \qquad P' = ${posed}`,
    ];
  },
});
