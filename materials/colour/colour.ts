import { t, tIn } from '../../src/language/t';
import { fromRgb, type ColourModel } from '../../src/optics/colour-models';
import { srgbToLinear } from '../../src/optics/colour';
import type { Mat4 } from '../../src/optics/mat4';
import { TAU, times } from '../../src/optics/scalar';
import { scale, type Vec3 } from '../../src/optics/vec3';
import { SQUARE } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import { meshOf, type Coat, type Mesh } from '../../src/shapes/mesh';
import { moved, type Shape } from '../../src/shapes/patch';
import { sphere } from '../../src/shapes/solids';
import vertex from '../environment/board.vert.glsl';
import fragment from './channel.frag.glsl';

export const CHANNEL_NAMES: Record<ColourModel, string[]> = {
  rgb: [t('Red'), t('Green'), t('Blue')],
  hsv: [t('Hue'), t('Saturation'), tIn('HSV', 'Value')],
  yuv: [t('Y: luma'), t('U: blue − luma'), t('V: red − luma')],
  yiq: [t('Y: luma'), t('I: orange to blue'), t('Q: purple to green')],
};

/** Where a colour lies in its model's solid, which is about a metre across. Brightness is up. */
export function positionInSolid(model: ColourModel, rgb: Vec3): Vec3 {
  const [a, b, c] = fromRgb(model, rgb);
  if (model === 'rgb') return scale([a - 0.5, b - 0.5, c - 0.5], 0.85);
  if (model === 'hsv') return [0.62 * b * c * Math.cos(TAU * a), 1.1 * (c - 0.5), 0.62 * b * c * Math.sin(TAU * a)];
  return [b, 1.2 * (a - 0.5), c];
}

const STEPS = 8;

/** The RGB cube as beads, each where the model puts its colour. */
export const colourSolid = (model: ColourModel): Mesh =>
  meshOf(
    ...times(STEPS ** 3, (i): [Shape, Coat] => {
      const rgb = times(3, (axis) => (Math.floor(i / STEPS ** axis) % STEPS) / (STEPS - 1)) as Vec3;
      return [
        moved(sphere(0.045, 5, 3), positionInSolid(model, rgb)),
        { tint: scale(rgb.map(srgbToLinear) as Vec3, 0.4), emission: 2.2 },
      ];
    }),
  );

/** Shows the three channels of a picture, each on a square from −1 to 1 that its placement carries into the room. */
export function channelsPass(frame: Frame, model: ColourModel, source: Target, placements: Mat4[]): Pass {
  const chroma = model === 'yuv' || model === 'yiq';
  const neutralFor = (channel: number): Vec3 =>
    model === 'hsv' ? [0, Number(channel === 0), 1] : [chroma ? 0.5 : 0, 0, 0];
  return {
    id: 'show-the-channels',
    name: t('Show the channels'),
    about: t('Converts the picture of the room, and keeps one channel on each screen.'),
    target: frame.output,
    view: frame.view,
    draws: placements.map((placement, channel) => ({
      mesh: SQUARE,
      shader: { vertex, fragment, defines: { [`MODEL_${model.toUpperCase()}`]: true } },
      uniforms: {
        source,
        placement,
        keep: times(3, (i) => Number(i === channel)),
        neutral: neutralFor(channel),
        gain: chroma ? [1, 2, 2] : [1, 1, 1],
      },
    })),
  };
}
