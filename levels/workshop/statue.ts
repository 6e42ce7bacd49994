import chessboardUrl from '../../assets/generated/chessboard.webp';
import normalsUrl from '../../assets/generated/statue-normals.webp';
import fragment from '../../materials/bump/baked-normals.frag.glsl';
import { PLAIN } from '../../materials/surface/surface';
import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import { product, rotationY, translation } from '../../src/optics/mat4';
import { memoised } from '../../src/render/memo';
import { carving, COARSE_CELLS, DENSE_CELLS } from './carving';
import { PARTS, type Exhibit } from './exhibit';
import { STATIONS } from './layout';

const MODEL_METRES = 1.5;
const TINTS = { mesh: [0, 0, 0], shaded: [0.2, 0.2, 0.2], textured: [0.5, 0.28, 0.1] };

export async function statue(loader: Loader, make: Unpainted): Promise<Exhibit> {
  const [denseNormals, chessboard] = await Promise.all([loader.paint(normalsUrl), loader.paint(chessboardUrl)]);
  const painted = memoised((cells: number, surface: keyof typeof TINTS) => {
    const mesh = carving(cells);
    return { ...mesh, tint: mesh.tint.map((_, i) => TINTS[surface][i % 3]) };
  });
  const coarse = carving(COARSE_CELLS, PARTS.stone);
  const dense = memoised(() => carving(DENSE_CELLS, PARTS.stone));
  return {
    world({ settings, time, imports }) {
      const placement = product(
        STATIONS.statue.placement,
        translation([0, 0.7, 0]),
        rotationY(0.9 * Math.sin(0.3 * time + 0.4)),
      );
      const thing = {
        ...make.plain('statue', settings.detail === 'dense' ? dense() : coarse, placement),
        label: t('statue'),
      };
      const model = imports?.model;
      const { surface, detail } = settings;
      const uniforms = { stoneLamp: STATIONS.statue.point([-1.6, 2.9, 1.3]) };
      if (surface !== 'stone' && !model) {
        const mesh = painted(detail === 'dense' ? DENSE_CELLS : COARSE_CELLS, surface);
        return { things: [{ ...thing, mesh, paint: surface === 'textured' ? chessboard : make.paint }], uniforms };
      }
      const shape = model
        ? {
            ...model.shape(MODEL_METRES, time, PARTS.stone),
            paint: make.paint,
            placement: product(placement, translation([0, model.halfHeight(MODEL_METRES), 0])),
          }
        : { trueShape: async () => dense() };
      return {
        things: [{ ...thing, ...shape, optics: { kind: 'own' } }],
        uniforms,
      };
    },
    draw: ({ settings, imports }) =>
      settings.detail === 'coarseMapped' && settings.surface === 'stone' && !imports?.model
        ? { materials: { statue: { shader: { ...PLAIN.shader, fragment }, uniforms: { denseNormals } } } }
        : {},
  };
}
