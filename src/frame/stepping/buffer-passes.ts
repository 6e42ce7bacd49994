// WebGL 2 can sample neither a stencil buffer nor a multisampled depth buffer. It can test against both, so these
// passes paint each value of the buffer with its own quad. They overwrite the target's colour.
import { t } from '../../language/t';
import { rgb } from '../../optics/colour';
import { perspective, transformPoint } from '../../optics/mat4';
import { times } from '../../optics/scalar';
import type { Vec3 } from '../../optics/vec3';
import { DEPTH_RANGE, STENCIL_COLOURS } from '../../render/buffer-colours';
import { SQUARE } from '../../render/fill';
import type { Draw, Pass } from '../../render/pass';
import { FAR, NEAR } from '../../render/view';
import fragment from './quad.frag.glsl';
import vertex from './quad.vert.glsl';

const SLICES = 40;

const quad = (depth: number, ink: Vec3): Draw => ({
  mesh: SQUARE,
  shader: { vertex, fragment },
  uniforms: { depth, ink },
});

type Output = Pick<Pass, 'target' | 'face'>;

export const stencilPasses = (output: Output): Pass[] =>
  STENCIL_COLOURS.map((hex, value) => ({
    id: `show-stencil-value-${value}`,
    name: t('Show stencil value {value}', { value }),
    about: t('Paints the pixels that hold at least this value.'),
    ...output,
    draws: [quad(0, rgb(hex))],
    depth: 'off',
    stencil: { test: 'atLeast', value },
  }));

/** Near is white. Each quad lies farther off and is darker, and shows only where the buffer is farther still. */
export function depthPass(output: Output): Pass {
  const projection = perspective(1, 1, NEAR, FAR);
  const [near, far] = DEPTH_RANGE;
  const slices = times(SLICES, (i) => {
    const fraction = (i + 1) / SLICES;
    const grey = 1.4 * (1 - fraction) ** 3;
    return quad(transformPoint(projection, [0, 0, -near * (far / near) ** fraction])[2], [grey, grey, grey]);
  });
  return {
    id: 'show-depth',
    name: t('Show depth'),
    about: t('Paints slices of depth.'),
    ...output,
    draws: [quad(-1, [1.5, 1.5, 1.5]), ...slices],
    depth: 'testOnly',
  };
}
