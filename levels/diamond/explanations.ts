import { GEM_CAUSTICS } from '../../materials/caustics/explanation';
import { LOOKUP_RATE, MAPPINGS } from '../../materials/environment/explanation';
import { FRESNELS } from '../../materials/fresnel/explanation';
import { DISPERSION, REFRACTIONS, SNELLS_LAW } from '../../materials/gem/explanation';
import { t } from '../../src/language/t';
import type { Explanations } from '../../src/level/explanation';
import { worked } from '../../src/level/numbers';
import { MEDIA } from '../../src/optics/dispersion';
import { degrees, radians } from '../../src/optics/scalar';
import { benchAngle } from './bench';
import type { DiamondSettings } from './options';

export const explanations: Explanations<DiamondSettings> = {
  refraction: ({ refraction }) => REFRACTIONS[refraction],
  fresnel: ({ fresnel }) => FRESNELS[fresnel],
  dispersion: () => DISPERSION,
  mapping: ({ mapping }) => ({ ...MAPPINGS[mapping], file: 'environment/lookup.glsl' }),
  lookup: () => ({ ...LOOKUP_RATE, file: 'gem.vert.glsl' }),
  caustics: () => GEM_CAUSTICS,
  benchMedium(settings, time) {
    const { ior } = MEDIA[settings.benchMedium];
    const angle = benchAngle(settings, time);
    const sine = ior * Math.sin(radians(angle));
    const [law, critical] = SNELLS_LAW.formulas;
    const lines = [
      law,
      worked`\sin\theta_2 = ${ior} \sin ${Math.round(angle)}\text{°} \qquad = ${sine}`,
      ...(sine < 1
        ? [worked`\theta_2 = ${degrees(Math.asin(sine))}\text{°}`]
        : [
            String.raw`\text{${t('No angle has this sine.')}}`,
            worked`${critical} \qquad = ${degrees(Math.asin(1 / ior))}\text{°}`,
          ]),
    ];
    return { ...SNELLS_LAW, formulas: lines.flatMap((line) => line ?? []) };
  },
};
