// What a slide points at can be seen, and a question does not show its answer.
import { describe, expect, test } from 'vitest';
import { projectedBounds } from '../../src/frame/framing';
import { layoutOf } from '../../src/frame/layout';
import { transformDirection, transformPoint } from '../../src/optics/mat4';
import { along, distance, dot, normalize, subtract } from '../../src/optics/vec3';
import { scissorOf } from '../../src/render/view';
import { DIAGRAMS } from '../../src/state/state';
import { lessonsOf } from '../../src/tools/tour/lessons';
import { slidesOf } from '../../src/tools/tour/slides';
import { consoleButtons } from '../../src/ui/console-face';
import { freeAreaOf, zonesOf } from '../../src/ui/zones';
import { levels } from '../levels';
import { facesOf } from '../screens';

/** In layout pixels. At 1920×1080 each is one and a half. */
const SCREENS = { '800×600': [800, 600], '1024×768': [1024, 768], '1920×1080': [1280, 720] };
/** The caption takes two to four lines. */
const BAR_HEIGHTS = [115, 185];

function layoutsOf(level, state, [width, height]) {
  const sheet = state.formula || !['', ...DIAGRAMS].includes(state.working) ? Math.min(432, 0.38 * width) : 0;
  return BAR_HEIGHTS.map((bar) => {
    const surface = { width: width - sheet, height: height - bar, touring: true, state };
    return { surface, view: layoutOf(level, state, surface, freeAreaOf(surface)).view };
  });
}

describe.each(levels)('in $id', async (level) => {
  const slides = lessonsOf(level, await level.tour()).flatMap((lesson) => slidesOf(levels, lesson.id, lesson));

  test.each(Object.entries(SCREENS))('each ring is on the screen and clear of the panel at %s', (_, screen) => {
    const lost = slides
      .filter(({ state }) => state.mark !== 'off')
      .filter(({ state }) =>
        layoutsOf(level, state, screen).some(({ surface, view }) => {
          const axes = [[1, 0, 0], [0, 1, 0]].map((axis) => normalize(transformDirection(view.rays, axis))); // prettier-ignore
          const rim = axes.flatMap((axis) => [-1, 1].map((side) => along(state.mark, axis, side * state.mark[3])));
          const [left, bottom, right, top] = projectedBounds(view, rim);
          const { panel = { x: surface.width } } = zonesOf(surface);
          return Math.min(left, bottom) < -1 || top > 1 || right > (2 * panel.x) / surface.width - 1;
        }),
      );
    expect(lost.map(({ position }) => position)).toEqual([]);
  });

  test('a pair has a left and a right side on a phone too, as its caption may say', () => {
    for (const { state, position } of slides.filter(({ state }) => state.view === 'pair')) {
      const [left, right] = layoutOf(level, { ...state, tour: position }, { width: 390, height: 660 }).cells;
      expect(left[2]).toBeLessThan(right[0]);
    }
  });

  test.each(Object.entries(SCREENS))('no console in view names a question’s answer at %s', (_, screen) => {
    const spoilt = slides.flatMap(({ asks, state, text, position }, i) => {
      if (!asks) return [];
      const answer = slides[i + 1];
      const readable = level.exhibits.filter((_exhibit, k) => {
        const { face, sign } = facesOf(level)[k];
        const corners = [[-0.5, -0.3], [0.5, -0.3], [0.5, 0], [-0.5, 0]].map((corner) => transformPoint(face, [...corner, 0])); // prettier-ignore
        const facing = dot(transformDirection(face, [0, 0, 1]), subtract(state.camera.position, sign.at)) > 0;
        const isNear = distance(state.camera.position, sign.at) < 6 * (sign.scale ?? 1);
        return facing && isNear && layoutsOf(level, state, screen).some(({ view }) => scissorOf(view, corners));
      });
      const opening = answer.text.split(/[.:,]/)[0].toLowerCase();
      const words = readable.flatMap((exhibit) =>
        consoleButtons(level, exhibit).map((button) => button.text.toLowerCase()),
      );
      return words
        .filter((word) => word === opening && !text.toLowerCase().includes(word))
        .map((word) => `${position}: ${word}`);
    });
    expect(spoilt).toEqual([]);
  });
});
