import { decimal, t } from '../../language/t';
import type { Ranking } from '../../measure/rank';
import type { Vec2 } from '../../optics/vec3';
import { timeText } from '../../ui/comparison-labels';

const AREA = { left: 44, right: 480, top: 26, bottom: 170 };
const DOT_RADIUS = 11;

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

/** Error against cost, both from zero. Each dot bears its value's rank, and `onPick` gets the index. */
export function rankPlot({ values, noiseFloor }: Ranking, onPick: (index: number) => void): SVGElement {
  const { left, right, top, bottom } = AREA;
  const slowest = Math.max(...values.map(({ cost }) => cost.milliseconds));
  const worst = Math.max(noiseFloor, ...values.map(({ mean }) => mean));
  const xOf = (milliseconds: number): number => left + ((right - left) * milliseconds) / slowest;
  const yOf = (deltaE: number): number => bottom + ((top - bottom) * deltaE) / worst;
  const text = (words: string, x: number, y: number, anchor: string): SVGElement =>
    svg('text', { x, y, 'text-anchor': anchor }, words);

  const taken: Vec2[] = [];
  const dots = values.map(({ mean, cost }, i) => {
    const x = xOf(cost.milliseconds);
    const y = yOf(mean);
    // A dot that would hide another steps aside, on a line from its true point.
    let shownX = x;
    const step = x > (left + right) / 2 ? -DOT_RADIUS : DOT_RADIUS;
    while (taken.some((other) => Math.hypot(other[0] - shownX, other[1] - y) < 2 * DOT_RADIUS)) shownX += step;
    taken.push([shownX, y]);
    const dot = svg(
      'g',
      { class: 'dot' },
      svg('path', { class: 'axis', d: `M${x} ${y} H${shownX}` }),
      svg('circle', { cx: shownX, cy: y, r: DOT_RADIUS }),
      text(`${i + 1}`, shownX, y + 6, 'middle'),
    );
    dot.onclick = () => onPick(i);
    return dot;
  });
  return svg(
    'svg',
    { viewBox: '0 0 500 194', class: 'plot', role: 'img', 'aria-label': t('Error against cost') },
    svg('path', { class: 'axis', d: `M${left} ${top} V${bottom} H${right}` }),
    svg('path', { class: 'axis', d: `M${left} ${yOf(noiseFloor)} H${right}`, 'stroke-dasharray': '5 5' }),
    text(t('Error, ΔE'), 0, 13, 'start'),
    text(decimal(worst, worst < 10 ? 1 : 0), left - 6, top + 8, 'end'),
    text('0', left - 6, bottom + 12, 'end'),
    text(t('Cost of a frame'), (left + right) / 2, bottom + 20, 'middle'),
    text(timeText(slowest), right + DOT_RADIUS, bottom + 20, 'end'),
    text(
      t('noise floor {error}', { error: decimal(noiseFloor, 1) }),
      left + 8,
      Math.max(yOf(noiseFloor) - 6, top + 8),
      'start',
    ),
    ...dots.reverse(),
  );
}
