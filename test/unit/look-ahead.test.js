import { expect, test } from 'vitest';
import { likelyAfter } from '../../src/app/look-ahead';
import { parseLink } from '../../src/state/link';
import { levelNamed, levels } from '../levels';

const stateOf = (link) => parseLink(levels, link).state;

test('the lesson’s next step is prepared first, with both its sides; then the main option, then the ray tracer', () => {
  const jet = levelNamed('jet');
  const upcoming = [stateOf('#/pool'), stateOf('#/jet?shadow=volume&view=split&vs.shadow=soft')];
  const names = likelyAfter(jet, stateOf('#/jet'), upcoming).map(({ settings }) =>
    settings.renderer === 'traced' ? 'traced' : settings.shadow,
  );
  const expected = ['volume', 'soft', ...Object.keys(jet.options.shadow.values), 'traced'];
  expect(names.slice(0, expected.length)).toEqual(expected);
});
