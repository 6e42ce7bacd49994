import { t } from '../../language/t';
import type { Vec2, Vec4 } from '../../optics/vec3';
import { fillDraw, fillPass } from '../fill';
import type { Pass } from '../pass';
import type { Target } from '../target';
import { previewAspect } from './preview';
import fragment from './preview.frag.glsl';

export interface Framing {
  /** A UV to ring, in 0..1 from the bottom left of the source. */
  mark?: Vec2;
  /** Fits the source, unstretched, between these left, bottom, right and top edges in 0..1. */
  area?: Vec4;
}

/** Lays a target out flat over a byte target. */
export function previewPass(source: Target, picture: Target, { mark, area }: Framing = {}): Pass {
  const { cube = false, signed = false, format } = source.spec;
  const aspect = previewAspect(source);
  let fitted = [0.5, 0.5, 1, 1];
  if (area) {
    const [left, bottom, right, top] = area;
    const widthPerHeight = (aspect * picture.height) / picture.width;
    const height = Math.min(top - bottom, (right - left) / widthPerHeight);
    fitted = [(left + right) / 2, (bottom + top) / 2, height * widthPerHeight, height];
  }
  const uniforms = { source, aspect, area: fitted, mark: mark ? [...mark, 0.05] : [0, 0, 0] };
  const draw = fillDraw(fragment, uniforms, { CUBE: cube, SIGNED: signed, LINEAR_LIGHT: format !== 'bytes' });
  return fillPass(
    { id: `show-${source.id}`, name: t('Show "{source}"', { source: source.name }) },
    t('Lays a render target out flat.'),
    picture,
    draw,
  );
}
