import type { Extra } from '../../src/level/extras';
import { fresnelAtNormal, fresnelEmpirical, fresnelExact, fresnelSchlick } from '../../src/optics/fresnel';
import { times } from '../../src/optics/scalar';
import type { Defines, Uniforms } from '../../src/render/pass';
import { choice, range, type SettingsOf } from '../../src/state/options';

const empirical = { fresnel: ['empirical'] };

export const fresnelOptions = {
  fresnel: choice({
    label: 'Fresnel term',
    imitates: true,
    subtle: [['exact', 'schlick']],
    default: 'exact',
    values: {
      exact: ['Exact', 'Little reflection face on, all of it at a low angle.'],
      schlick: ['Schlick', 'A cheap fit. It strays most near 85°.'],
      empirical: ['Empirical', 'An artist’s curve: bias + scale·(1 + I·N)^power.'],
      constant: ['Constant', 'The same at every angle, which looks like foil.'],
    },
  }),
  fresnelBias: range({
    label: 'Bias',
    when: empirical,
    default: 0.1,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'The share reflected face on.',
  }),
  fresnelScale: range({
    label: 'Scale',
    when: empirical,
    default: 1,
    min: 0,
    max: 2,
    step: 0.05,
    hint: 'How much more a low angle adds.',
  }),
  fresnelPower: range({
    label: 'Power',
    when: empirical,
    default: 2,
    min: 0.5,
    max: 8,
    step: 0.1,
    hint: 'Higher keeps the reflection to the rim.',
  }),
  fresnelShare: range({
    label: 'Share reflected',
    when: { fresnel: ['constant'] },
    default: 0.5,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'From all refraction to all reflection.',
  }),
};

export type FresnelSettings = SettingsOf<typeof fresnelOptions>;

export const fresnelDefines = ({ fresnel }: FresnelSettings): Defines => ({
  [`FRESNEL_${fresnel.toUpperCase()}`]: true,
});

export const fresnelUniforms = (settings: FresnelSettings): Uniforms => ({
  empirical: [settings.fresnelBias, settings.fresnelScale, settings.fresnelPower],
  constantReflectance: settings.fresnelShare,
});

/** The four terms plotted together against the angle of incidence. */
export function fresnelPlot(settings: FresnelSettings, ior: number): Extra {
  const { fresnelBias, fresnelScale, fresnelPower, fresnelShare } = settings;
  const terms: [FresnelSettings['fresnel'], string, (cosTheta: number) => number][] = [
    ['exact', '#ffffff', (cosTheta) => fresnelExact(cosTheta, 1 / ior)],
    ['schlick', '#5cd0ff', (cosTheta) => fresnelSchlick(cosTheta, fresnelAtNormal(ior))],
    ['empirical', '#ffc24b', (cosTheta) => fresnelEmpirical(cosTheta, fresnelBias, fresnelScale, fresnelPower)],
    ['constant', '#ff8fb0', () => fresnelShare],
  ];
  const curves = terms.map(([id, colour, reflectance]) => ({
    label: fresnelOptions.fresnel.values[id][0],
    colour,
    bold: id === settings.fresnel,
    points: times(31, (i): [number, number] => [i / 30, reflectance(Math.cos((i / 60) * Math.PI))]),
  }));
  return { under: 'fresnel', kind: 'plot', curves, axis: ['0°', '90°'] };
}
