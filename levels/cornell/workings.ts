import { PATHS } from '../../materials/global/global';
import { t } from '../../src/language/t';
import { asColour, inlineTex, tableTex, worked } from '../../src/level/numbers';
import { colour, defined, each, value, vector, working, INKS, type Fragment, type Line } from '../../src/level/working';
import { add, distance, dot, length, scale, subtract, type Vec2, type Vec3 } from '../../src/optics/vec3';
import { explanations } from './explanations';
import type { CornellSettings } from './options';

const file = 'box.frag.glsl';
const formulasOf = (id: keyof typeof explanations, { settings, time }: Fragment): string[] =>
  explanations[id]?.(settings as CornellSettings, time).formulas ?? [];

const LAMPLIT = working({
  id: 'direct',
  title: t('Light straight from the lamp'),
  file,
  values: {
    N: vector('lampLight.N', INKS.normal),
    L: vector('lampLight.L', INKS.light),
    toLamp: value<Vec3>('lampLight.toLamp'),
    area: value('lampLight.area'),
    formFactor: value('lampLight.formFactor'),
    arriving: colour('lampLight()'),
  },
  lines: ({ N, L, toLamp, area, formFactor, arriving }, fragment) => [
    worked`N = ${N} \qquad L = ${L}`,
    ...formulasOf('illumination', { ...fragment, settings: { illumination: 'direct' } }),
    worked`\frac{${area} \cdot ${Math.max(dot(N, L), 0)} \cdot ${Math.max(L[1], 0)}}{\pi \cdot ${length(toLamp)}^2} = ${formFactor}`,
    formFactor > 0 && !arriving.some(Boolean) && { text: t('The shadow ray is blocked, so none of it arrives.') },
    worked`\text{${t('arrives:')} } ${arriving} \qquad \text{${t('leaves:')} } ${fragment.colour}`,
  ],
});

const RADIOSITY = working({
  id: 'radiosity',
  title: t('Radiosity'),
  file,
  values: {
    cell: value<Vec2>('radiosityAt.cell'),
    t: value<Vec2>('radiosityAt.t'),
    patches: each(colour('patchAt()'), 4),
    radiosity: colour('radiosityAt()'),
  },
  lines: ({ cell, t: [across, up], patches, radiosity }, fragment) => [
    ...formulasOf('illumination', fragment),
    {
      text: t('This was solved beforehand, for every patch. The pixel lies in patch {cell} of its wall.', {
        cell: cell.map(Math.floor).join(', '),
      }),
    },
    Boolean(fragment.defines.INTERPOLATE) &&
      tableTex(
        [`\\text{${t('weight')}}`, 'E_i'],
        [(1 - across) * (1 - up), across * (1 - up), (1 - across) * up, across * up].map((weight, i) => [
          weight,
          patches[i],
        ]),
      ),
    worked`E = ${inlineTex(radiosity)}`,
  ],
});

const RAYS = 24;

const TREE = working({
  id: 'tree',
  title: t('The ray tree'),
  file,
  instead: ['direct', 'radiosity'],
  values: {
    met: each(value('rayTree.hit.what'), RAYS),
    starts: each(value<Vec3>('rayTree.origin@hit'), RAYS),
    ends: each(value<Vec3>('rayTree.hit.point'), RAYS),
    weights: each(value('rayTree.weight@hit'), RAYS),
    sums: each(value<Vec3>('rayTree.light@hit'), RAYS),
    sum: colour('rayTree()'),
  },
  numbered: ({ ends }) => ends,
  lines({ met, starts, ends, weights, sums, sum }, fragment) {
    const { WALLS } = fragment.defines;
    const nameOf = (what: number): string =>
      what < 0 ? t('outside') : what === Number(WALLS) - 1 ? t('lamp') : t('wall');
    const parents = starts.map((start, i) => ends.findLastIndex((end, j) => j < i && distance(end, start) < 1e-3));
    const childrenOf = (node: number): number[] => [...parents.keys()].filter((i) => parents[i] === node);
    // The shader adds each leaf's light times all the fractions above it. Dividing by those gives the node's own.
    const added = (node: number): Vec3 =>
      childrenOf(node)
        .map(added)
        .reduce(add, subtract(sums[node + 1] ?? sum, sums[node]));
    const lineOf = (node: number): Line => {
      const terms = childrenOf(node).map((child) => worked`${weights[child] / weights[node]}\,I_{${child + 1}}`);
      const light = inlineTex(asColour(scale(added(node), 1 / weights[node])));
      const source = terms.join(' + ') || `\\text{${met[node] < Number(WALLS) ? nameOf(met[node]) : t('too deep')}}`;
      return `I_{${node + 1}} = ${source} \\qquad = ${light}`;
    };
    return [
      ...formulasOf('illumination', { ...fragment, settings: { illumination: 'whitted' } }),
      { text: t('From the leaves to the pixel. Only a wall has local light.') },
      ...[...met.keys()].reverse().map(lineOf),
    ];
  },
});

const SAMPLED = working({
  id: 'paths',
  title: t('Light from random paths'),
  file,
  applies: defined('ILLUMINATION_PATH', 'ILLUMINATION_FORWARD'),
  values: { mean: colour('main.light') },
  lines: ({ mean }, fragment) => [
    ...formulasOf('illumination', fragment),
    {
      text: fragment.defines.ILLUMINATION_PATH
        ? t('Earlier passes took the mean of {count} paths through this pixel.', { count: PATHS })
        : t('The walls are dimly drawn. The rays that reach the eye are added over them.'),
    },
    worked`L = ${inlineTex(mean)}`,
  ],
});

const STEPS = 256;

const RAY_CAST = working({
  id: 'volume',
  title: t('Volume ray casting'),
  file: 'raycast.frag.glsl',
  values: {
    opacities: each(value('main.opacity'), STEPS),
    alphas: each(value('main.alpha'), STEPS + 1),
    C: colour('main.C'),
  },
  lines({ opacities, alphas, C }, fragment) {
    const gainOf = (i: number): number => alphas[i + 1] - alphas[i];
    const largest = [...opacities.keys()]
      .filter(gainOf)
      .sort((a, b) => gainOf(b) - gainOf(a))
      .slice(0, 5)
      .sort((a, b) => a - b);
    return [
      ...formulasOf('volume', fragment),
      {
        text: largest.length
          ? t('The ray takes {count} steps. These add the most:', { count: opacities.length })
          : t('The ray takes {count} steps. All are empty.', { count: opacities.length }),
      },
      largest.length > 0 &&
        tableTex(
          [`\\text{${t('step')}}`, '\\alpha', '\\alpha_f', `\\text{${t('new {symbol}', { symbol: '$\\alpha$' })}}`],
          largest.map((i) => [i + 1, alphas[i], opacities[i], alphas[i + 1]]),
        ),
      worked`C = ${C} \qquad \alpha = ${fragment.alpha}`,
    ];
  },
});

const SPLAT = working({
  id: 'volume',
  title: t('Splatting'),
  file: 'splat.frag.glsl',
  instead: ['blend'],
  values: {
    offset: value<Vec2>('main.offset@footprint'),
    sigma: value('main.SIGMA'),
    footprint: value('main.footprint'),
  },
  lines: ({ offset, sigma, footprint }, fragment) => [
    { text: t('Many blobs are blended here. This is the last.') },
    ...formulasOf('volume', fragment),
    worked`r = ${Math.hypot(...offset)} \qquad \sigma = ${sigma} \qquad w = ${footprint}`,
    worked`\text{${t('after all of them:')} } ${asColour(fragment.after.colour)}`,
  ],
});

export const workings = [LAMPLIT, RADIOSITY, TREE, SAMPLED, RAY_CAST, SPLAT];
