import { FRESNELS } from '../../materials/fresnel/explanation';
import { DISPERSION } from '../../materials/gem/explanation';
import { screenSpaceReflection } from '../../materials/screen-space/explanation';
import { ABSORPTION, CAUSTICS, WATER_REFLECTION, WATER_REFRACTIONS, WAVES } from '../../materials/water/explanation';
import type { Explanations } from '../../src/level/explanation';
import type { PoolSettings } from './options';

export const explanations: Explanations<PoolSettings> = {
  refraction: ({ refraction }) => WATER_REFRACTIONS[refraction],
  reflection: ({ reflection }) =>
    reflection === 'screen' ? screenSpaceReflection('draw-the-courtyard', 'draw-the-water') : WATER_REFLECTION,
  fresnel: ({ fresnel }) => FRESNELS[fresnel],
  waves: () => WAVES,
  caustics: () => CAUSTICS,
  absorption: () => ABSORPTION,
  dispersion: () => ({ ...DISPERSION, file: 'water.frag.glsl' }),
};
