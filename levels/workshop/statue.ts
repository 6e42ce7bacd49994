import normalsUrl from '../../assets/generated/statue-normals.webp';
import fragment from '../../materials/bump/baked-normals.frag.glsl';
import { PLAIN } from '../../materials/surface/surface';
import type { Unpainted } from '../../materials/surface/things';
import type { Loader } from '../../src/level/loader';
import { product, rotationY, translation } from '../../src/optics/mat4';
import { memoised } from '../../src/render/memo';
import { carving, COARSE_CELLS, DENSE_CELLS } from './carving';
import { PARTS, type Exhibit } from './exhibit';
import { STATIONS } from './layout';

export async function statue(loader: Loader, make: Unpainted): Promise<Exhibit> {
  const denseNormals = await loader.paint(normalsUrl);
  const [coarse, dense] = [carving(COARSE_CELLS, PARTS.stone), memoised(() => carving(DENSE_CELLS, PARTS.stone))];
  return {
    world({ settings, time }) {
      const placement = product(
        STATIONS.statue.placement,
        translation([0, 0.7, 0]),
        rotationY(0.9 * Math.sin(0.3 * time + 0.4)),
      );
      const thing = make.plain('statue', settings.detail === 'dense' ? dense() : coarse, placement);
      return {
        things: [{ ...thing, optics: { kind: 'own' }, trueShape: async () => dense() }],
        uniforms: { stoneLamp: STATIONS.statue.point([-1.6, 2.9, 1.3]) },
      };
    },
    draw: ({ settings }) =>
      settings.detail === 'coarseMapped'
        ? { materials: { statue: { shader: { ...PLAIN.shader, fragment }, uniforms: { denseNormals } } } }
        : {},
  };
}
