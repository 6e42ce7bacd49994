import { backToFront, type Triangle } from '../../materials/pipeline/pipeline';
import { triangleMesh } from '../../materials/pipeline/triangles';
import { named, outline, thingsPass } from '../../materials/surface/surface';
import type { Unpainted } from '../../materials/surface/things';
import { t, tIn } from '../../src/language/t';
import { rgb } from '../../src/optics/colour';
import { product, rotationZ, transformPoint, translation } from '../../src/optics/mat4';
import { TAU } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import type { Exhibit } from './exhibit';
import { STATIONS } from './layout';

/** The space of one of the three blades. Its tip, at +x, lies over the root of the next. */
export const bladeSpace = (i: number): ReturnType<typeof product> =>
  product(STATIONS.cycle.placement, translation([-0.55, 1.55, 0]), rotationZ((i * TAU) / 3));

const BLADE: Vec3[] = [[-1.05, -0.06, -0.14], [-1.05, -0.66, -0.14], [1.25, -0.36, 0.14]]; // prettier-ignore

/** Three blades in a cycle, then three cards that a painter can sort. The cards come nearest first, the wrong way round. */
export const TRIANGLES: Triangle[] = [
  ...[0xe8402c, 0x38b058, 0x2c78e8].map((hex, i) => ({
    colour: rgb(hex),
    corners: BLADE.map((corner) => transformPoint(bladeSpace(i), corner)),
  })),
  ...[0xf8d030, 0xe860a0, 0x28c8c0].map((hex, i) => ({
    colour: rgb(hex),
    corners: [[0.65, 0.7], [1.5, 0.7], [1.05, 1.7]].map(([x, y]) => STATIONS.cycle.point([x + 0.13 * i, y + 0.36 * i, 0.3 - 0.35 * i])), // prettier-ignore
  })),
];

export function cycle(make: Unpainted): Exhibit {
  const thing = {
    ...make.plain('triangles', triangleMesh(TRIANGLES)),
    label: tIn('thing', 'triangles'),
    shadowless: true,
  };
  const inOrder = memoised((order: number[]) => triangleMesh(order.map((i) => TRIANGLES[i])));
  return {
    world: () => ({ things: [thing] }),
    draw({ settings: { visibility } }, frame, world) {
      if (visibility === 'zbuffer') return {};
      const mesh = visibility === 'painter' ? inOrder(backToFront(TRIANGLES, frame.view.eye)) : thing.mesh;
      const renderView = { target: frame.output, view: frame.view };
      const alone = { ...world, things: [{ ...named(world, thing.name), mesh }] };
      const about = t('Draws each triangle over the ones before it. They write no depth, so only their order counts.');
      return {
        materials: { [thing.name]: null },
        after: [
          {
            ...thingsPass({ id: 'paint-the-triangles', name: t('Paint the triangles') }, about, renderView, alone),
            depth: 'testOnly',
          },
          {
            ...thingsPass(
              { id: 'give-them-depth', name: t('Give them depth') },
              t('Writes their depth afterwards, for whatever is drawn later.'),
              renderView,
              alone,
              () => outline(),
            ),
            colour: false,
          },
        ],
      };
    },
  };
}
