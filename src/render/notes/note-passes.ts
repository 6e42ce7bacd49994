import { t } from '../../language/t';
import { joined, times } from '../../optics/scalar';
import { meshOf } from '../../shapes/mesh';
import { moved } from '../../shapes/patch';
import { panel } from '../../shapes/solids';
import type { Frame } from '../frame';
import type { Draw, Pass, Shader } from '../pass';
import labelFragment from './label.frag.glsl';
import labelVertex from './label.vert.glsl';
import type { Lettering } from './lettering';
import lineFragment from './line.frag.glsl';
import lineVertex from './line.vert.glsl';
import type { Notes } from './notes';
import { spreadLabels } from './spread-labels';

const BATCH = 64;

/** Squares whose z is their number. The vertex shader places each from three vec4s of a uniform array. */
const SQUARES = meshOf([times(BATCH, (i) => moved(panel(1, 1), [0, 0, i])).flat()]);

function batches(shader: Shader, items: number[][], uniforms: Draw['uniforms']): Draw[] {
  return times(Math.ceil(items.length / BATCH), (i) => {
    const packed = new Float32Array(12 * BATCH);
    packed.set(joined(items.slice(i * BATCH, (i + 1) * BATCH)));
    return { mesh: SQUARES, shader: { ...shader, defines: { BATCH } }, uniforms: { ...uniforms, items: packed } };
  });
}

export function notePasses(frame: Frame, { lines, labels, onTop }: Notes, lettering: Lettering): Pass[] {
  const ribbons = lines.map(({ from, to, colour, width, endWidth = width, glows, fades }) =>
    joined([from, width, to, endWidth, colour, fades ? -1 : glows ? 0 : 1]),
  );
  const spread = spreadLabels(labels, frame.steadyView, (text) => lettering.widthOf(text));
  const characters = spread.flatMap(({ text, at, colour, height, right = [0, 0, 0] }) =>
    lettering.layOut(text).map(({ layer, offset }) => [...at, height, ...colour, layer, offset, ...right]),
  );
  const lettered = (outline: number): Draw[] =>
    characters.length
      ? batches({ vertex: labelVertex, fragment: labelFragment }, characters, { glyphs: lettering.texture, outline })
      : [];
  const draws = [
    ...batches({ vertex: lineVertex, fragment: lineFragment }, ribbons, {}),
    ...lettered(1),
    ...lettered(0),
  ];
  if (!draws.length) return [];
  return [
    {
      id: 'draw-lines-and-labels',
      name: t('Draw lines and labels'),
      about: t('Draws the diagram, without lighting.'),
      target: frame.output,
      view: frame.view,
      draws,
      blend: 'over',
      depth: onTop ? 'off' : 'testOnly',
      twoSided: true,
    },
  ];
}
