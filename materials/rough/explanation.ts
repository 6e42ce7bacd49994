import { t, tIn } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const GGX = tex`D(H) = \frac{\alpha^2}{\pi \left((N \cdot H)^2 (\alpha^2 - 1) + 1\right)^2} \qquad \alpha = \text{${t('roughness')}}^2`;
const ROUGH = t('A rough surface is many tiny mirrors, so it reflects a whole lobe of directions.');

export const BLURS = {
  prefiltered: {
    title: t('Rough metal by the split sum'),
    how: `${ROUGH} ${t('GGX gives the lobe’s shape. The sum over the lobe is split in two: a map that is blurred by the lobe, and a table E of how much light one bounce reflects. The rest of the light bounces again, and leaves in any direction.')}`,
    formulas: [
      GGX,
      tex`C = E(N \cdot V, \alpha)\,C_{\text{${t('prefiltered')}}}(R) + (1 - E)\,C_{\text{${t('diffuse')}}}(N)`,
    ],
    fails: t(
      'The map is blurred as if you looked straight at the surface, so its lobe is always round. At a grazing angle, a real lobe is long and thin, and reflections stretch into streaks.',
    ),
    file: 'prefilter.frag.glsl',
    source:
      'Walter, Marschner, Li and Torrance, “Microfacet Models for Refraction through Rough Surfaces”, 2007; Karis, “Real Shading in Unreal Engine 4”, 2013.',
    steps: [
      { title: t('Blur the map by the lobe'), pass: 'prefiltered-map-minus-z-blur-by-the-lobe' },
      { title: t('Fill the table'), pass: 'integrate-the-brdf' },
      { title: t('Multiply the two'), pass: 'draw-the-world' },
    ],
  },
  mip: {
    title: t('Rough metal by a mip level'),
    how: `${ROUGH} ${t('A smaller mip level of the map is already blurred, so the shader reads that. It needs no extra pass.')}`,
    formulas: [tex`\text{${tIn('mipmap', 'level')}} = \text{${t('roughness')}} \cdot \log_2(\text{${t('size')}})`],
    fails: t(
      'A mip level averages square blocks of texels, so the blur is boxy. Its width depends on the map’s size, and not on the lobe.',
    ),
    file: 'rough.frag.glsl',
    source:
      'Williams, “Pyramidal Parametrics”, 1983; Ashikhmin and Ghosh, “Simple Blurry Reflections with Environment Maps”, 2002.',
  },
  none: {
    title: t('No blur'),
    how: `${ROUGH} ${t('This shader ignores that, and reads only the mirror direction.')}`,
    formulas: [GGX, tex`C = C_{\text{${t('map')}}}(R)`],
    fails: t('The metal looks polished at every roughness.'),
    file: 'chrome.frag.glsl',
    source: 'Blinn and Newell, “Texture and Reflection in Computer Generated Images”, 1976.',
  },
} satisfies Record<string, Explanation>;
