import { t } from '../../src/language/t';
import { heightAbove } from '../../src/optics/planes';
import type { Pass } from '../../src/render/pass';
import {
  blendedPasses,
  clearing,
  lightingUniforms,
  only,
  skyPass,
  thingsPass,
  type RenderView,
} from '../surface/surface';
import { flattenedDraws, type Field } from './field';
import { shadowStencil } from './shadow-stencil';

export interface ProjectedSettings {
  shadowDepth: 'ordered' | 'offset' | 'naive' | 'last';
  shadowMask: boolean;
  shadowBlendOnce: boolean;
  shadowClip: boolean;
}

/** Shadows as geometry, flattened onto the ground: Blinn (1988). */
export function projectedShadowPasses(field: Field, renderView: RenderView, settings: ProjectedSettings): Pass[] {
  const { world, ground, backdrop, plane } = field;
  const light = world.lighting.lights[0].position;
  const below = thingsPass(
    { id: 'draw-the-distance', name: t('Draw the distance') },
    t('Draws the desert and the cliffs below the ground.'),
    renderView,
    only(world, (thing) => backdrop.includes(thing)),
  );
  const marked: Pass = {
    ...thingsPass(
      { id: 'draw-and-mark-the-ground', name: t('Draw and mark the ground') },
      t('Draws the ground, and sets the stencil buffer to 1 there.'),
      renderView,
      only(world, (thing) => thing === ground),
    ),
    stencil: { test: 'always', value: 1, then: 'replace' },
  };
  const rest = thingsPass(
    { id: 'draw-the-rest', name: t('Draw the rest') },
    t('Draws everything that stands on the ground or flies over it.'),
    renderView,
    only(world, (thing) => thing !== ground && !backdrop.includes(thing)),
  );
  const shadows: Pass = {
    id: 'draw-the-shadows',
    name: t('Draw the shadows'),
    about: t('Draws each object again with the shadow matrix, and darkens the ground under it.'),
    ...renderView,
    draws:
      heightAbove(plane, renderView.view.eye) > 0
        ? flattenedDraws(field, light, { SHADOW_CLIP: settings.shadowClip })
        : [],
    uniforms: lightingUniforms(world),
    blend: 'multiply',
    twoSided: true,
    stencil: shadowStencil(settings.shadowMask, settings.shadowBlendOnce),
    depth: ['ordered', 'last'].includes(settings.shadowDepth) ? 'off' : 'testOnly',
    polygonOffset: settings.shadowDepth === 'offset' ? 4 : 0,
  };
  // Without a depth test, the order alone keeps the shadows on the ground and under everything else.
  const onTop = settings.shadowDepth === 'ordered' ? [shadows, rest] : [rest, shadows];
  return clearing([
    marked,
    { ...below, stencil: { test: 'always', value: 0, then: 'replace' } },
    skyPass(renderView, world),
    ...onTop,
    ...blendedPasses(renderView, world),
  ]);
}
