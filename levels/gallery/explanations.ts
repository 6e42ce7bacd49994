import type { Explanation, Explanations } from '../../src/level/explanation';
import type { GallerySettings } from './options';

const tex = String.raw;
const PHONG = tex`I = k_a I_a + \sum_i f_{\text{att}}\,I_i \left(k_d \max(N \cdot L_i, 0) + k_s \max(R_i \cdot V, 0)^n\right)`;

const SHADINGS: Record<GallerySettings['shading'], Explanation> = {
  phong: {
    title: 'Phong shading',
    how: 'A vertex’s normal is the mean of its faces’ normals. The rasteriser blends the normals, and every pixel is lit with its own.',
    formulas: [tex`N = \operatorname{normalize}\left(\sum_k w_k N_k\right)`, PHONG],
    fails: 'Normals cannot round an outline. The ray tracer shows the true, smooth shape.',
    file: 'sculpture.glsl',
  },
  gouraud: {
    title: 'Gouraud shading',
    how: 'Only the vertices are lit, and the rasteriser blends their colours.',
    formulas: [tex`I = \sum_k w_k\,I(P_k, N_k)`],
    fails: 'A highlight that falls between vertices is lost, and one that lands on a vertex is smeared over its faces.',
    file: 'gouraud.vert.glsl',
  },
  flat: {
    title: 'Flat shading',
    how: 'Each face is lit once, with its own normal.',
    formulas: [tex`N = \operatorname{normalize}\left((P_2 - P_1) \times (P_3 - P_1)\right)`],
    fails: 'Every edge shows, and the eye exaggerates the steps: Mach bands.',
    file: 'gouraud.vert.glsl',
  },
  phongMap: {
    title: 'Phong map',
    how: 'A ball is lit once, into a texture. Each pixel then looks its normal up there, however many lights there are.',
    formulas: [tex`I = \text{map}\left(\frac{N_x + 1}{2}, \frac{N_y + 1}{2}\right)`],
    fails: 'Colour depends on the normal alone, as if the light and the eye were infinitely far away.',
    file: 'phong-map.frag.glsl',
  },
};

const TERMS: Explanation = {
  title: 'Phong’s three terms',
  how: 'Ambient light has no direction. Diffuse light leaves equally every way, and depends on how squarely the light arrives. Specular light leaves near the mirror direction R.',
  formulas: [PHONG],
  fails: 'It is a recipe and not physics: it can give off more light than it gets, and a higher exponent loses energy.',
  file: 'phong/phong.glsl',
};

const DISTANCE: Explanation = {
  title: 'Attenuation and depth cueing',
  how: 'A point light spreads over a sphere, so it weakens with the square of the distance from it. A depth cue blends toward a background colour by the distance from the eye.',
  formulas: [tex`f_{\text{att}} = \frac{1}{d_L^2} \qquad I' = (1 - s)\,I + s\,I_{\text{far}}`],
  fails: 'With no bounced light, a true 1/d² leaves most of a room black.',
  file: 'distance.glsl',
};

export const explanations: Explanations<GallerySettings> = {
  shading: ({ shading }) => SHADINGS[shading],
  source: () => ({
    title: 'Light sources',
    how: 'The kinds differ only in the direction L and the strength that a point receives. A directional light has one L, a point light radiates, a spot adds a cone, and an area is a sum over many points.',
    formulas: [
      tex`L = \operatorname{normalize}(P_{\text{light}} - P) \qquad I_{\text{area}} = \frac{1}{n} \sum_k I_k \cos\theta_k`,
    ],
    fails: 'Each surface is lit as if it were alone, so nothing casts a shadow. Compare it with the truth.',
    file: 'sources.glsl',
  }),
  shininess: () => TERMS,
  attenuation: () => DISTANCE,
  depthCue: () => DISTANCE,
  transparency: () => ({
    title: 'Interpolated transparency',
    how: 'The pane is drawn after everything behind it, and the blender mixes the two.',
    formulas: [tex`I = (1 - k)\,I_{\text{front}} + k\,I_{\text{behind}}`],
    fails: 'Nothing bends or is filtered, and several panes must be sorted from back to front.',
    file: 'surface.frag.glsl',
  }),
  subsurface: () => ({
    title: 'Subsurface scattering',
    how: 'The light E that enters is worked out at 150 points of the surface. What leaves a pixel is their mean, weighted by nearness, with a longer reach ℓ for red.',
    formulas: [tex`I(P) = \frac{\sum_j E_j\,e^{-|P - P_j| / \ell}}{\sum_j e^{-|P - P_j| / \ell}}`],
    fails:
      'Distance is measured in a straight line, even through air, and light is taken to forget its direction at once.',
    file: 'wax.glsl',
  }),
  colourModel: () => ({
    title: 'Colour models',
    how: 'HSV names a colour as a painter would. YUV and YIQ split off luma, where the eye sees detail, so that chroma can be sent coarsely. Red’s weight is 0.299; some notes misprint it as 0.229.',
    formulas: [tex`Y = 0.299\,R + 0.587\,G + 0.114\,B`, tex`U = 0.492\,(B - Y) \qquad V = 0.877\,(R - Y)`],
    fails:
      'In none of them do equal steps look equal. That is what L*a*b*, and the ΔE of the difference view, are for.',
    file: 'models.glsl',
  }),
};
