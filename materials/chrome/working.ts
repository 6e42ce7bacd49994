import { t } from '../../src/language/t';
import { worked } from '../../src/level/numbers';
import { colour, value, vector, working, INKS } from '../../src/level/working';
import { dot } from '../../src/optics/vec3';
import { CAPTURE, MAPPINGS } from '../environment/explanation';
import { LOOKUPS } from '../environment/working';

const REFLECTION = working({
  id: 'reflection',
  title: t('The reflected ray'),
  file: 'chrome.frag.glsl',
  values: { N: vector('main.N', INKS.normal), I: vector('main.I', INKS.incoming), R: vector('main.R', INKS.reflected) },
  lines: ({ N, I, R }) => [
    worked`N = ${N} \qquad I = ${I}`,
    MAPPINGS.cube.formulas[0],
    worked`= I - 2 \cdot ${dot(N, I)}\,N \qquad = ${R}`,
  ],
});

const MIX = working({
  id: 'mix',
  title: t('The mix'),
  file: 'chrome.frag.glsl',
  instead: ['local'],
  values: { reflectance: value('main.reflectance'), paint: colour('shade()'), texel: colour('mapColour()') },
  lines: ({ reflectance, paint, texel }, { colour: mixed }) => [
    ...CAPTURE.formulas,
    worked`= ${1 - reflectance} ${paint} + ${reflectance} ${texel}`,
    worked`= ${mixed}`,
  ],
});

export const CHROME = [REFLECTION, ...LOOKUPS, MIX];
