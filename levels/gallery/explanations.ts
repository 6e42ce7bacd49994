import { t } from '../../src/language/t';
import type { Explanation, Explanations } from '../../src/level/explanation';
import { hexOf, inlineTex, tableTex, worked } from '../../src/level/numbers';
import { INKS } from '../../src/level/working';
import { radians } from '../../src/optics/scalar';
import { LOBE } from './layout';
import { verticesOf } from './normals';
import type { GallerySettings } from './options';

const tex = String.raw;
const PHONG = tex`I = k_a I_a + \sum_i f_{\text{att}}\,I_i \left(k_d \max(N \cdot L_i, 0) + k_s \max(R_i \cdot V, 0)^n\right)`;

const SHADINGS: Record<GallerySettings['shading'], Explanation> = {
  phong: {
    title: t('Phong shading'),
    how: t(
      'The normal of a vertex is the average of its faces’ normals. The rasteriser interpolates the normals, and lighting is computed for every pixel. Look at the round highlight.',
    ),
    formulas: [tex`N = \operatorname{normalize}\left(\sum_k w_k N_k\right)`, PHONG],
    fails: t('Normals cannot make the outline round. Compare with ray tracing to see the smooth shape.'),
    file: 'sculpture.glsl',
    source: 'Phong, “Illumination for Computer Generated Pictures”, 1975.',
  },
  gouraud: {
    title: t('Gouraud shading'),
    how: t('Lighting is computed only at the vertices. The rasteriser interpolates the colours across each triangle.'),
    formulas: [tex`I = \sum_k w_k\,I(P_k, N_k)`],
    fails: t('A highlight between vertices is lost. A highlight on a vertex is spread over all its faces.'),
    file: 'gouraud.vert.glsl',
    source: 'Gouraud, “Continuous Shading of Curved Surfaces”, 1971.',
  },
  flat: {
    title: t('Flat shading'),
    how: t('Lighting is computed once for each face, with the normal of that face.'),
    formulas: [tex`N = \operatorname{normalize}\left((P_2 - P_1) \times (P_3 - P_1)\right)`],
    fails: t('Every edge can be seen. The eye also exaggerates the steps in brightness, which is called Mach banding.'),
    file: 'gouraud.vert.glsl',
    source:
      'Bouknight, “A Procedure for Generation of Three-dimensional Half-toned Computer Graphics Presentations”, 1970.',
  },
  phongMap: {
    title: t('Phong map'),
    how: t(
      'A sphere is lit once, and stored in a texture. Each pixel looks up its normal in this texture. The cost is the same for any number of lights.',
    ),
    formulas: [tex`I = \text{${t('map')}}\left(\frac{N_x + 1}{2}, \frac{N_y + 1}{2}\right)`],
    fails: t('The colour depends only on the normal, as if the light and the eye were infinitely far away.'),
    file: 'phong-map.frag.glsl',
    source: 'Miller and Hoffman, “Illumination and Reflection Maps”, 1984.',
    steps: [
      { title: t('Light a sphere'), pass: 'light-a-ball' },
      { title: t('Draw the world, and read the map'), pass: 'draw-the-gallery' },
    ],
  },
};

const TERMS: Explanation = {
  title: t('Phong reflection model'),
  how: t(
    'The model adds three terms. Ambient light has no direction. Diffuse light leaves equally in all directions, and depends on the angle between the normal N and the light L. Specular light leaves near the mirror direction R.',
  ),
  formulas: [PHONG],
  fails: t(
    'The model is empirical, not physical. It can reflect more light than it receives, and a higher exponent loses energy.',
  ),
  file: 'phong/phong.glsl',
  source: 'Phong, “Illumination for Computer Generated Pictures”, 1975.',
};

const DISTANCE: Explanation = {
  title: t('Attenuation and depth cueing'),
  how: t(
    'The light of a point source spreads over a sphere, so it falls with the square of the distance. This is attenuation. Depth cueing is different: it mixes in a background colour, by the distance from the eye.',
  ),
  formulas: [tex`f_{\text{att}} = \frac{1}{d_L^2} \qquad I' = (1 - s)\,I + s\,I_{\text{${t('far')}}}`],
  fails: t('Without indirect light, a true 1/d² leaves most of a room black.'),
  file: 'distance.glsl',
  source: 'Foley, van Dam, Feiner and Hughes, Computer Graphics: Principles and Practice, 2nd edition, 1990.',
};

export const explanations: Explanations<GallerySettings> = {
  shading: ({ shading }) => SHADINGS[shading],
  source: () => ({
    title: t('Light sources'),
    how: t(
      'The types of light differ in the direction L and the intensity that a point receives. A directional light has the same L everywhere. A point light shines in all directions, and a spot light only inside a cone. An area light is a sum of many points.',
    ),
    formulas: [
      tex`L = \operatorname{normalize}(P_{\text{${t('light')}}} - P) \qquad I_{\text{${t('area')}}} = \frac{1}{n} \sum_k I_k \cos\theta_k`,
    ],
    fails: t('This is local lighting, so nothing casts a shadow. Choose Renderer: Ray traced to see the shadows.'),
    file: 'sources.glsl',
    source: 'For spot lights: Warn, “Lighting Controls for Synthetic Images”, 1983.',
  }),
  normals({ tessellation }) {
    const { chosen, faces } = verticesOf(tessellation);
    return {
      title: t('Vertex normals'),
      how: t(
        'A flat face has one normal. A vertex lies on several faces, so it gets the mean of their normals, made 1 long again. The two triangles of one quadrilateral have the same normal.',
      ),
      formulas: [
        tex`\textcolor{${hexOf(INKS.reflected)}}{${tableTex(
          ['x', 'y', 'z'],
          faces.map(({ normal }) => normal),
        )}}`,
        tex`N = \operatorname{normalize}\left(\sum_k N_k\right)`,
        tex`\textcolor{${hexOf(INKS.normal)}}{= ${inlineTex(chosen.normal)}}`,
      ],
      fails: t('It rounds off edges that should be sharp, such as a cube’s. There, each face needs its own vertices.'),
      file: 'lib/vertex.glsl',
      source: 'Gouraud, “Continuous Shading of Curved Surfaces”, 1971.',
    };
  },
  shininess: () => TERMS,
  lightAngle({ lightAngle, diffuse, specular, shininess }) {
    const away = Math.abs(LOBE.eyeDegrees - lightAngle);
    const [cosine, nearness] = [lightAngle, away].map((angle) => Math.cos(radians(angle)));
    const lines = [
      tex`I = k_d\,(N \cdot L) + k_s\,(R \cdot V)^n`,
      worked`N \cdot L = \cos ${lightAngle}\text{°} = ${cosine}`,
      worked`R \cdot V = \cos ${away}\text{°} = ${nearness}`,
      worked`I = ${diffuse} \cdot ${cosine} \qquad + ${specular} \cdot ${nearness}^{${shininess}}`,
      worked`= ${diffuse * cosine + specular * nearness ** shininess}`,
    ];
    return { ...TERMS, title: t('The Phong lobe'), formulas: lines.flatMap((line) => line ?? []) };
  },
  attenuation: () => DISTANCE,
  depthCue: () => DISTANCE,
  transparency: () => ({
    title: t('Alpha blending'),
    how: t(
      'The pane is drawn after everything that is behind it. The blend stage mixes the pane’s colour with the colour that is already there.',
    ),
    formulas: [tex`I = (1 - k)\,I_{\text{${t('front')}}} + k\,I_{\text{${t('behind')}}}`],
    fails: t('Light is not refracted or filtered. Several transparent objects must be sorted from back to front.'),
    file: 'surface.frag.glsl',
    source: 'Porter and Duff, “Compositing Digital Images”, 1984.',
    steps: [
      { title: t('Draw the opaque objects'), pass: 'draw-the-gallery' },
      { title: t('Blend the pane'), pass: 'blend-the-pane' },
    ],
    algorithm: 'levels/gallery/stage.ts',
  }),
  subsurface: () => ({
    title: t('Subsurface scattering'),
    how: t(
      'The incoming light E is computed at 150 points on the surface. The light that leaves a pixel is their weighted average, and near points count the most. Red light has the longest range ℓ, so the far side glows red.',
    ),
    formulas: [tex`I(P) = \frac{\sum_j E_j\,e^{-|P - P_j| / \ell}}{\sum_j e^{-|P - P_j| / \ell}}`],
    fails: t(
      'The distance is measured in a straight line, even through air. The direction of the incoming light is ignored inside the wax.',
    ),
    file: 'wax.glsl',
    source: 'Jensen and Buhler, “A Rapid Hierarchical Rendering Technique for Translucent Materials”, 2002.',
  }),
  colourModel: () => ({
    title: t('Colour models'),
    how: t(
      'HSV describes a colour by hue, saturation and value. YUV and YIQ separate luma from chroma. The eye sees detail mostly in luma, so chroma can be stored at a lower resolution. The weight of red is 0.299, which some lecture notes misprint as 0.229.',
    ),
    formulas: [tex`Y = 0.299\,R + 0.587\,G + 0.114\,B`, tex`U = 0.492\,(B - Y) \qquad V = 0.877\,(R - Y)`],
    fails: t(
      'In these models, equal steps do not look equally large. CIELAB is designed for that, and the difference view uses its ΔE.',
    ),
    file: 'models.glsl',
    source: 'For HSV: Smith, “Color Gamut Transform Pairs”, 1978.',
    steps: [
      { title: t('Draw the room to a texture'), pass: 'photograph-the-room' },
      { title: t('Show its channels'), pass: 'show-the-channels' },
    ],
  }),
};
