import { INKS } from '../../level/working';
import { rgb } from '../../optics/colour';
import { along, distance, type Vec3 } from '../../optics/vec3';
import { arrow, outlined, type Notes } from '../../render/notes/notes';
import { pointAtDepth, type Inspection } from './inspection';

/** Sizes are angles, as seen from where the pixel was probed. */
const LENGTH = 0.18;
const WIDTH = 0.009;
const TEXT = 0.065;
const NUMBER_METRES = 0.6;

/** Undoes display.glsl, so that an arrow comes out in the very colour of its numbers. */
const lightShownAs = (ink: number): Vec3 =>
  rgb(ink).map((y) => {
    const a = 2.51 - 2.43 * y;
    const b = 0.1 - 0.59 * y;
    const c = -0.14 * y;
    return (Math.sqrt(b * b - 4 * a * c) - b) / (2 * a * 0.62);
  }) as Vec3;

/** The vectors of a working, at their fragments' points. `hit` is the true ray's, for a pixel with no fragment. */
export function arrowsOf({ pixel, view, layers }: Inspection, hit?: Vec3): Notes {
  const vectors = layers.flatMap(({ event, sections, typed }) => {
    const seen = event?.pass.view;
    const point = seen ? event.depth < 1 && pointAtDepth(pixel, seen, event.depth) : hit;
    // Beside a typed R, the pixel's own R would pass for it.
    const own = (typed ? [typed] : sections).flatMap(({ arrows }) => arrows);
    return point ? [...new Map(own.map((each) => [each.symbol, { ...each, point }])).values()] : [];
  });
  const drawn = vectors.map(({ symbol, direction, ink, point }) => {
    const size = distance(view.eye, point);
    const colour = lightShownAs(ink);
    // I arrives at the point. All the others leave it.
    const tip = along(point, direction, (symbol === 'I' ? -LENGTH : LENGTH) * size);
    const lines = arrow({
      ...(symbol === 'I' ? { from: tip, to: point } : { from: point, to: tip }),
      colour,
      width: WIDTH * size,
    });
    const at = along(tip, direction, (symbol === 'I' ? -0.4 : 0.4) * TEXT * size);
    return { lines: outlined(lines), label: { text: symbol, at, colour, height: TEXT * size } };
  });
  const numbers = layers
    .flatMap(({ sections }) => sections)
    .flatMap(({ numbered }) =>
      numbered.map((at, i) => ({ text: `${i + 1}`, at, colour: lightShownAs(INKS.incoming), height: NUMBER_METRES })),
    );
  const labels = [...drawn.map(({ label }) => label), ...numbers];
  return { lines: drawn.flatMap(({ lines }) => lines), labels, onTop: true };
}
