import type { Stroke } from '../../level/exercise';
import { hexOf } from '../../level/numbers';
import type { Vec2 } from '../../optics/vec3';

const HEIGHT = 50;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

function headOf([[fromX, fromY], [x, y]]: Vec2[]): Vec2[] {
  const [left, right] = [-0.4, 0.4]
    .map((turn) => Math.atan2(y - fromY, x - fromX) + turn)
    .map((angle): Vec2 => [x - 4 * Math.cos(angle), y - 4 * Math.sin(angle)]);
  return [left, [x, y], right];
}

export function diagramOf(strokes: Stroke[]): SVGElement {
  const shapes = strokes.flatMap(({ points, ink, name, nameAt }) => {
    const colour = ink === undefined ? '#b8c0d0' : hexOf(ink);
    const lines = (ink === undefined ? [points] : [points, headOf(points)]).map((line) =>
      shape('polyline', { points: line.map(([x, y]) => [x, HEIGHT - y]).join(' '), stroke: colour }),
    );
    return name && nameAt
      ? [...lines, shape('text', { x: nameAt[0], y: HEIGHT - nameAt[1], fill: colour }, name)]
      : lines;
  });
  return shape('svg', { viewBox: `0 0 120 ${HEIGHT}`, class: 'diagram', 'aria-hidden': 'true' }, ...shapes);
}
