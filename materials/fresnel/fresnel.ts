import { t, tIn } from '../../src/language/t';
import type { Extra } from '../../src/level/extras';
import { fresnelAtNormal, fresnelEmpirical, fresnelExact, fresnelSchlick } from '../../src/optics/fresnel';
import { times } from '../../src/optics/scalar';
import { dot } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import type { Defines, Uniforms } from '../../src/render/pass';
import type { Lookup, Trick } from '../../src/render/trick';
import { choice, range, type SettingsOf } from '../../src/state/options';

const empirical = { fresnel: ['empirical'] };

export const fresnelOptions = {
  fresnel: choice({
    label: t('Fresnel term'),
    imitates: true,
    subtle: [['exact', 'schlick']],
    default: 'exact',
    values: {
      exact: [
        tIn('Fresnel term', 'Exact'),
        t('Fresnel equations: little reflection when seen face on, and full reflection at a grazing angle.'),
      ],
      schlick: ['Schlick', t('Schlick’s approximation: cheaper, and almost the same. Its error is largest near 85°.')],
      empirical: [
        tIn('Fresnel term', 'Empirical'),
        t('Empirical term: bias + scale·(1 + I·N)^power. An artist chooses the three numbers.'),
      ],
      constant: [
        tIn('Fresnel term', 'Constant'),
        t('No Fresnel term: the reflection is equally strong at every angle.'),
      ],
    },
  }),
  fresnelBias: range({
    label: tIn('Fresnel term', 'Bias'),
    when: empirical,
    default: 0.1,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('The reflectance when the surface is seen face on.'),
  }),
  fresnelScale: range({
    label: tIn('Fresnel term', 'Scale'),
    when: empirical,
    default: 1,
    min: 0,
    max: 2,
    step: 0.05,
    hint: t('How much reflectance is added at a grazing angle.'),
  }),
  fresnelPower: range({
    label: tIn('Fresnel term', 'Power'),
    when: empirical,
    default: 2,
    min: 0.5,
    max: 8,
    step: 0.1,
    hint: t('With a higher power, only grazing angles reflect strongly.'),
  }),
  fresnelShare: range({
    label: t('Reflectance'),
    when: { fresnel: ['constant'] },
    default: 0.5,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('Mixes the refracted colour (0) with the reflected colour (1).'),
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

/** The twin of reflectance.glsl. */
function reflectanceOf(settings: FresnelSettings, cosIn: number, eta: number): number {
  const { fresnel, fresnelBias, fresnelScale, fresnelPower, fresnelShare } = settings;
  const k = 1 - eta * eta * (1 - cosIn * cosIn);
  if (k <= 0) return 1;
  const cosTheta = eta > 1 ? Math.sqrt(k) : cosIn;
  return {
    exact: fresnelExact(cosIn, eta),
    schlick: fresnelSchlick(cosTheta, fresnelAtNormal(eta)),
    empirical: fresnelEmpirical(cosTheta, fresnelBias, fresnelScale, fresnelPower),
    constant: fresnelShare,
  }[fresnel];
}

/** For the ray probe: how the chosen term divides a ray at its hit. */
export function fresnelMix(
  settings: FresnelSettings,
  { direction, hit }: Parameters<Trick>[0],
  transmittance = 1,
): Lookup['mix'] {
  const reflected = reflectanceOf(settings, -dot(direction, hit.normal), hit.etaFrom / hit.etaTo);
  const [term] = fresnelOptions.fresnel.values[settings.fresnel];
  return { term, reflected, refracted: (1 - reflected) * transmittance };
}

/** The four terms plotted together against the angle of incidence. */
function plotOf(settings: FresnelSettings, ior: number): Extra {
  const colours = { exact: '#ffffff', schlick: '#5cd0ff', empirical: '#ffc24b', constant: '#ff8fb0' };
  const curves = (Object.keys(colours) as FresnelSettings['fresnel'][]).map((fresnel) => ({
    label: fresnelOptions.fresnel.values[fresnel][0],
    colour: colours[fresnel],
    bold: fresnel === settings.fresnel,
    points: times(31, (i): [number, number] => [
      i / 30,
      reflectanceOf({ ...settings, fresnel }, Math.cos((i / 60) * Math.PI), 1 / ior),
    ]),
  }));
  return { under: 'fresnel', kind: 'plot', curves, axis: ['0°', '90°'] };
}

/** It keeps its identity, so the GUI sees at once that it has not changed. */
export const fresnelPlot = memoised(plotOf);
