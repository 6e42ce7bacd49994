import type { Explanation } from '../../level/explanation';
import { idOf } from '../../render/named';
import type { Pass } from '../../render/pass';
import { pathsIn } from '../../render/shader-source';
import type { Buffer } from '../../state/state';

export interface FoundStep {
  title: string;
  /** Of its pass, in the frame. */
  index: number;
  buffer: Buffer;
}

const runs = ({ draws }: Pass, file: string): boolean =>
  draws.some(({ shader }) => pathsIn(shader).some((path) => path.endsWith(file)));

/** The steps of a technique that this frame has. */
export function keyStepsIn(all: Pass[], { steps = [], file }: Explanation): FoundStep[] {
  const found = steps
    .map(({ title, pass, first, buffer = 'colour' }) => ({
      title,
      buffer,
      index: all[first ? 'findIndex' : 'findLastIndex']((each) => idOf(each) === pass || each.role === pass),
    }))
    .filter(({ index }) => index >= 0);
  if (found.length || !file) return found;
  const index = all.findLastIndex((pass) => runs(pass, file));
  return index < 0 ? [] : [{ title: all[index].name, index, buffer: 'colour' }];
}
