import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { describe, expect, test } from 'vitest';
import { attitudeOf, placementOf, SECONDS_A_LAP } from '../../levels/jet/flight';
import { DEFAULT_LIGHT } from '../../levels/jet/layout';
import { transformPoint } from '../../src/optics/mat4';
import { shadowMatrix } from '../../src/optics/planes';
import { times } from '../../src/optics/scalar';
import { add } from '../../src/optics/vec3';
import { screenUvOf } from '../../src/render/view';
import { defaultsOf } from '../../src/state/options';
import { zonesOf } from '../../src/ui/zones';
import { levelNamed } from '../levels';
import { SCREENS, viewOn } from '../screens';

const level = levelNamed('jet');
const [{ camera }] = level.exhibits;
const defaults = defaultsOf(level.options);

const file = await new NodeIO().registerExtensions([KHRMeshQuantization]).read('assets/generated/jet.glb');
const node = file.getRoot().listNodes().find((each) => each.getName() === 'jet'); // prettier-ignore
const positions = node.getMesh().listPrimitives()[0].getAttribute('POSITION');
const vertices = times(positions.getCount(), (i) => transformPoint(node.getWorldMatrix(), positions.getElement(i, [])));

describe('in its first view', () => {
  test.each(Object.entries(SCREENS))(
    'the jet and its shadow fill what the GUI leaves of %s, all round the circuit',
    (_, screen) => {
      const { free } = zonesOf(screen);
      const onGround = shadowMatrix([0, 1, 0, 0], [...DEFAULT_LIGHT, 0]).map((x) => x / DEFAULT_LIGHT[1]);
      for (let time = 0; time < SECONDS_A_LAP; time++) {
        const view = viewOn(screen, level, camera, { time });
        const placement = placementOf(attitudeOf(defaults, time));
        const jet = vertices.map((vertex) => transformPoint(placement, vertex));
        const uvs = [...jet, ...jet.map((point) => transformPoint(onGround, point))].map((point) =>
          screenUvOf(view, point),
        );
        const spans = [
          uvs.map(([u]) => (u * screen.width - free.x) / free.width),
          uvs.map(([, v]) => (v * screen.height - free.y) / free.height),
        ].map((values) => [Math.min(...values), Math.max(...values)]);
        expect(spans.flat(), `at ${time} s`).toSatisfy((edges) => edges.every((edge) => edge > 0 && edge < 1));
        expect(Math.max(...spans.map(([least, most]) => most - least)), `at ${time} s`).toBeGreaterThan(0.7);
      }
    },
  );

  const screen = SCREENS['1280×720'];
  const stepped = (metres) => ({
    position: add(camera.position, [0, 0, metres]),
    target: add(camera.target, [0, 0, metres]),
  });

  test.each([
    ['a step', { camera: stepped(1.5) }],
    ['a glance', { camera: { ...camera, target: add(camera.target, [7.5, 0, 0]) } }],
    ['a point light', { options: { ...defaults, light: 'point' } }],
    ['a point light on the right of a comparison', { view: 'split', versus: { light: 'point' } }],
    ['moving the light', { options: { ...defaults, lightX: -7 } }],
    ['placing the jet', { options: { ...defaults, flight: 'manual' } }],
  ])('after %s the picture holds still, and shows the light', (_, change) => {
    const [early, late] = [0.3, 4].map((time) =>
      screenUvOf(viewOn(screen, level, change.camera ?? camera, { ...change, time }), DEFAULT_LIGHT),
    );
    expect(early).toEqual(late);
    expect(early).toSatisfy((uv) => uv.every((x) => x > 0 && x < 1));
  });

  test('a change of technique leaves the view alone', () =>
    expect(
      viewOn(screen, level, camera, {
        options: { ...defaults, shadow: 'map' },
        view: 'split',
        versus: { shadow: 'none' },
      }),
    ).toEqual(viewOn(screen, level, camera)));

  test('the view widens without a jump as the player walks off', () => {
    const { position } = attitudeOf(defaults, 0.3);
    const seen = times(101, (i) => screenUvOf(viewOn(screen, level, stepped(i / 50)), add(position, [7, 0, 0])));
    const jumps = seen.slice(1).map(([u, v], i) => Math.hypot(u - seen[i][0], v - seen[i][1]));
    expect(Math.max(...jumps)).toSatisfy((jump) => jump > 0 && jump < 0.02);
  });
});
