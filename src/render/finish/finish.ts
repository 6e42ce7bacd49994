import { t } from '../../language/t';
import { fillDraw, fillPass } from '../fill';
import type { Frame, Size } from '../frame';
import type { Pass } from '../pass';
import type { Target } from '../target';
import blur from './blur.frag.glsl';
import bright from './bright.frag.glsl';
import finish from './finish.frag.glsl';

/** The blur's stride as a fraction of the picture's height, so that a glow looks the same at any size. */
const STRIDE = 1 / 170;

/** How far sideways a pixel's glow reaches, where the picture is 2 wide: six strides, and four of the glow's texels. */
export const glowReach = ({ width, height }: Size): number => (2 * (6 * STRIDE * height + 16)) / width;

function glowPasses(frame: Frame, glow: Target): Pass[] {
  const { width, height } = frame.size;
  const halfway = frame.sizedTarget({ id: 'glow-blurred-across', name: t('Glow, blurred across') }, 1 / 4);
  return [
    fillPass(
      { id: 'find-the-brightest-light', name: t('Find the brightest light') },
      t('Keeps what is brighter than white, at a quarter of the size.'),
      glow,
      fillDraw(bright, { source: frame.output, texel: [1 / width, 1 / height] }),
    ),
    fillPass(
      { id: 'blur-it-across', name: t('Blur it across') },
      t('Spreads the brightest light sideways.'),
      halfway,
      fillDraw(blur, { source: glow, stride: [(STRIDE * height) / width, 0] }),
    ),
    fillPass(
      { id: 'blur-it-down', name: t('Blur it down') },
      t('Spreads it up and down, which completes the glow.'),
      glow,
      fillDraw(blur, { source: halfway, stride: [0, STRIDE] }),
    ),
  ];
}

/** Turns the frame's linear light into the finished picture. */
export function finishPasses(frame: Frame, picture: Target): Pass[] {
  const glow = frame.sizedTarget({ id: 'glow', name: t('Glow') }, 1 / 4);
  const hasGlow = frame.economy.glow;
  return [
    ...(hasGlow ? glowPasses(frame, glow) : []),
    fillPass(
      { id: 'tone-map', name: t('Tone-map') },
      t('Adds the glow, fits linear light into the range of a screen and encodes it as sRGB.'),
      picture,
      fillDraw(finish, { source: frame.output, glow }, { NO_GLOW: !hasGlow }),
    ),
  ].map((pass) => ({ ...pass, scissor: frame.view.window }));
}
