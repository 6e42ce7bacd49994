import { t } from '../../src/language/t';
import { worked } from '../../src/level/numbers';
import { colour, maybe, value, vector, working, INKS } from '../../src/level/working';
import { dot } from '../../src/optics/vec3';
import { CAPTURE } from '../environment/explanation';
import { BLURS } from './explanation';

const file = 'rough.frag.glsl';

export const ROUGH_RAY = working({
  id: 'reflection',
  title: t('The middle of the lobe'),
  file,
  values: {
    N: vector('reflection.N', INKS.normal),
    V: vector('main.V', INKS.incoming),
    R: vector('main.R', INKS.reflected),
  },
  lines: ({ N, V, R }) => [worked`N = ${N} \qquad V = ${V}`, worked`R = 2 \cdot ${dot(N, V)}\,N - V = ${R}`],
});

export const ROUGH_MIX = working({
  id: 'mix',
  title: t('Rough metal'),
  file,
  instead: ['local'],
  values: {
    E: maybe(value('reflection.oneBounce')),
    level: value('mapColour.mipLevel'),
    texel: colour('mapColour()'),
    blurred: colour('reflection()'),
    reflectance: value('main.reflectance'),
    paint: colour('shade()'),
  },
  lines: ({ E, level, texel, blurred, reflectance, paint }, { colour: mixed }) => [
    ...(E === undefined
      ? [worked`${BLURS.mip.formulas[0]} = ${level}`]
      : [BLURS.prefiltered.formulas[1], worked`= ${E} ${texel} + ${1 - E}\,C_{\text{${t('diffuse')}}} = ${blurred}`]),
    ...CAPTURE.formulas,
    worked`= ${1 - reflectance} ${paint} + ${reflectance} ${blurred}`,
    worked`= ${mixed}`,
  ],
});
