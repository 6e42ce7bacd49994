import { t } from '../../src/language/t';
import { copyPass } from '../../src/render/copy';
import type { Frame } from '../../src/render/frame';
import type { Named } from '../../src/render/named';
import { BLACK, type Pass, type Uniforms } from '../../src/render/pass';
import { WHOLE } from '../../src/render/view';
import type { World } from '../../src/render/world';
import { linearDepth, type DepthScale } from '../depth/linear-depth';
import { clearing, skyPass, thingsPass, type Painter } from '../surface/surface';
import { marchLookup, type ScreenLookup } from './lookup';

const DEPTH_RANGE = 20;

/** The picture so far and its depths, for march.glsl. */
export interface Screen {
  passes: Pass[];
  uniforms: Uniforms;
  lookup: ScreenLookup;
}

/** Draws a world's solid things and sky into the frame, and keeps a copy of their colours and their depths. */
export function screenOf(frame: Frame, world: World, title: Named, painter: Painter): Screen {
  // A ray may cross into the part of the picture that the other side of a split covers.
  const view = { ...frame.view, window: WHOLE };
  const renderView = { target: frame.output, view };
  const m = view.viewProjection;
  const scale: DepthScale = { depthPlane: [m[3], m[7], m[11], m[15]], depthRange: DEPTH_RANGE };
  const screenPicture = frame.sizedTarget({ id: 'screen-picture', name: t('Screen picture') }, 1);
  const depthPicture = frame.sizedTarget({ id: 'screen-depths', name: t('Screen depths') }, 1, {
    format: 'bytes',
    depth: 'buffer',
  });
  const depths = thingsPass(
    { id: 'draw-the-depths', name: t('Draw the depths') },
    t('Stores how far away each pixel is. White is near.'),
    { target: depthPicture, view },
    world,
    () => linearDepth(scale),
  );
  return {
    passes: [
      ...clearing([
        thingsPass(title, t('Draws the picture, with no reflection yet.'), renderView, world, painter),
        skyPass(renderView, world),
      ]),
      {
        ...copyPass({ id: 'copy-the-picture', name: t('Copy the picture') }, frame.output, screenPicture),
        about: t('Keeps the colours, as a shader cannot read the picture that it draws into.'),
      },
      { ...depths, clear: BLACK },
    ],
    uniforms: { ...scale, screenPicture, depthPicture, worldToScreen: m },
    lookup: marchLookup(screenPicture, view, world, scale),
  };
}
