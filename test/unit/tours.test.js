import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/import/text';
import { parseLink } from '../../src/state/link';
import { isActive } from '../../src/state/options';
import { lessonAt, lessonsOf } from '../../src/tools/tour/lessons';
import { slidesOf } from '../../src/tools/tour/slides';
import { formatTour, parseTour } from '../../src/tools/tour/tour';
import { shownOptions } from '../../src/ui/shown-options';
import { SAVED_AS } from '../fixtures';
import { levels } from '../levels';

describe.each(levels)('the tour of $id', async (level) => {
  const steps = await level.tour();
  const lessons = lessonsOf(level, steps);
  const stateOf = ({ link }) => parseLink(levels, link).state;

  test('has a prediction and the truth, and every exhibit starts a lesson that goes there', () => {
    expect(steps.some(({ ask }) => ask)).toBe(true);
    expect(steps.some(({ set, versus }) => [set?.renderer, versus?.renderer].includes('traced'))).toBe(true);
    expect(lessons[0].id).toBe(level.exhibits[0].id);
    for (const { id } of level.exhibits)
      expect([lessonAt(lessons, id).id, ...lessonAt(lessons, id).visits]).toContain(id);
  });

  test.each(lessons)(
    '"$title" has 3 to 12 different steps that fit two lines, and ends with a summary',
    ({ title, steps: own }) => {
      expect(own.length).toSatisfy((count) => count >= 3 && count <= 12);
      for (const [i, step] of own.entries()) {
        if (i) expect(stateOf(step), step.caption).not.toEqual(stateOf(own[i - 1]));
        expect(Math.max(step.caption.length, step.question?.length ?? 0), step.caption).toBeLessThanOrEqual(160);
      }
      expect(own.at(-1).caption).toMatch(/^Summary: /);
      expect(parseTour(levels, formatTour({ title, steps: own }))).toEqual({
        tour: { title, steps: own },
        warnings: [],
      });
    },
  );

  test('asks each question in view of its subject, over a picture that is not the answer', () => {
    const slides = lessons.flatMap((lesson) => slidesOf(levels, lesson.id, lesson));
    for (const [i, { asks, state, text, hidesPicture }] of slides.entries()) {
      if (!asks) continue;
      expect(state.camera, text).toEqual(slides[i + 1].state.camera);
      expect(hidesPicture, text).toBe(false);
    }
  });

  test('keeps every option that a step changes on show, also in large text and on a phone', () => {
    for (const lesson of lessons)
      for (const { state, changed, number, text } of slidesOf(levels, lesson.id, lesson)) {
        const exhibit = level.exhibits.find(({ id }) => id === lesson.visits[number - 1]);
        const { main, rows } = shownOptions({ level, exhibit, state, touring: true, highlighted: changed }, true);
        const acting = changed.filter((id) => isActive(level.options[id], state.options));
        expect([main, ...rows], text).toEqual(expect.arrayContaining(acting));
      }
  });
});

describe('a recorded question', () => {
  const questionOver = (...links) => {
    const steps = links.map((link, i) => ({
      link,
      caption: '',
      question: i === links.length - 1 ? 'What?' : undefined,
    }));
    return slidesOf(levels, 'recorded', { steps }).find(({ asks }) => asks);
  };

  test('whose answer is another view stands over the view before', () =>
    expect(questionOver('#/pool', '#/pool?camera=0,-1,0,0,0,1').state).toEqual(parseLink(levels, '#/pool').state));
  test('at the start has no picture, as none was recorded for it', () =>
    expect(questionOver('#/jet?shadow=map&pass=tone-map').hidesPicture).toBe(true));
  test('in another level stands over the step before', () =>
    expect(questionOver('#/jet', '#/pool')).toMatchObject({ state: { level: 'jet' }, hidesPicture: false }));
  test.each(['', '&vs.shadow=none&divider=0.3&loupe=auto', '&buffer=depth', '&shadowFilter=pcss'])(
    'that has only its answer to stand over has no picture: %s',
    (unused) => {
      expect(parseLink(levels, `#/jet?shadow=soft${unused}`).problems).toEqual([]);
      expect(questionOver('#/jet?shadow=soft', `#/jet?shadow=soft${unused}`).hidesPicture).toBe(true);
    },
  );
});

describe('a tour file of version 1', () => {
  const text = readFileSync('test/unit/tour-version-1.json', 'utf8').replaceAll('\r', '');
  const { title, steps } = JSON.parse(text);

  test.each(Object.entries(SAVED_AS))('opens whole with %s', (_, save) =>
    expect(parseTour(levels, decodeText(save(text)))).toEqual({ tour: { title, steps }, warnings: [] }),
  );

  test('keeps a step whose link is partly wrong, and names it', () => {
    const { tour, warnings } = parseTour(levels, text.replace('mirror=texture', 'mirror=smoke'));
    expect(tour.steps[0].link).toContain('mirror=smoke');
    expect(warnings).toEqual([expect.stringMatching(/^Step 1: .*smoke/)]);
  });

  test.each([
    ['', /empty/],
    [text.slice(0, 120), /truncated/],
    ['null', /not a Lustro tour/],
    [text.replace('"version": 1', '"version": 2'), /version 2/],
    ['{"format":"lustro-tour","version":1,"steps":[null]}', /step 1 has no "link"/],
  ])('is refused with its cause (%#)', (file, cause) => expect(() => parseTour(levels, file)).toThrow(cause));
});
