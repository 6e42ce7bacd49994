import { t } from '../../src/language/t';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { cubeMap } from '../environment/maps';
import { PLAIN, type Material } from '../surface/surface';
import fragment from './bump.frag.glsl';
import { MAX_OFFSET } from './maps';
import parallaxFragment from './parallax.frag.glsl';
import { RELIEF_METRES } from './relief';
import unitVectors from './unit-vectors.frag.glsl';

/** Far smaller than a game would have used, so that its error can be seen. */
const CUBE_SIZE = 1;

/** A flat wall that imitates relief. */
export function bumped(
  frame: Frame,
  bump: string,
  normalise: 'exact' | 'cubemap',
): { material: Material; passes: Pass[] } {
  const cube = cubeMap(
    frame,
    { id: 'unit-vectors', name: t('Unit vectors'), size: CUBE_SIZE, centre: [0, 0, 0], inputs: [] },
    (renderView) => [
      {
        ...fillPass(
          { id: 'store-directions', name: t('Store directions') },
          t('Writes each texel’s own direction into it.'),
          renderView.target,
          fillDraw(unitVectors),
        ),
        ...renderView,
      },
    ],
  );
  const defines = {
    [`BUMP_${bump.toUpperCase()}`]: true,
    NORMALISE_CUBEMAP: normalise === 'cubemap',
    MAX_OFFSET_SLOPE: `${MAX_OFFSET}.0`,
  };
  return {
    passes: normalise === 'cubemap' ? cube.passes : [],
    material: {
      shader: { ...PLAIN.shader, fragment, defines },
      uniforms: { reliefMetres: RELIEF_METRES, unitVectors: cube.target },
    },
  };
}

/** A flat wall whose rays march through its height map, in this many steps. */
export const parallaxMapped = (steps: number): Material => ({
  shader: { ...PLAIN.shader, fragment: parallaxFragment },
  uniforms: { reliefMetres: RELIEF_METRES, steps },
});
