import { t } from '../../src/language/t';
import { worked } from '../../src/level/numbers';
import { atCorners, colour, first, maybe, value, vector, working, type Fragment } from '../../src/level/working';
import { type Vec2, type Vec3, type Vec4 } from '../../src/optics/vec3';
import { SHADOW_FILTERS, SHADOW_VOLUMES, SHADOWS } from './explanation';

const tex = String.raw;
const LIT = value('keyLightReaching()');

const FLATTENED = working({
  id: 'shadow',
  title: SHADOWS.projected.title,
  file: 'flatten.frag.glsl',
  values: {
    casters: atCorners(value<Vec4>('main.pointWorld')),
    flattened: atCorners(first(value<Vec4>('main.flattened'))),
    ambient: colour('main.ground.ambient'),
    direct: colour('directLight()'),
  },
  lines: ({ casters: [P], flattened: [flat], ambient, direct }, { uniforms, colour: factor }) => [
    SHADOWS.projected.formulas[0],
    worked`= ${uniforms.shadowMatrix}`,
    { text: t('One corner of the triangle that casts this shadow:') },
    worked`M ${P} = ${flat} \xrightarrow{\div w} ${flat.slice(0, 3).map((x) => x / flat[3])}`,
    tex`C_{\text{${t('new')}}} = \frac{E_{\text{${t('ambient')}}}}{E_{\text{${t('ambient')}}} + E_{\text{${t('direct')}}}}`,
    worked`E = ${ambient},\ ${direct} \qquad C_{\text{${t('new')}}} = ${factor}`,
  ],
});

const TEXTURE = working({
  id: 'shadow',
  title: t('Shadow texture'),
  file: 'texture-lookup.glsl',
  values: { uv: value<Vec2>('keyLightReaching.uv'), lit: LIT },
  lines: ({ uv, lit }) => [SHADOWS.cached.formulas[1], worked`(u, v) = ${uv} \qquad s = ${1 - lit}`],
});

const MAP = working({
  id: 'shadow',
  title: SHADOWS.map.title,
  file: 'map-lookup.glsl',
  values: { P: vector('keyLightReaching.point'), inMap: value<Vec3>('keyLightReaching.uvDepth'), lit: LIT },
  lines: ({ P, inMap, lit }, { defines }) => [
    (defines.FILTER_HARD ? SHADOWS.map : SHADOW_FILTERS.pcf).formulas[0],
    worked`P = ${P} \qquad \begin{bmatrix} u \\ v \\ z_{\text{${t('light')}}} \end{bmatrix} = ${inMap}`,
    {
      text: inMap.every((x) => x >= 0 && x <= 1)
        ? t('The sampler compares the two depths, and gives only the answer.')
        : t('The point is outside the map.'),
    },
    worked`\text{${t('lit')}} = ${lit}`,
  ],
});

const PCSS = working({
  id: 'shadow',
  title: SHADOW_FILTERS.pcss.title,
  file: 'pcss.glsl',
  values: {
    receiver: value('keyLightReaching.receiver'),
    blockers: maybe(value('keyLightReaching.blockers')),
    blocker: maybe(value('penumbraRadius.blocker')),
    radius: maybe(value('keyLightReaching.radius')),
    lit: LIT,
  },
  lines: ({ receiver, blockers = 0, blocker, radius, lit }, { uniforms }) => [
    { text: t('{count} of the search’s samples find a blocker.', { count: blockers }) },
    ...(radius === undefined
      ? []
      : [
          ...SHADOW_FILTERS.pcss.formulas,
          uniforms.lightPosition[3]
            ? worked`= ${2 * uniforms.keyLightRadius} \cdot \frac{${receiver} - ${blocker}}{${blocker}}`
            : worked`\text{${t('for a far light:')} } ${2 * uniforms.keyLightRadius} \cdot (${receiver} - ${blocker})`,
          worked`\text{${t('filtered over')} } ${2 * radius}\text{ m}`,
        ]),
    worked`\text{${t('lit')}} = ${lit}`,
  ],
});

const countsIn = ({ history }: Pick<Fragment, 'history'>): Fragment['history'] =>
  history.filter(({ id }) => id.startsWith('count-the-'));

const VOLUME = working({
  id: 'shadow',
  title: t('Shadow volume'),
  file: 'surface.frag.glsl',
  applies: ({ history }) => history.some(({ id }) => id === 'draw-the-world-in-shadow'),
  values: {},
  lines(_, fragment) {
    const changes = countsIn(fragment).map(({ before, after }) => ((after.stencil - before.stencil + 384) % 256) - 128);
    const [up, down] = [1, -1].map((sign) => Math.max(0, ...changes.map((change) => sign * change)));
    return [
      ...SHADOW_VOLUMES[fragment.settings.volumeTest === 'pass' ? 'pass' : 'fail'].formulas,
      worked`n = ${up} - ${down} = ${up - down}`,
      {
        text:
          up === down ? t('The count is 0, so the point is lit.') : t('The count is not 0, so the point is in shadow.'),
      },
    ];
  },
});

export const SHADOW = [FLATTENED, TEXTURE, MAP, PCSS, VOLUME];
