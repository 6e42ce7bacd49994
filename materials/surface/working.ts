import { t } from '../../src/language/t';
import { asColour, inlineTex, worked } from '../../src/level/numbers';
import { colour, each, first, value, vector, working, INKS } from '../../src/level/working';
import { clamp } from '../../src/optics/scalar';
import { add, dot, scale } from '../../src/optics/vec3';
import { TRACED } from '../tracer/working';
import { LOCAL_LIGHTING } from './explanation';

const tex = String.raw;

const LOCAL = working({
  id: 'local',
  title: t('Local lighting'),
  file: 'lib/lighting.glsl',
  isFolded: ({ history }) => history.some(({ pass, outcome }) => outcome === 'drawn' && pass.blend),
  values: {
    N: vector('shade.surface.normal', INKS.normal),
    L: first(vector('directLight.L', INKS.light)),
    albedo: colour('shade.surface.albedo'),
    lit: value('shade.surface.keyLit'),
    indirect: colour('indirectLight()'),
    direct: each(colour('directLight()'), 8),
    paint: colour('shade()'),
  },
  lines: ({ N, L, albedo, lit, indirect, direct: [key, ...others], paint }) => [
    LOCAL_LIGHTING,
    worked`N = ${N} \qquad L_1 = ${L}`,
    worked`N \cdot L_1 = ${dot(N, L)} \qquad \rho = ${inlineTex(albedo)}`,
    {
      text: others.length
        ? t('The terms: ambient light with any glow, then light 1 times how much of it arrives, then the other lights.')
        : t('The terms: ambient light with any glow, then light 1 times how much of it arrives.'),
    },
    worked`C = ${indirect} + ${lit} ${key} ${others.length ? worked`+ ${asColour(others.reduce(add))}` : ''}`,
    worked`= ${paint}`,
  ],
});

const HAZE = working({
  id: 'haze',
  title: t('Haze'),
  file: 'surface.frag.glsl',
  isFolded: () => true,
  applies: ({ uniforms }) => uniforms.haze > 0,
  values: {
    metres: value('throughAir.metres'),
    near: colour('throughAir.light'),
    far: colour('skyGradient()'),
    hazy: colour('throughAir()'),
  },
  lines: ({ metres, near, far, hazy }, { uniforms: { haze } }) => [
    tex`C' = k\,C + (1 - k)\,C_{\text{${t('sky')}}}`,
    worked`k = e^{-\sigma d} = e^{-${haze} \cdot ${metres}} = ${Math.exp(-haze * metres)}`,
    worked`C' = k ${near} + (1 - k) ${far} = ${hazy}`,
  ],
});

const SKY = working({
  id: 'sky',
  title: t('The sky'),
  file: 'sky.frag.glsl',
  values: { I: vector('skyColour.direction'), sky: colour('skyColour()') },
  lines: ({ I, sky }) => [
    { text: t('No surface covers this pixel. The sky’s colour depends only on the direction.') },
    worked`I = ${I} \qquad C = ${sky}`,
  ],
});

const BLEND = working({
  id: 'blend',
  title: t('Blending'),
  applies: ({ pass }) => pass.blend !== undefined,
  values: {},
  lines(_, { pass, colour: own, alpha, before, after }) {
    const [behind, result] = [before, after].map((buffers) => asColour(buffers.colour));
    if (pass.blend === 'add')
      return [tex`C = C_{\text{${t('new')}}} + C_{\text{${t('behind')}}}`, worked`C = ${own} + ${behind} = ${result}`];
    if (pass.blend === 'multiply')
      return [
        tex`C = C_{\text{${t('new')}}}\,C_{\text{${t('behind')}}}`,
        worked`C = ${own} \times ${behind} = ${result}`,
      ];
    return [
      tex`C = \alpha\,C_{\text{${t('front')}}} + (1 - \alpha)\,C_{\text{${t('behind')}}}`,
      worked`C = ${alpha} ${asColour(scale(own, alpha ? 1 / alpha : 0))} + ${1 - alpha} ${behind}`,
      worked`= ${result}`,
    ];
  },
});

const SCREEN = working({
  id: 'screen',
  title: t('To the screen'),
  file: 'finish.frag.glsl',
  values: {
    light: first(colour('main.light')),
    withGlow: colour('main.light'),
    toneMapped: colour('toneMap()'),
    pixel: colour('main.colour'),
  },
  lines({ light, withGlow, toneMapped, pixel }, { after, history }) {
    const isMean = !history.length || light.some((x, i) => Math.abs(x - after.colour[i]) > 0.003 + 0.01 * x);
    return [
      isMean && { text: t('The pixel is the mean of several samples, and the one above is its middle.') },
      worked`${light} \xrightarrow{\text{${t('glow')}}} ${withGlow} \xrightarrow{\text{${t('tone map')}}} ${toneMapped}`,
      worked`\text{${t('in sRGB:')} } ${inlineTex(pixel.map((x) => Math.round(255 * clamp(x))))}`,
    ];
  },
});

/** What any level's pixels can go through after its own techniques. */
export const COMMON = [LOCAL, HAZE, SKY, TRACED, BLEND, SCREEN];
