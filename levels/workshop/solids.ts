import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import { rgb } from '../../src/optics/colour';
import { inverse, product, translation } from '../../src/optics/mat4';
import { markovField } from '../../src/optics/markov';
import { octavesOf } from '../../src/optics/noise';
import { smoothstep } from '../../src/optics/scalar';
import { mix, scale } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { gridTexture } from '../../src/render/textures';
import { withMeanNormals } from '../../src/shapes/facets';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { moved, sheet } from '../../src/shapes/patch';
import { box, sphere } from '../../src/shapes/solids';
import { PARTS, type Exhibit } from './exhibit';
import { STATIONS } from './layout';

const MARKOV = { side: 32, labels: 3, coupling: 0.9, sweeps: 6 };
const LAND_METRES = 1.4;

/** The solid's own space. The block's front face is z = 0, a plane of the noise's lattice. */
export const SOLID_SPACE = product(STATIONS.pattern.placement, translation([-1.5, 0.85, 0.4]));

/** Noise as a height, with the sea at zero, coloured by altitude. */
function land(frequency: number, octaves: number, turbulent: boolean): Mesh {
  const shape = sheet(56, 56, (u, v) => {
    const rim = smoothstep(0, 0.12, Math.min(u, v, 1 - u, 1 - v));
    const height = octavesOf([frequency * u, 0.5, frequency * v], octaves, turbulent) + (turbulent ? -0.12 : 0.14);
    return [LAND_METRES * (u - 0.5), 0.62 * rim * Math.max(height, 0), LAND_METRES * (0.5 - v)];
  });
  const mesh = meshOf([withMeanNormals(shape), { emission: 0.5 }]);
  for (let i = 0; i < mesh.position.length; i += 3) {
    const y = mesh.position[i + 1];
    const ground = mix(
      mix(rgb(0x4c9440), rgb(0x8c7458), smoothstep(0.06, 0.17, y)),
      rgb(0xffffff),
      smoothstep(0.22, 0.28, y),
    );
    mesh.tint.set(scale(mix(rgb(0x2070c0), ground, smoothstep(0, 0.01, y)), 0.6), i);
  }
  return mesh;
}

export function solids({ scene, owner }: Loader, make: Unpainted): Exhibit {
  const cells = markovField(MARKOV.side, MARKOV.labels, MARKOV.coupling, MARKOV.sweeps);
  const field = owner.own(
    gridTexture(
      scene,
      new Uint8Array(4 * cells.length).map((_, i) => (255 * cells[i >> 2]) / (MARKOV.labels - 1)),
      MARKOV.side,
    ),
  );
  const block = {
    ...make.own(
      'block',
      [
        ...moved(box([1.4, 0.5, 0.9]), [0.7, 0, -0.45]),
        ...moved(box([0.6, 0.55, 0.9]), [0.3, 0.5, -0.45]),
        ...moved(sphere(0.36, 40), [1.02, 0.86, -0.4]),
      ],
      PARTS.solid,
      SOLID_SPACE,
    ),
    label: t('block'),
  };
  const landOf = memoised(land);
  const landPlacement = product(STATIONS.pattern.placement, translation([0.9, 0.87, 0]));
  return {
    world: ({ settings: { pattern, width, frequency, octaves } }) => ({
      things: [
        block,
        {
          ...make.plain(
            'land',
            landOf(frequency, pattern === 'perlin' ? 1 : octaves, pattern === 'turbulence'),
            landPlacement,
          ),
          label: t('land'),
        },
      ],
      uniforms: { worldToSolid: inverse(SOLID_SPACE), width, frequency, octaves, markovField: field },
      defines: { [`PATTERN_${pattern.toUpperCase()}`]: true },
    }),
  };
}
