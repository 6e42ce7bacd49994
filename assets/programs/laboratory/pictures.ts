// What the laboratory's screens, boards and windows show.
import { densityAt } from '../../../materials/volume/phantom';
import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { modulo, smoothstep, times } from '../../../src/optics/scalar';
import { mix, scale } from '../../../src/optics/vec3';
import { drawOver, type Tile } from '../kit/image';
import { fractal } from '../kit/noise';
import { flatColour, pattern, withinCell } from '../kit/patterns';

/** The front of a computer rack: trays with small lights. */
export const trays = drawOver(
  flatColour(rgb(0x0c0e12)),
  times(12, (row) => {
    const lights = times(
      5,
      (i) =>
        `<rect x="${12 + 7 * i}" y="${6.6 + 7.7 * row}" width="3.4" height="1.6" fill="${['#40ff90', '#40c8ff', '#ffb030', '#203040'][Math.floor(4 * hash(row, i))]}"/>`,
    );
    return `<rect x="6" y="${4 + 7.7 * row}" width="88" height="6.6" fill="#262c36"/><path d="M56 ${7.3 + 7.7 * row}H88" stroke="#0c0e12" stroke-width="3" stroke-dasharray="2 2"/>${lights.join('')}`;
  }).join(''),
);

/** A screen with a curve that converges. */
export const plot = drawOver(
  flatColour(rgb(0x08203c)),
  `<path d="M10 10V88H94" fill="none" stroke="#88b8e0" stroke-width="1.5"/>` +
    ['#ff6050', '#50e080', '#ffffff']
      .map(
        (ink, k) =>
          `<polyline fill="none" stroke="${ink}" stroke-width="2.5" points="${times(12, (i) => `${10 + 7.5 * i},${88 - (38 + 15 * k) * (1 - 0.55 ** i)}`).join(' ')}"/>`,
      )
      .join(''),
);

/** Eight level slices of the scanner's own volume, from the crown down. */
export const slices = pattern((u, v) => {
  const slice = Math.floor(4 * u) + 4 * Math.floor(2 * v);
  const density = densityAt([modulo(4 * u, 1), 0.84 - 0.09 * slice, 1 - modulo(2 * v, 1)]);
  return mix(
    [0.2, 0.25, 0.3],
    mix([0.003, 0.006, 0.015], [0.8, 0.92, 1], density ** 2),
    withinCell(4 * u, 0.012) * withinCell(2 * v, 0.012),
  );
});

/** Chalk on a board 150 wide and 100 high. */
const chalked = (elements: string): Promise<Tile> =>
  drawOver(
    pattern((u, v) => scale(rgb(0x24483c), 0.7 + 0.6 * fractal(u, v, 5, 3, 2, 4))),
    `<g transform="scale(${2 / 3} 1)" fill="none" stroke="#f0f0e8" stroke-width="1.3" stroke-linecap="round">${elements}</g>`,
  );

const arrow = (x: number, y: number, degrees: number, length: number, ink: string): string =>
  `<path transform="translate(${x} ${y}) rotate(${-degrees})" d="M0 0H${length}m-4 -2l4 2l-4 2" stroke="${ink}"/>`;

/** A form factor's terms: two patches, their normals, the line between them and its two angles. */
export const formFactor = chalked(
  `<path d="M12 86H62L78 72H28ZM112 44V8L134 20V56Z"/><path d="M45 79L123 32" stroke-dasharray="3 3"/>
   <path d="M45 63A16 16 0 0 1 58.7 70.7M105 32A18 18 0 0 0 107.6 41.3" stroke="#ff9890"/>` +
    arrow(45, 79, 90, 42, '#ffe070') +
    arrow(123, 32, 180, 42, '#ffe070'),
);

/** A ray from the eye, its reflection off a mirror, and the shadow ray from the ball that it meets. */
export const rayPath = chalked(
  `<path d="M8 36Q17 28 26 36Q17 44 8 36M30 84H108${times(13, (i) => `M${34 + 6 * i} 84l-4 5`).join('')}"/>
   <circle cx="17" cy="36" r="2.4"/><circle cx="121" cy="32" r="14"/><path d="M69 84V56" stroke-dasharray="2 3"/>
   <circle cx="62" cy="16" r="4" stroke="#ffe070"/><circle cx="62" cy="16" r="7.5" stroke="#ffe070" stroke-width="3" stroke-dasharray="0.1 5.8"/>` +
    arrow(27, 42, -45, 59.4, '#90d8ff') +
    arrow(69, 84, 45, 59.5, '#90d8ff') +
    `<path d="M111.1 41.9L68 19.2" stroke="#ffe070" stroke-dasharray="3 3"/>`,
);

/** A town at night, through six panes. */
export const nightWindow = pattern((u, v) => {
  const house = Math.floor(9 * u + 0.6 * Math.sin(17 * u));
  const isLit =
    hash(Math.floor(54 * u), Math.floor(30 * v)) > 0.8 && withinCell(54 * u, 0.3) * withinCell(30 * v, 0.3) > 0.5;
  const town = isLit ? rgb(0xffc878) : rgb(0x0c1430);
  const view = v > 0.55 + 0.35 * hash(house, 3) ? town : mix(rgb(0x142868), rgb(0x5878c0), v);
  return mix(rgb(0x101218), view, withinCell(3 * u, 0.035) * withinCell(2 * v, 0.035));
});

/** Steel with a grid of screw holes. */
export const breadboard = pattern((u, v) => {
  const fromHole = Math.hypot(modulo(8 * u, 1) - 0.5, modulo(8 * v, 1) - 0.5);
  return scale([0.3, 0.33, 0.37], 0.1 + 0.9 * smoothstep(0.1, 0.14, fromHole));
});

/** The side of a laser: cooling slots and a warning sign. */
export const laserCase = drawOver(
  flatColour(rgb(0xd8dce0)),
  `<path d="M8 50H52" stroke="#303438" stroke-width="50" stroke-dasharray="2.5 3.5"/>
   <g transform="translate(77 56) scale(0.5 1)" stroke="#14141a" stroke-width="3" stroke-linejoin="round"><path d="M-34 24L0 -38L34 24Z" fill="#f4c020"/><path d="M-13 6H24M-2 -5V17M-10 -2L6 14M-10 14L6 -2"/></g>`,
);
