import { t } from '../../src/language/t';
import { worked } from '../../src/level/numbers';
import { colour, first, value, vector, working } from '../../src/level/working';
import { dot, length, normalize, type Vec3 } from '../../src/optics/vec3';
import { GEM_CAUSTICS } from './explanation';

export const CAUSTIC = working({
  id: 'caustics',
  title: GEM_CAUSTICS.title,
  file: 'caustics/lookup.glsl',
  values: {
    offset: first(vector('causticLight.offset')),
    normal: first(value<Vec3>('causticLight.normal')),
    landed: first(colour('causticLight.landed')),
    isHere: first(value('causticLight.isHere')),
    E: first(colour('causticLight()')),
  },
  lines: ({ offset, normal, landed, isHere, E }) => [
    ...GEM_CAUSTICS.formulas,
    { text: t('An earlier pass has summed the rays into a map, for each direction from the gem.') },
    worked`d = ${length(offset)}\text{ m} \qquad \cos\theta = ${Math.abs(dot(normal, normalize(offset)))}`,
    worked`E = ${isHere} ${landed} \frac{\cos\theta}{d^2} = ${E}`,
  ],
});
