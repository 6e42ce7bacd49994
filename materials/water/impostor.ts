// The water's rays meet the basin's shapes by formula. A user's model has none, so they meet a picture of it.
import { t } from '../../src/language/t';
import { centreOf } from '../../src/optics/bounds';
import { lookAt, orthographic, product } from '../../src/optics/mat4';
import { along, distance, type Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass, type Uniforms } from '../../src/render/pass';
import { WHOLE, type View } from '../../src/render/view';
import { boundsOfThing, type Thing, type World } from '../../src/render/world';
import { PLAIN, thingsPass } from '../surface/surface';
import fragment from './impostor.frag.glsl';

const SIZE = 512;
/** No wave is this high. What is above it would only hide the part that is under water. */
const CREST_METRES = 0.15;

/** Draws a thing as it is seen along a direction: the one that rays in the water have on their way to it. */
export function impostorOf(
  frame: Frame,
  world: World,
  thing: Thing,
  direction: Vec3,
): { pass: Pass; uniforms: Uniforms } {
  const bounds = boundsOfThing(thing);
  const centre = centreOf(bounds);
  const radius = 1.01 * distance(centre, bounds.max);
  const front = along(centre, direction, -radius);
  const view: View = {
    ...frame.view,
    eye: along(centre, direction, -distance(centre, frame.view.eye)),
    viewProjection: product(orthographic(radius, radius, 0, 2 * radius), lookAt(front, centre)),
    clip: [0, -1, 0, CREST_METRES],
    window: WHOLE,
  };
  const target = frame.target({ id: 'impostor', name: t('Impostor') }, { width: SIZE, depth: 'buffer' });
  const pass = thingsPass(
    { id: 'draw-the-impostor', name: t('Draw the impostor') },
    t('Draws your model along the rays in the water, with its depth, for those rays to meet.'),
    { target, view },
    { ...world, things: [thing] },
    () => ({ shader: { ...PLAIN.shader, fragment } }),
  );
  return { pass: { ...pass, clear: BLACK }, uniforms: { impostor: target, worldToImpostor: view.viewProjection } };
}
