import { t } from '../../src/language/t';
import { asColour, inlineTex, worked } from '../../src/level/numbers';
import { value, vector, working, INKS } from '../../src/level/working';
import { type Vec3, type Vec4 } from '../../src/optics/vec3';
import { MARCH_FORMULAS } from './explanation';

export const MARCH = working({
  id: 'march',
  title: t('Screen-space reflections'),
  file: 'screen-space/march.glsl',
  values: {
    R: vector('seenOnScreen.R', INKS.reflected),
    start: value<Vec3>('seenOnScreen.start'),
    stride: value<Vec3>('seenOnScreen.stride'),
    lastStep: value('seenOnScreen.i@thickness'),
    end: value<Vec3>('seenOnScreen.after'),
    stored: value('storedDepth()'),
    found: value<Vec4>('seenOnScreen()'),
  },
  lines: ({ R, start, stride, lastStep, end, stored, found }) => [
    worked`R = ${R}`,
    MARCH_FORMULAS[0],
    worked`${start} + ${lastStep + 1} ${stride} \approx ${end}`,
    MARCH_FORMULAS[1],
    ...(found[3]
      ? [
          worked`z_i = ${1 / end[2]}\text{ m} \qquad z_{\text{${t('screen')}}} = ${stored}\text{ m}`,
          worked`C_{\text{${t('found')}}} = ${inlineTex(asColour(found))}`,
        ]
      : [{ text: t('No step hits. The ray leaves the screen, and finds nothing.') }]),
  ],
});
