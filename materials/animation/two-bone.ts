import { originOf, transformDirection, transpose, type Mat4 } from '../../src/optics/mat4';
import { between, combine } from '../../src/optics/quaternion';
import { clamp } from '../../src/optics/scalar';
import { along, distance, dot, normalize, subtract, type Vec3 } from '../../src/optics/vec3';
import { jointMatrices, type Pose, type Rig } from '../../src/render/rig';

/** Turns one joint so that its child heads for a point. */
function aimed(rig: Rig, pose: Pose, joint: number, child: number, point: Vec3): Pose {
  const matrices = jointMatrices(rig, pose);
  const toParent: Mat4 = transpose(matrices[rig.joints[joint].parent]);
  const heading = (to: Vec3): Vec3 => transformDirection(toParent, subtract(to, originOf(matrices[joint])));
  const turn = between(heading(originOf(matrices[child])), heading(point));
  return pose.with(joint, { ...pose[joint], rotation: combine(turn, pose[joint].rotation) });
}

/** Bends the two bones above the joint `end` to put it at `goal`, or as near as they reach. The elbow points along `bend`. */
export function reach(rig: Rig, pose: Pose, end: number, goal: Vec3, bend: Vec3): Pose {
  const middle = rig.joints[end].parent;
  const root = rig.joints[middle].parent;
  const matrices = jointMatrices(rig, pose);
  const [shoulder, elbow, wrist] = [root, middle, end].map((joint) => originOf(matrices[joint]));
  const upper = distance(shoulder, elbow);
  const lower = distance(elbow, wrist);
  const span = clamp(distance(shoulder, goal), Math.abs(upper - lower) + 1e-4, upper + lower - 1e-4);

  // The two bones and the span make a triangle, so the law of cosines gives the angle at the shoulder.
  const cosine = (upper * upper + span * span - lower * lower) / (2 * upper * span);
  const forward = normalize(subtract(goal, shoulder));
  const sideways = normalize(along(bend, forward, -dot(bend, forward)));
  const elbowGoal = along(along(shoulder, forward, upper * cosine), sideways, upper * Math.sqrt(1 - cosine * cosine));
  return aimed(rig, aimed(rig, pose, root, middle, elbowGoal), middle, end, goal);
}
