import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXERCISES } from '../../materials/exercises';
import { doorsOf } from '../../src/level/doors';
import { offeredAt } from '../../src/level/level';
import { formatLink, parseLink } from '../../src/state/link';
import { offered, offeredValues } from '../../src/state/options';
import { initialState } from '../../src/state/state';
import { formatCourse, parseCourse } from '../../src/tools/course/course-file';
import { narrowed } from '../../src/tools/course/narrowed';
import { SHIPPED } from '../../src/tools/course/shipped';
import { formatSyllabus, parseSyllabus } from '../../src/tools/course/syllabus';
import { tickExhibit, tickOption, tickValue } from '../../src/tools/course/ticking';
import { isOffered, lessonsOf } from '../../src/tools/tour/lessons';
import { slidesOf } from '../../src/tools/tour/slides';
import { consoleButtons } from '../../src/ui/console-face';
import { levels as declared } from '../levels';

const levels = declared.map((each) => ({
  ...each,
  exercises: async () => EXERCISES.filter(({ level }) => level === each.id),
}));
const under = async (text) => narrowed(levels, (await parseSyllabus(levels, text)).syllabus);
const ids = (all) => offered(all).map(({ id }) => id);
const optionsOf = (level) => [...new Set(offered(level.exhibits).flatMap((exhibit) => offeredAt(level, exhibit)))];
const lessonsIn = async (level) => lessonsOf(level, await level.tour()).filter(isOffered);

describe('a syllabus', () => {
  test('of one option has its level alone, the exhibits about it, and the values that it names', async () => {
    const all = await under('jet.shadow:projected,none');
    const [jet] = all;
    expect([ids(all), ids(jet.exhibits), optionsOf(jet)]).toEqual([['jet'], ['circuit', 'close'], ['shadow']]);
    expect(
      jet.exhibits.map((each) =>
        consoleButtons(jet, each)
          .map(({ value }) => value)
          .join(),
      ),
    ).toEqual(['projected,none', 'projected,none', '', '', '']);
    expect(doorsOf(all, jet)).toEqual([]);
    expect(ids(await jet.exercises())).toEqual(['shadow']);
    const [lesson] = await lessonsIn(jet);
    expect(
      slidesOf(all, lesson.id, lesson).map(({ position, number, steps }) => `${position} is ${number}/${steps}`),
    ).toEqual(['circuit,1 is 1/4', 'circuit,4 is 2/4', 'circuit,5 is 3/4', 'circuit,8 is 4/4']);
  });

  test('orders the levels and their doors, and leads back into itself from outside', async () => {
    const all = await under(' Pool ; jet;ninja;');
    const leads = (id) =>
      doorsOf(
        all,
        all.find((each) => each.id === id),
      ).map(({ level }) => level.id);
    expect([ids(all), leads('pool'), leads('gallery')]).toEqual([
      ['pool', 'jet', 'ninja'],
      ['ninja', 'jet'],
      ['ninja', 'pool'],
    ]);
  });

  test('keeps the other options of a level that it also names by itself', async () => {
    const [jet] = await under('jet;jet.shadow:soft,none');
    expect(optionsOf(jet)).toContain('light');
    expect(offeredValues(jet.options.shadow)).toEqual(['soft', 'none']);
  });

  test('brings the value that an option needs', async () => {
    const [jet] = await under('jet.shadowFilter');
    expect([optionsOf(jet), offeredValues(jet.options.shadow)]).toEqual([
      ['shadow', 'shadowFilter'],
      ['projected', 'map'],
    ]);
  });

  test('has the lessons and the exercises that it lists, or with an empty list none', async () => {
    const [ninja, jet] = await under('ninja.lesson:kata;ninja.exercise:cube;jet.lesson:;jet.exercise:');
    expect([ids(await lessonsIn(ninja)), ids(await ninja.exercises())]).toEqual([['kata'], ['cube']]);
    expect([await lessonsIn(jet), ids(await jet.exercises())]).toEqual([[], []]);
  });

  test('names each unknown id, and applies the rest', async () => {
    const { syllabus, problems } = await parseSyllabus(
      levels,
      'moon;jet.shadow:none,hard;jet.constructor;pool.lesson:x',
    );
    expect(problems.map((text) => /"(moon|hard|constructor|x)"/.exec(text)[1])).toEqual([
      'moon',
      'hard',
      'constructor',
      'x',
    ]);
    expect(formatSyllabus(syllabus)).toBe('jet.shadow:none;pool');
  });

  test('of any items changes no default and no link, leaves each level an exhibit, and is written as it was read', async () => {
    const items = levels.flatMap(({ id, options, exhibits }) => [
      id,
      `${id}.exhibit:`,
      ...exhibits.map((each) => `${id}.exhibit:${each.id}`),
      ...Object.entries(options).flatMap(([key, option]) => [
        `${id}.${key}`,
        ...offeredValues(option).map((value) => `${id}.${key}:${value}`),
      ]),
    ]);
    const link = '#/jet?shadow=volume&light=point&time=1';
    const holds = async (chosen) => {
      const { syllabus } = await parseSyllabus(levels, chosen.join(';'));
      const all = narrowed(levels, syllabus);
      for (const level of all) {
        expect(initialState(level)).toEqual(initialState(level.whole));
        expect(ids(level.exhibits)).not.toEqual([]);
      }
      expect(formatLink(all, parseLink(all, link).state)).toBe(link);
      const shapeOf = (each) =>
        offered(each).map((level) => [
          level.id,
          ids(level.exhibits),
          optionsOf(level).map((id) => [id, offeredValues(level.options[id])]),
        ]);
      expect(shapeOf(await under(formatSyllabus(syllabus)))).toEqual(shapeOf(all));
    };
    await fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(fc.constantFrom(...items), fc.string()), { maxLength: 8 }), holds),
    );
  });
});

test('a tick takes away the one thing that it stands beside', async () => {
  let picks = { options: {} };
  const shown = () => narrowed(levels, new Map([['jet', picks]]))[0];
  picks = tickValue(picks, shown(), 'shadow', 'soft');
  expect(formatSyllabus(new Map([['jet', picks]]))).toBe('jet;jet.shadow:projected,cached,map,volume,none');
  picks = tickExhibit(picks, shown(), 'edge');
  const before = optionsOf(shown());
  picks = tickOption(picks, shown(), 'groundTilt');
  expect(optionsOf(shown())).toEqual(before.filter((id) => id !== 'groundTilt'));
  expect(ids(shown().exhibits)).toEqual(['circuit', 'close', 'hangar', 'above']);
  expect(offeredValues(shown().options.shadow)).not.toContain('soft');
});

test.each(Object.entries(SHIPPED))(
  'the course "%s" has no unknown id, and a lesson in each level',
  async (_, { syllabus }) => {
    expect((await parseSyllabus(levels, syllabus)).problems).toEqual([]);
    for (const level of offered(await under(syllabus))) expect(await lessonsIn(level), level.id).not.toEqual([]);
  },
);

describe('a course file', () => {
  const text = readFileSync('test/unit/course-version-1.json', 'utf8');
  const changed = (change) => JSON.stringify({ ...JSON.parse(text), ...change });

  test('of version 1 opens whole, and is saved as it was', () => {
    const { course, warnings } = parseCourse(levels, text);
    expect([course.syllabus, warnings]).toEqual(['jet.shadow:projected,none;pool.exhibit:low', []]);
    expect(JSON.parse(formatCourse(course))).toEqual(JSON.parse(text));
  });

  test('names a key that it does not use', () =>
    expect(parseCourse(levels, changed({ sylabus: [] })).warnings[0]).toContain('"sylabus" is not used'));

  test.each([
    ['', 'it is empty'],
    [text.slice(0, 100), 'truncated'],
    [changed({ version: 2 }), 'a course of version 2'],
    [changed({ format: 'lustro-tour' }), 'not a Lustro course'],
    [changed({ syllabus: [1] }), 'must be text'],
    [changed({ tours: {} }), 'not a list'],
    [changed({ tours: [null] }), 'Tour 1: it is not a Lustro tour'],
  ])('is refused with its cause (%#)', (bad, cause) => expect(() => parseCourse(levels, bad)).toThrow(cause));
});
