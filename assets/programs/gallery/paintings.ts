import { rgb } from '../../../src/optics/colour';
import { times } from '../../../src/optics/scalar';
import { drawOver } from '../kit/image';
import { flatColour } from '../kit/patterns';

const blocks = drawOver(
  flatColour(rgb(0xf2ecdc)),
  `<rect width="38" height="58" fill="#d8301e"/><rect x="72" y="58" width="28" height="42" fill="#1c48b0"/><rect x="38" y="80" width="34" height="20" fill="#f4c020"/>
   <path d="M38 0V100M72 0V100M0 58H100M38 80H72M72 24H100" stroke="#14141a" stroke-width="2.4"/>`,
);
const dunes = drawOver(
  flatColour(rgb(0xf0a040)),
  `<ellipse cx="68" cy="30" rx="11" ry="15" fill="#fff0c0"/>` +
    times(
      4,
      (i) =>
        `<path d="M0 ${46 + 13 * i}Q${25 + 12 * i} ${26 + 15 * i} 55 ${50 + 12 * i}T100 ${44 + 14 * i}V100H0Z" fill="${['#e05a3c', '#a02c5c', '#52267c', '#1a2450'][i]}"/>`,
    ).join(''),
);

const discs = drawOver(
  flatColour(rgb(0xe8dcc0)),
  times(6, (cell) =>
    times(4, (ring) => {
      const ink = ['#1c48b0', '#f4c020', '#d8301e', '#208070', '#14141a'][(2 * cell + ring * (1 + (cell % 3))) % 5];
      return `<ellipse cx="${19 + 31 * (cell % 3)}" cy="${28 + 44 * Math.floor(cell / 3)}" rx="${14 - 3.5 * ring}" ry="${19.4 - 4.85 * ring}" fill="${ink}"/>`;
    }).join(''),
  ).join(''),
);
const sails = drawOver(
  flatColour(rgb(0x88c8d0)),
  times(
    5,
    (i) =>
      `<rect y="${62 + 8 * i}" width="100" height="9" fill="${['#3890b0', '#2874a0', '#1c5890', '#184078', '#142c5c'][i]}"/>`,
  ).join('') +
    [
      [28, 76, 1],
      [62, 67, 0.62],
      [82, 63, 0.34],
    ]
      .map(
        ([x, y, size]) =>
          `<g transform="translate(${x} ${y}) scale(${size})"><path d="M0 -64V-6H-18Z" fill="#fff8e8"/><path d="M2 -52V-6H16Z" fill="#e85030"/><path d="M-19 -3H19L12 5H-14Z" fill="#28180c"/></g>`,
      )
      .join(''),
);

export const PAINTINGS = await Promise.all([blocks, dunes, discs, sails]);
