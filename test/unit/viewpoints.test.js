import { describe, expect, test } from 'vitest';
import { framedView } from '../../src/frame/framing';
import { signFoot } from '../../src/level/sign';
import { transformPoint } from '../../src/optics/mat4';
import { isHidden, pushOut } from '../../src/player/colliders';
import { mix } from '../../src/optics/vec3';
import { LINE_HEIGHT, spreadLabels } from '../../src/render/notes/spread-labels';
import { cameraView, screenUvOf } from '../../src/render/view';
import { defaultsOf, valuesOf } from '../../src/state/options';
import { consoleButtons } from '../../src/ui/console-face';
import { shownOptions } from '../../src/ui/shown-options';
import { levelNamed, levels } from '../levels';
import { collidersOf, doorSignsOf, facesOf, isCut, SCREENS, viewOn } from '../screens';

describe.each(levels)('in $id', (level) => {
  test.each(Object.entries(SCREENS))('no sign is cut by the edge of a viewpoint on %s', async (_, screen) => {
    const colliders = await collidersOf(level);
    const cut = level.exhibits.flatMap(({ id, camera }) =>
      facesOf(level)
        .filter((face) => isCut(face, viewOn(screen, level, camera), colliders))
        .map(({ name }) => `${name}, from ${id}`),
    );
    expect(cut).toEqual([]);
  });

  test('nothing stands in front of a door', async () => {
    const terrain = { colliders: await collidersOf(level), bounds: { min: [-99, -99, -99], max: [99, 99, 99] } };
    for (const [name, door] of doorSignsOf(level.doors))
      for (const metres of [0.6, 1, 1.4]) {
        const point = transformPoint(signFoot(door), [0, 0, metres]);
        expect(pushOut(terrain, point, point[1] + 0.4, point[1] + 1.7), name).toEqual(point);
      }
  });

  test('nothing hides a console from two metres in front of it', async () => {
    const colliders = await collidersOf(level);
    const hidden = level.exhibits.filter(({ sign }) => {
      const at = (point) => transformPoint(signFoot(sign), point);
      return [-0.5, 0, 0.5].some((x) => isHidden({ colliders }, at([x, 1, 0.25]), at([0, 1.65, 2])));
    });
    expect(hidden.map(({ id }) => id)).toEqual([]);
  });

  test('a console’s buttons are wide enough for their words', () => {
    const cramped = level.exhibits
      .flatMap((exhibit) => consoleButtons(level, exhibit))
      .filter(({ text, rect }) => (rect.width - 20) / text.length < 15);
    expect(cramped.map(({ text }) => text)).toEqual([]);
  });

  test('"More options" never holds just one', () => {
    for (const exhibit of level.exhibits)
      for (const id of exhibit.main)
        for (const value of [level.options[id].default, ...valuesOf(level.options[id])])
          for (const compact of [false, true]) {
            const state = { options: { ...defaultsOf(level.options), [id]: value } };
            expect(shownOptions({ level, exhibit, state, highlighted: [] }, compact).folded.length).not.toBe(1);
          }
  });
});

describe('framing', () => {
  const level = levelNamed('ninja');
  const [chrome, , mirrors] = level.exhibits;

  test('leaves a view alone whose subject is clear of the GUI already', () =>
    expect(viewOn(SCREENS['1280×720'], level, chrome.camera)).toEqual(
      framedView(level, chrome.camera, 1280 / 720, [0, 0, 1, 1]),
    ));

  test('changes smoothly on a walk from one viewpoint to another', () => {
    const seen = Array.from({ length: 101 }, (_, i) => {
      const position = mix(chrome.camera.position, mirrors.camera.position, i / 100);
      const ahead = [position[0], position[1], position[2] + 1];
      return screenUvOf(viewOn(SCREENS['a phone'], level, { position, target: ahead }), ahead);
    });
    const jumps = seen.slice(1).map(([u, v], i) => Math.hypot(u - seen[i][0], v - seen[i][1]));
    expect(Math.max(...jumps)).toSatisfy((jump) => jump > 0 && jump < 0.02);
  });
});

test('labels that would overlap are moved apart, and the others stay', () => {
  const view = cameraView({ position: [0, 0, 5], target: [0, 0, 0] }, 1.5);
  const labels = [[0, 0, 0], [0.1, 0.05, 0], [-0.1, -0.02, 0], [2, 0, 0]].map((at) => ({ text: '45°', at, height: 0.3 })); // prettier-ignore
  const spread = spreadLabels(labels, view, () => 1.2);
  const heights = spread
    .slice(0, 3)
    .map(({ at }) => at[1])
    .sort((a, b) => a - b);
  for (const i of [1, 2]) expect(heights[i] - heights[i - 1]).toBeCloseTo(0.3 * LINE_HEIGHT, 6);
  expect([spread[0], spread[3]]).toEqual([labels[0], labels[3]]);
});

test('labels on a board are moved apart on it, wherever the eye is', () => {
  const labels = [0, 0.1, 2].map((x) => ({ text: '45°', at: [x, 1, 0], height: 0.3, right: [1, 0, 0] }));
  for (const position of [
    [0, 1, 5],
    [20, 1, 0.5],
  ]) {
    const spread = spreadLabels(labels, cameraView({ position, target: [0, 1, 0] }, 1.5), () => 1.2);
    expect([spread[0], spread[2]]).toEqual([labels[0], labels[2]]);
    expect(spread[1].at).toEqual([0.1, expect.closeTo(1 - 0.3 * LINE_HEIGHT, 6), 0]);
  }
});
