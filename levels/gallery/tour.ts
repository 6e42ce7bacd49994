import { TRACED, type TourStep } from '../../src/level/tour';
import type { GallerySettings } from './options';

export const tour: TourStep<GallerySettings>[] = [
  {
    at: 'terms',
    say: 'Phong’s model is three terms: ambient, diffuse and specular. The solid shows where the light goes.',
  },
  {
    at: 'shading',
    set: { shading: 'flat' },
    say: 'Where should it be evaluated? Once a face is cheapest, and shows every edge.',
  },
  {
    at: 'shading',
    set: { shading: 'gouraud' },
    ask: 'Light the vertices, and blend their colours. What becomes of the highlight?',
    say: 'It is lost between the vertices.',
  },
  { at: 'shading', say: 'The mend: blend the normals, and light every pixel.' },
  { at: 'shading', versus: TRACED, pair: true, say: 'The true shape is round. No shading can mend an outline.' },
  { at: 'sources', set: { source: 'spot' }, say: 'Lights add. Red, green and blue make white.' },
  {
    at: 'sources',
    versus: TRACED,
    ask: 'What has been missing from all of this light?',
    say: 'Shadows. A local model lights each surface as if it were alone.',
  },
  { at: 'wax', say: 'It also takes light to leave where it arrived. In wax it does not.' },
  {
    at: 'colour',
    set: { colourModel: 'yuv' },
    say: 'Three numbers make a colour, in whatever coordinates suit. Luma carries nearly all the detail.',
  },
];
