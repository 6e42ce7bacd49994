// How the depth and stencil buffers are shown.
import { t } from '../language/t';

/** For each stencil value. The last stands for all higher ones too. */
export const STENCIL_COLOURS = [0x10141f, 0xffc23c, 0x3cb4ff, 0xff4d9a, 0x6ae060, 0xffffff];

/** The depths that the shades of grey span, in metres. */
export const DEPTH_RANGE = [1, 200];

export const BUFFER_LEGEND = {
  colour: '',
  depth: t('Depth buffer: white is {near} m away, black is {far} m or more', {
    near: DEPTH_RANGE[0],
    far: DEPTH_RANGE[1],
  }),
  stencil: t('Stencil buffer'),
};
