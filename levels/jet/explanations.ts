import { SHADOW_FILTERS, SHADOW_VOLUMES, SHADOWS } from '../../materials/shadow/explanation';
import { t } from '../../src/language/t';
import type { Explanation, Explanations } from '../../src/level/explanation';
import { inlineTex, rowsTex, worked } from '../../src/level/numbers';
import { heightAbove } from '../../src/optics/planes';
import { type Vec3 } from '../../src/optics/vec3';
import { noseOf } from './nose';
import type { JetSettings } from './options';

const tex = String.raw;

/** For the plane y = 0, as the lectures write it. */
const WRITTEN_OUT = rowsTex([
  ['l_y', '-l_x', 0, 0],
  [0, 0, 0, 0],
  [0, '-l_z', 'l_y', 0],
  [0, '-l_w', 0, 'l_y'],
]);

function withNumbers(settings: JetSettings, time: number): Explanation {
  const { light, M } = noseOf(settings, time);
  const lines = [
    settings.groundTilt ? undefined : `= ${WRITTEN_OUT}`,
    worked`l = ${inlineTex(light)}`,
    worked`M = ${M}`,
  ];
  return { ...SHADOWS.projected, formulas: [...SHADOWS.projected.formulas, ...lines.flatMap((line) => line ?? [])] };
}

function ofShadow(settings: JetSettings, time: number): Explanation {
  const { shadow, volumeTest } = settings;
  if (shadow === 'projected') return withNumbers(settings, time);
  return shadow === 'volume' ? SHADOW_VOLUMES[volumeTest] : SHADOWS[shadow];
}

function ofVertex(settings: JetSettings, time: number): Explanation {
  const { plane, light, P, S } = noseOf(settings, time);
  const L = light.slice(0, 3) as Vec3;
  const [ofLight, ofNose] = [L, P].map((point) => heightAbove(plane, point));
  const lines = light[3]
    ? [
        tex`\frac{S - L}{h_L} = \frac{S - P}{h_P}`,
        tex`S = \frac{h_L\,P - h_P\,L}{h_L - h_P}`,
        worked`= \frac{${ofLight} ${P} - ${ofNose} ${L}}{${ofLight} - ${ofNose}}`,
      ]
    : [tex`S = P - \frac{h_P}{h_L}\,L`, worked`= ${P} - \frac{${ofNose}}{${ofLight}} ${L}`];
  return {
    ...SHADOWS.projected,
    title: t('The shadow of one vertex'),
    how: t(
      'The light L and the vertex P each make a triangle with the shadow S and the ground. The two are similar, and h is their height. The result is a linear function of P, divided by another. A 4×4 matrix can do that, as it puts the divisor in w.',
    ),
    formulas: [...lines, worked`= ${inlineTex(S)}`].flatMap((line) => line ?? []),
  };
}

export const explanations: Explanations<JetSettings> = {
  shadow: ofShadow,
  light: ofShadow,
  showTriangles: ofVertex,
  shadowFilter: ({ shadowFilter }) => SHADOW_FILTERS[shadowFilter],
};
