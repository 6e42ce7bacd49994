import type { End } from '../../materials/pipeline/scanline';
import { t, tIn } from '../../src/language/t';
import type { Explanation } from '../../src/level/explanation';
import { tableTex, worked } from '../../src/level/numbers';
import { lerp, times } from '../../src/optics/scalar';
import { blendOf, cornersAround, noiseAt, octaveAt, OCTAVES } from './lattice-cell';
import type { WorkshopSettings } from './options';
import { journeyOfVertex, PICTURE } from './rig-camera';
import { FILLINGS, scanned } from './scanned-triangle';

const tex = String.raw;
const FOLEY = 'Foley, van Dam, Feiner and Hughes, Computer Graphics: Principles and Practice, 2nd edition, 1990.';
const inked = (hex: string, text: string | undefined): string => `\\textcolor{#${hex}}{${text}}`;
export const FADE = tex`f(t) = 6t^5 - 15t^4 + 10t^3`;
const BLUE = '60d0ff';
const YELLOW = 'ffd030';
const present = (lines: (string | false | undefined)[]): string[] => lines.filter((line) => typeof line === 'string');

/** The symbol of each vector that the corners may hand on, and those of its components. */
const VECTORS = {
  normal: ['N', 'x', 'y', 'z'],
  uv: ['A', 'u', 'v'],
  perspective: ['A', 'u/z', 'v/z', '1/z'],
};

const stepTex = (symbol: string): string => tex`\Delta = \frac{${symbol}_b - ${symbol}_a}{x_b - x_a}`;

/** From the row's ends to the last of its pixels that is done. */
function alongRow(settings: WorkshopSettings): (string | false | undefined)[] {
  const { interpolated } = settings;
  const { row, done } = scanned(settings);
  const [a, b, step, last] = [row.left.at, row.right.at, row.step, done[done.length - 1]].map((each) => each.slice(2));
  if (interpolated === 'intensity')
    return [
      worked`I_a = ${a[0]}`,
      worked`I_b = ${b[0]}`,
      stepTex('I'),
      worked`= ${step[0]}`,
      inked(YELLOW, worked`I = ${done.length > 1 ? worked`${last[0] - step[0]} + \Delta =` : ''} ${last[0]}`),
    ];
  const [symbol, ...components] = VECTORS[interpolated];
  const rows = [
    [`${symbol}_a`, ...a],
    [`${symbol}_b`, ...b],
    [tex`\Delta`, ...step],
    [symbol, ...last].map((each) => inked(YELLOW, worked`${each}`)),
  ];
  const result = FILLINGS[interpolated].result(last);
  return [
    stepTex(symbol),
    tableTex(['', ...components], rows),
    interpolated !== 'uv' && inked(YELLOW, worked`${interpolated === 'normal' ? 'I' : '(u, v)'} = ${result}`),
  ];
}

export function scanLine(settings: WorkshopSettings): Explanation {
  const { corners, row, done } = scanned(settings);
  const slide = (name: string, { edge: [i, j], at, step }: End): (string | undefined)[] => [
    worked`\Delta x_${name} = \frac{x_${`${j + 1}`} - x_${`${i + 1}`}}{y_${`${j + 1}`} - y_${`${i + 1}`}} = \frac{${corners[j][0] - corners[i][0]}}{${corners[j][1] - corners[i][1]}}`,
    // An edge's first row is less than a whole step below its corner.
    at[1] - corners[i][1] < 1
      ? worked`${inked(BLUE, `x_${name}`)} = ${corners[i][0]} + ${at[1] - corners[i][1]} \cdot ${step[0]} = ${inked(BLUE, worked`${at[0]}`)}`
      : worked`${inked(BLUE, `x_${name}`)} = ${at[0] - step[0]} + ${step[0]} = ${inked(BLUE, worked`${at[0]}`)}`,
  ];
  return {
    title: t('Scan-line filling'),
    how: t(
      'A triangle is filled one row at a time. The row’s ends a and b slide down the edges by fixed steps. Along the row, whatever the corners hand on changes by a fixed step too. So each pixel costs only additions.',
    ),
    formulas: present(done.length ? alongRow(settings) : [...slide('a', row.left), ...slide('b', row.right)]),
    fails: t(
      'Each row waits for the one before it. A GPU tests many pixels against the three edges at once, and covers the same ones.',
    ),
    source: 'Wylie, Romney, Evans and Erdahl, “Half-Tone Perspective Drawings by Computer”, 1967.',
    algorithm: 'materials/pipeline/scanline.ts',
    steps: [{ title: t('Draw the filled squares'), pass: 'draw-the-workshop' }],
  };
}

export function noiseIn2d(walk: WorkshopSettings): Explanation {
  const { noiseStep, pointX: x, pointY: y } = walk;
  const corners = cornersAround(walk);
  const [a, b, c, d] = corners.map(({ product }) => product);
  const blend = blendOf(walk);
  const [across, up] = [x, y].map(blend);
  const noise = noiseAt([x, y], blend);
  const blended = [
    worked`\operatorname{mix}(a, b, s) = ${lerp(a, b, across)}`,
    worked`\operatorname{mix}(c, d, s) = ${lerp(c, d, across)}`,
    worked`\operatorname{mix}(${lerp(a, b, across)}, ${lerp(c, d, across)}, t) \qquad = ${inked(YELLOW, worked`${noise}`)}`,
  ];
  const octaves = times(OCTAVES, (octave) => octaveAt([x, y], octave));
  const perCorner = (line: (corner: (typeof corners)[0], name: string) => string | undefined): (string | undefined)[] =>
    corners.map((corner, i) => line(corner, 'abcd'[i]));
  return {
    title: t('Perlin noise in 2D'),
    how: t(
      'Each lattice point has a random gradient. A point takes the dot product of each corner’s gradient with its offset from that corner. The four results are blended. The fade has no slope at its ends, so the cells join without a crease.',
    ),
    formulas: present(
      {
        gradients: perCorner(({ gradient }, name) => inked(BLUE, worked`g_${name} = ${gradient}`)),
        offsets: [
          worked`P = ${[x, y]}`,
          ...perCorner(({ offset }, name) => inked(YELLOW, worked`o_${name} = ${offset}`)),
        ],
        dots: [
          tex`a = ${inked(BLUE, 'g_a')} \cdot ${inked(YELLOW, 'o_a')}`,
          worked`${inked(BLUE, worked`g_a = ${corners[0].gradient}`)} \qquad ${inked(YELLOW, worked`o_a = ${corners[0].offset}`)}`,
          ...perCorner(({ product }, name) => worked`${name} = ${product}`),
        ],
        linear: [worked`s = x = ${across} \qquad t = y = ${up}`, ...blended],
        faded: [FADE, worked`s = f(x) = ${across} \qquad t = f(y) = ${up}`, ...blended],
        colour: [
          worked`\operatorname{noise}(P) = ${noise}`,
          tex`\text{${t('below 0: sea')}} \qquad \text{${t('above 0: land')}}`,
        ],
        octaves: [
          tex`\sum_i \frac{\operatorname{noise}(2^i P)}{2^i}`,
          tableTex(
            ['2^i', tex`\text{${t('adds')}}`],
            octaves.map((value, i) => [2 ** i, value]),
          ),
          inked(YELLOW, worked`\text{${t('sum')}} = ${octaves.reduce((sum, value) => sum + value)}`),
        ],
      }[noiseStep],
    ),
    fails: t(
      'The noise is 0 at every lattice point, so the grid can show. Some lecture notes call the fade cubic. It is quintic.',
    ),
    file: 'solid/noise.glsl',
    source: 'Perlin, “Improving Noise”, 2002.',
  };
}

const SPACES = {
  model: tIn('space', 'model'),
  world: tIn('space', 'world'),
  eye: tIn('space', 'eye'),
  clip: tIn('space', 'clip'),
};

export function oneVertex(settings: WorkshopSettings, time: number): Explanation {
  const { matrices, model, world, eye, clip, divided, pixel } = journeyOfVertex(settings, time);
  const carried = (
    name: string,
    to: string,
    matrix: number[],
    from: string,
    result: number[],
  ): (string | undefined)[] => [
    worked`${name} = ${matrix}`,
    worked`P_{\text{${to}}} = ${name}\,P_{\text{${from}}} \qquad = ${result}`,
  ];
  const { near } = settings;
  const [, y, z] = eye;
  const height = worked`${inked(YELLOW, 'y_s')} = \frac{n\,y}{-z} \qquad = \frac{${near} \cdot ${y}}{${-z}} = ${(near * y) / -z}`;
  return {
    title: t('One vertex'),
    how: t(
      'Three matrices carry a vertex from its model to the world, to the eye and to clip space. Dividing by w then does what the similar triangles do. Here −z is the distance in front of the eye, and n that of the near plane.',
    ),
    formulas: present(
      {
        none: [tex`P_{\text{${SPACES.clip}}} = L\,V\,M\,P_{\text{${SPACES.model}}}`],
        model: [worked`P_{\text{${SPACES.model}}} = ${model}`],
        world: carried('M', SPACES.world, matrices[0], SPACES.model, world),
        eye: carried('V', SPACES.eye, matrices[1], SPACES.world, eye),
        clip: [
          settings.projection === 'perspective' && height,
          carried('L', SPACES.clip, matrices[2], SPACES.eye, clip)[1],
        ],
        screen: [
          worked`\frac{${clip.slice(0, 2)}}{${clip[3]}}`,
          worked`= ${divided}`,
          tex`\text{${t('of {size} pixels:', { size: tex`$${PICTURE.width} \times ${PICTURE.height}$` })}}`,
          inked(YELLOW, worked`${pixel.map(Math.floor)}`),
        ],
      }[settings.vertexSpace],
    ),
    fails: t('A vertex with w = 0 cannot be divided. So triangles are clipped first.'),
    file: 'lib/vertex.glsl',
    source: FOLEY,
  };
}
