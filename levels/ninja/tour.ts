import { TRACED, type TourStep } from '../../src/level/tour';
import type { NinjaSettings } from './options';

const ball = { subject: 'sphere', glossMap: false } as const;

export const tour: TourStep<NinjaSettings>[] = [
  {
    at: 'chrome',
    say: 'This chrome reflects nothing. Each pixel looks up its mirror direction in six pictures of the room, shown on the board.',
  },
  {
    at: 'chrome',
    set: ball,
    say: 'On a ball you can read the map. It is drawn again in every frame, so the lanterns move in it.',
  },
  {
    at: 'chrome',
    set: { ...ball, capture: 'static' },
    ask: 'If the map is drawn only once, what goes missing?',
    say: 'The lanterns. A static map is nearly free, and knows nothing that moves.',
  },
  {
    at: 'chrome',
    set: ball,
    versus: TRACED,
    pair: true,
    say: 'Beside the truth, the room is in the wrong place: the map is the view from one point, and has no parallax.',
  },
  {
    at: 'chrome',
    set: { ...ball, mapping: 'box' },
    versus: TRACED,
    pair: true,
    say: 'The mend: follow the ray to a box first. The walls come right, and the lanterns still do not.',
  },
  {
    at: 'chrome',
    set: { ...ball, mapping: 'distance' },
    versus: TRACED,
    pair: true,
    say: 'Distance impostors need no box: each texel stores its distance. No map shows the ball’s own reflection, at the bottom.',
  },
  {
    at: 'floor',
    set: { mirror: 'cubemap' },
    ask: 'Will the same cube map do for the flat floor?',
    say: 'No. On a plane nothing hides the error, and the reflections never touch their feet.',
  },
  {
    at: 'floor',
    set: { mirrorMask: false },
    say: 'So draw the whole world again, upside down. But now it shows beyond the mirror.',
  },
  {
    at: 'floor',
    say: 'The stencil buffer keeps it inside. Lights and winding are mirrored too, and what lies below is clipped.',
  },
  {
    at: 'floor',
    versus: TRACED,
    difference: true,
    say: 'Against real rays, the floor is nearly black: this trick is exact. What glows is the chrome, and the missing shadows.',
  },
  {
    at: 'mirrors',
    say: 'A mirror in a mirror is the same trick, one stencil value deeper. Each level costs another world.',
  },
];
