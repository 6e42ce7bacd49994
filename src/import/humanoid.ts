// Finds a human body in a skeleton by its joints' names: those of CMU, Mixamo, Poser, 3ds Max, Blender and game engines.
import { t } from '../language/t';
import type { Body, LimbJoint, Motion, Side } from '../level/motion';

/** The likeliest first. A "shoulder" is the upper arm only in a skeleton with no "arm", and otherwise the collar bone. */
const LIMBS: Record<LimbJoint, Record<Side, string> & { names: string[] }> = {
  upperArm: {
    L: t('left upper arm'),
    R: t('right upper arm'),
    names: ['upperarm', 'uparm', 'humerus', 'shldr', 'shldrbend', 'arm', 'shoulder'],
  },
  forearm: {
    L: t('left forearm'),
    R: t('right forearm'),
    names: ['forearm', 'forearmbend', 'lowerarm', 'lowarm', 'elbow', 'radius'],
  },
  hand: { L: t('left hand'), R: t('right hand'), names: ['wrist', 'hand'] },
  thigh: {
    L: t('left thigh'),
    R: t('right thigh'),
    names: ['thigh', 'thighbend', 'upleg', 'upperleg', 'femur', 'hip'],
  },
  shin: {
    L: t('left shin'),
    R: t('right shin'),
    names: ['shin', 'calf', 'lowerleg', 'lowleg', 'knee', 'tibia', 'leg'],
  },
  foot: { L: t('left foot'), R: t('right foot'), names: ['ankle', 'foot'] },
};
const SIDES: Record<Side, string> = { L: 'left', R: 'right' };
const CHAINS: LimbJoint[][] = [['upperArm', 'forearm', 'hand'], ['thigh', 'shin', 'foot']]; // prettier-ignore

/** "mixamorig:LeftUpLeg" has "mixamorigleftupleg", "leftupleg", "upleg" and "leg", so any prefix can be passed over. */
function endingsOf(name: string): string[] {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return words.map((_, i) => words.slice(i).join('').toLowerCase());
}

export function matchBody(joints: Motion['joints']): Pick<Motion, 'body' | 'missing'> {
  const endings = joints.map(({ name }) => endingsOf(name));
  const find = (...spellings: string[]): number =>
    endings.findIndex((own) => spellings.some((each) => own.includes(each)));
  const lineOf = (joint: number): number[] => (joint < 0 ? [] : [joint, ...lineOf(joints[joint].parent)]);
  const body = { head: find('head') } as Body;
  const missing = body.head < 0 ? [t('head')] : [];
  for (const [side, word] of Object.entries(SIDES) as [Side, string][]) {
    for (const chain of CHAINS) {
      let above: number | undefined;
      for (const part of chain) {
        const found = LIMBS[part].names
          .map((name) => find(...[word, word[0]].flatMap((each) => [each + name, name + each])))
          .find((joint) => joint >= 0 && (above === undefined || lineOf(joint).indexOf(above) > 0));
        if (found === undefined) missing.push(LIMBS[part][side]);
        else above = body[`${part}${side}`] = found;
      }
    }
  }
  if (missing.length) return { missing };

  // The trunk's names differ too much, but its joints are where the limbs meet. A Biped's arms hang from its neck.
  const meeting = (a: number, b: number): number | undefined =>
    lineOf(a).find((joint) => lineOf(b).includes(joint) && !/neck/i.test(joints[joint].name));
  const hips = meeting(body.thighL, body.thighR);
  const chest = meeting(body.upperArmL, body.upperArmR);
  if (hips === undefined || chest === undefined) return { missing: [hips === undefined ? t('hips') : t('chest')] };
  return { body: { ...body, hips, chest }, missing };
}
