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
  const halfway = frame.sizedTarget('Glow, blurred across', 1 / 4);
  return [
    fillPass(
      { id: 'find-the-brightest-light', name: 'Find the brightest light' },
      'Keeps what is brighter than white, at a quarter of the size.',
      glow,
      fillDraw(bright, { source: frame.output, texel: [1 / width, 1 / height] }),
    ),
    fillPass(
      { id: 'blur-it-across', name: 'Blur it across' },
      'Spreads the brightest light sideways.',
      halfway,
      fillDraw(blur, { source: glow, stride: [(STRIDE * height) / width, 0] }),
    ),
    fillPass(
      { id: 'blur-it-down', name: 'Blur it down' },
      'Spreads it up and down, which completes the glow.',
      glow,
      fillDraw(blur, { source: halfway, stride: [0, STRIDE] }),
    ),
  ];
}

/** Turns the frame's linear light into the finished picture. */
export function finishPasses(frame: Frame, picture: Target): Pass[] {
  const glow = frame.sizedTarget('Glow', 1 / 4);
  const hasGlow = frame.economy.glow;
  return [
    ...(hasGlow ? glowPasses(frame, glow) : []),
    fillPass(
      { id: 'tone-map', name: 'Tone-map' },
      'Adds the glow, fits linear light into the range of a screen and encodes it as sRGB.',
      picture,
      fillDraw(finish, { source: frame.output, glow }, { NO_GLOW: !hasGlow }),
    ),
  ].map((pass) => ({ ...pass, scissor: frame.view.window }));
}
