import { describe, expect, test } from 'vitest';
import { ownOptions } from '../../../src/level/level';
import { valuesOf } from '../../../src/state/options';
import { levels } from '../../levels';
import { useLevel } from '../support/page';

const SIZE = { width: 192, height: 120 };
const PATH_TRACED_SIZE = { width: 80, height: 60 };
/** A picture differs when this many pixels have changed by more than the eye can miss. */
const VISIBLE = { deltaE: 2.3, pixels: 12 };

/** Settings under which an option acts: its conditions, and theirs. */
function conditionsOf(level, id) {
  const pairs = Object.entries(level.options[id].when ?? {}).map(([other, values]) => {
    const initial = level.options[other].default;
    return { ...conditionsOf(level, other), [other]: values.includes(initial) ? initial : values[0] };
  });
  return Object.assign({}, ...pairs);
}

describe.each(levels)('in $id', (level) => {
  const handle = useLevel(level, level.id === 'cornell' ? PATH_TRACED_SIZE : SIZE);
  // The ray tracer has tests of its own, at a size that it can afford.
  const cases = level.exhibits.flatMap((exhibit) =>
    ownOptions(exhibit)
      .filter((id) => id !== 'renderer')
      .map((id) => [id, exhibit.id]),
  );

  test.each(cases)('every value of %s gives its own picture at "%s"', async (id, exhibit) => {
    const option = level.options[id];
    const values = option.kind === 'range' ? [...new Set([option.min, option.default, option.max])] : valuesOf(option);
    const pictures = [];
    for (const value of values) pictures.push(await handle.shoot(exhibit, { ...conditionsOf(level, id), [id]: value }));
    const groupOf = (value) => option.alike?.find((group) => group.includes(value));
    values.forEach((a, i) =>
      values.slice(0, i).forEach((b, j) => {
        const changed = pictures[i].differences(pictures[j]).filter((deltaE) => deltaE > VISIBLE.deltaE).length;
        if (groupOf(a) && groupOf(a) === groupOf(b))
          expect(pictures[i].difference(pictures[j]), `${a} and ${b}`).toBeLessThan(VISIBLE.deltaE / 10);
        else expect(changed, `pixels that differ between ${a} and ${b}`).toBeGreaterThanOrEqual(VISIBLE.pixels);
      }),
    );
  });

  test('the same state gives the same picture, whatever came between', async () => {
    const [{ id, main }] = level.exhibits;
    const first = await handle.shoot(id);
    const option = level.options[main[0]];
    await handle.shoot(id, { [main[0]]: valuesOf(option).find((value) => value !== option.default) }, { time: 7 });
    expect((await handle.shoot(id)).data.equals(first.data)).toBe(true);
  });
});
