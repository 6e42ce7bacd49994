import { t } from '../../src/language/t';
import { worked } from '../../src/level/numbers';
import { colour, value, vector, working } from '../../src/level/working';
import { IDENTITY, transformPoint } from '../../src/optics/mat4';
import { type Vec2 } from '../../src/optics/vec3';
import { MIRRORS } from './explanation';

const MIRRORED = working({
  id: 'mirror',
  title: t('The mirror matrix'),
  file: 'lib/lighting.glsl',
  applies: ({ pass }) => pass.view?.mirror.some((entry, i) => entry !== IDENTITY[i]) ?? false,
  values: { P: vector('surfaceOf.point') },
  lines: ({ P }, { pass: { view: { mirror } = { mirror: IDENTITY } } }) => [
    MIRRORS.stencil.formulas[0],
    worked`= ${mirror}`,
    { text: t('This pixel shows the real point P, drawn at M P.') },
    worked`P = ${P} \qquad M\,P = ${transformPoint(mirror, P)}`,
  ],
});

const TEXTURE = working({
  id: 'mirror',
  title: MIRRORS.texture.title,
  file: 'texture-mirror.frag.glsl',
  instead: ['local'],
  values: { uv: value<Vec2>('main.uv'), paint: colour('main.own'), texel: colour('main.mirrored') },
  lines: ({ uv, paint, texel }, { uniforms: { targetSize, reflectivity }, colour: mixed }) => [
    worked`${MIRRORS.texture.formulas[1]} = \frac{${uv.map((x, i) => Math.floor(x * targetSize[i]))}}{${targetSize}}`,
    worked`= ${uv}`,
    worked`C = ${1 - reflectivity} ${paint} + ${reflectivity} ${texel}`,
    worked`= ${mixed}`,
  ],
});

export const MIRROR = [MIRRORED, TEXTURE];
