// Reads motion capture in Biovision's format, BVH.
import { t } from '../language/t';
import type { Motion } from '../level/motion';
import { aboutAxis, combine, NO_ROTATION } from '../optics/quaternion';
import { radians } from '../optics/scalar';
import { add, length, type Vec3 } from '../optics/vec3';
import type { Pose } from '../render/rig';
import type { Entry } from './bundle';
import { matchBody } from './humanoid';
import { checkCount, type Pace, type Warn } from './limits';
import { floats } from './raw-mesh';
import { decodeText, linesOf, numbersOf } from './text';

const AXES: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]; // prettier-ignore

/** One column of a frame. */
interface Channel {
  joint: number;
  axis: number;
  isRotation: boolean;
}

type Lines = ReturnType<typeof linesOf>;

function readHierarchy(lines: Lines): { joints: Motion['joints']; channels: Channel[] } {
  const joints: Motion['joints'] = [];
  const channels: Channel[] = [];
  const open: number[] = [];
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const [line, number] = next.value;
    if (/^motion$/i.test(line) && joints.length && !open.length) return { joints, channels };
    for (const statement of line.split(/([{}])|\s(?=(?:offset|channels)\s)/i).filter((each) => each?.trim())) {
      const [keyword, ...words] = statement.trim().split(/\s+/);
      const is = (pattern: RegExp): boolean => pattern.test(keyword);
      const joint = open.at(-1) ?? -1;
      if (is(/^(root|joint|end)$/i))
        joints.push({ name: is(/end/i) ? '' : words.join(' '), parent: joint, offset: [0, 0, 0] });
      else if (keyword === '{' && joints.length) open.push(joints.length - 1);
      else if (keyword === '}' && open.length) open.pop();
      else if (is(/^offset$/i) && open.length) joints[joint].offset = numbersOf(words, 3, number).slice(0, 3) as Vec3;
      else if (is(/^channels$/i) && open.length)
        channels.push(...words.slice(1).map((word) => channelOf(word, joint, number)));
      else if (!is(/^hierarchy$/i))
        throw new Error(
          t('line {line} has "{word}", which does not belong there in a BVH file.', {
            line: number,
            word: keyword.slice(0, 30),
          }),
        );
      checkCount('joints', joints.length);
    }
  }
  throw new Error(t('it ends before its MOTION section. It may be truncated.'));
}

function channelOf(word: string, joint: number, line: number): Channel {
  const [, axis, kind] = /^([xyz])(position|rotation)$/.exec(word.toLowerCase()) ?? [];
  if (!axis)
    throw new Error(
      t('line {line} has the channel "{word}". Only positions and rotations are read.', {
        line,
        word: word.slice(0, 30),
      }),
    );
  return { joint, axis: 'xyz'.indexOf(axis), isRotation: kind === 'rotation' };
}

function numberAfter(label: string, lines: Lines): number {
  const [line = '', number = 0] = lines.next().value ?? [];
  const [name, value = ''] = line.split(':');
  if (name.trim().toLowerCase() !== label.toLowerCase())
    throw new Error(t('its MOTION section has no "{label}:" line.', { label }));
  return numbersOf(value.trim().split(/\s+/), 1, number)[0];
}

async function readFrames(lines: Lines, columns: number, pace: Pace): Promise<Float32Array> {
  const values = floats();
  for (const [line, number, progress] of lines) {
    if (number % 500 === 0) await pace(progress);
    const words = line.split(/\s+/);
    const isCutShort = words.length < columns && progress === 1;
    if (isCutShort) break;
    if (words.length !== columns)
      throw new Error(
        t('line {line} has {numbers} numbers, and its skeleton has {channels} channels.', {
          line: number,
          numbers: words.length,
          channels: columns,
        }),
      );
    values.push(...numbersOf(words, columns, number));
  }
  return values.done();
}

export async function readMotion({ name, bytes }: Entry, warn: Warn, pace: Pace): Promise<Motion> {
  if (!bytes.length) throw new Error(t('it is empty.'));
  const lines = linesOf(decodeText(bytes));
  const { joints, channels } = readHierarchy(lines);
  if (!joints.some(({ parent, offset }) => parent >= 0 && length(offset)))
    throw new Error(t('its bones have no length.'));
  const promised = numberAfter('Frames', lines);
  const frameSeconds = numberAfter('Frame Time', lines);
  if (!(frameSeconds > 0))
    throw new Error(t('its frame time is {seconds}, and must be more than 0.', { seconds: frameSeconds }));
  const values = await readFrames(lines, channels.length, pace);
  const frames = values.length / channels.length;
  if (!frames)
    throw new Error(promised ? t('it has no frames, and promises some. It is truncated.') : t('it has no frames.'));
  if (frames < promised)
    warn(t('It may be truncated: it has {frames} of its {promised} frames.', { frames, promised }));

  /** Each joint's turns act in the order of its channels, the last one first. */
  const rawPose = (frame: number): Pose => {
    const pose: Pose = joints.map(() => ({ translation: [0, 0, 0], rotation: NO_ROTATION }));
    channels.forEach(({ joint, axis, isRotation }, i) => {
      const value = values[frame * channels.length + i];
      if (isRotation) pose[joint].rotation = combine(pose[joint].rotation, aboutAxis(AXES[axis], radians(value)));
      else pose[joint].translation[axis] = value;
    });
    return pose;
  };
  // Most programs write a joint's whole position, and some how far it is from its offset. The actor may start far from
  // the offset, so one axis is enough to tell.
  const isWhole = rawPose(0).map(({ translation }, i) =>
    joints[i].offset.some(
      (part, axis, offset) => Math.abs(part) > length(offset as Vec3) / 10 && translation[axis] / part > 0.5,
    ),
  );
  const poseAt = (frame: number): Pose =>
    rawPose(frame).map((own, i) =>
      isWhole[i] ? own : { ...own, translation: add(own.translation, joints[i].offset) },
    );

  const match = matchBody(joints);
  if (!match.body)
    warn(
      t('It is shown as a stick figure, as these joints were not found: {joints}.', {
        joints: match.missing.join(', '),
      }),
    );
  return { name, joints, frames, frameSeconds, poseAt, ...match };
}
