// The tags of two ray-traced sides rest on what each option declares. This holds that against the ray tracer.
import { describe, expect, test } from 'vitest';
import { ownOptions } from '../../../src/level/level';
import { conditionsOf, defaultsOf, valuesToTry } from '../../../src/state/options';
import { ownSettings } from '../../../src/ui/side-names';
import { levels } from '../../levels';
import { fastestRenderer, useLevel } from '../support/page';

describe.each(levels)('in $id', (level) => {
  const handle = useLevel(level, { width: 32, height: 18 }, undefined, fastestRenderer());
  const defaults = defaultsOf(level.options);

  test('ray-traced sides that are said to be the same are so, and a trick that is named does differ', async () => {
    for (const exhibit of level.exhibits)
      for (const id of ownOptions(exhibit)) {
        const option = level.options[id];
        if (option.isOnBoard || id === 'renderer') continue;
        const [first, ...others] = valuesToTry(option).map((value) => ({
          ...{ ...defaults, ...conditionsOf(level.options, id, defaults), renderer: 'traced' },
          [id]: value,
        }));
        const isNamed = (other) =>
          [ownSettings(level.options, first, other), ownSettings(level.options, other, first)].some(
            (own) => Object.keys(own).length,
          );
        // That any other option changes the scene is the sweep's to show.
        const tried = others.filter((other) => !isNamed(other) || option.imitates || option.whenTraced);
        const base = tried.length && (await handle.shoot(exhibit.id, first));
        for (const other of tried)
          expect((await handle.shoot(exhibit.id, other)).difference(base) > 0, `${id}=${other[id]}`).toBe(
            isNamed(other),
          );
      }
  });
});
