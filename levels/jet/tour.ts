import { TRACED, type TourStep } from '../../src/level/tour';
import type { JetSettings } from './options';

export const tour: TourStep<JetSettings>[] = [
  { at: 'circuit', set: { shadow: 'none' }, say: 'How high is the jet? Without a shadow, you cannot tell.' },
  {
    at: 'close',
    set: { shadowDepth: 'naive', shadowBlendOnce: false },
    say: 'The trick: draw it again, squashed onto the ground. It fights the ground for depth, and darkens itself many times.',
  },
  { at: 'close', say: 'Draw it with no depth test, and let the stencil buffer darken each pixel once.' },
  {
    at: 'edge',
    set: { shadowMask: false },
    ask: 'The matrix knows a plane, and the ground has an edge. Where does the shadow go?',
    say: 'On, into thin air. The stencil buffer mends this too.',
  },
  {
    at: 'above',
    set: { shadowClip: false },
    say: 'Above a point light, the jet casts an anti-shadow: the matrix follows the line through the light both ways.',
  },
  {
    at: 'close',
    set: { shadow: 'soft' },
    say: 'A real light has a size. Adding up the shadows of many points gives an umbra and a penumbra.',
  },
  {
    at: 'hangar',
    set: { shadow: 'projected' },
    say: 'All of these lie on one plane. The hangar’s roof gets no shadow.',
  },
  {
    at: 'hangar',
    ask: 'What would let a shadow fall on any surface?',
    say: 'Asking what the light can see. That is a shadow map.',
  },
  { at: 'hangar', versus: TRACED, say: 'Shadow rays give the same answer, without the map’s texels.' },
];
