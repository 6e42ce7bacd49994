import { t } from '../../src/language/t';
import { joined } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { sheet } from '../../src/shapes/patch';
import causticsFragment from './caustics.frag.glsl';
import causticsVertex from './caustics.vert.glsl';
import heightFragment from './height.frag.glsl';
import type { Rippling } from './ripples';
import sunDiscFragment from './sun-disc.frag.glsl';
import { waveSurface, type Wave } from './waves';

const HEIGHT_TEXELS_PER_METRE = 48;
const CAUSTIC_TEXELS_PER_METRE = 96;

/** A level grid over the pool. */
export const waterGrid = ([x, , z]: Vec3, cellsPerMetre: number): Mesh =>
  meshOf([sheet(2 * x * cellsPerMetre, 2 * z * cellsPerMetre, (u, v) => [(2 * u - 1) * x, 0, (1 - 2 * v) * z])]);

const spanning = ([x, , z]: Vec3, texelsPerMetre: number): { width: number; height: number } => ({
  width: Math.ceil(2 * x * texelsPerMetre),
  height: Math.ceil(2 * z * texelsPerMetre),
});

/** A target, what it depends on, and the passes that bring it up to date. */
export interface Prepared {
  target: Target;
  inputs: unknown;
  passes: Pass[];
}

export function heightMap(frame: Frame, poolSize: Vec3, waves: Wave[], { field: ripples, stamp }: Rippling): Prepared {
  const inputs = [waves, stamp];
  const target = frame.targetFor(
    inputs,
    { id: 'water-height-and-slopes', name: t('Water height and slopes') },
    {
      ...spanning(poolSize, HEIGHT_TEXELS_PER_METRE * frame.economy.mapScale),
      signed: true,
    },
  );
  const draw = fillDraw(
    heightFragment,
    { poolSize, waves: joined(waves), ripples },
    { WAVES: waves.length, RIPPLES: !!ripples },
  );
  const pass = fillPass(
    { id: 'shape-the-water', name: t('Shape the water') },
    t('Adds up the waves and ripples at each texel.'),
    target,
    draw,
  );
  return { target, inputs, passes: frame.unlessHeld(target, inputs, () => [pass]) };
}

export function causticsMap(
  frame: Frame,
  beams: Mesh,
  height: Prepared,
  optics: { poolSize: Vec3; sunDirection: Vec3; meanIor: number },
): Prepared {
  const inputs = [height.inputs, optics];
  const uniforms = { ...optics, waterSurface: height.target };
  const size = spanning(optics.poolSize, CAUSTIC_TEXELS_PER_METRE * frame.economy.mapScale);
  const target = frame.targetFor(inputs, { id: 'caustics', name: t('Caustics') }, size);
  const sharp = frame.target({ id: 'caustics-of-a-point', name: t('Caustics of a point') }, size);
  const pass: Pass = {
    id: 'focus-the-sunlight',
    name: t('Focus the sunlight'),
    about: t('Refracts a grid of sunbeams onto the floor, brighter where the grid shrinks.'),
    target: sharp,
    clear: BLACK,
    draws: [{ mesh: beams, shader: { vertex: causticsVertex, fragment: causticsFragment }, uniforms }],
    blend: 'add',
    depth: 'off',
    twoSided: true,
  };
  const soften = fillPass(
    { id: 'soften-the-caustics', name: t('Soften the caustics') },
    t('Blurs them by the size of the sun’s disc.'),
    target,
    fillDraw(sunDiscFragment, { source: sharp }),
  );
  return { target, inputs, passes: frame.unlessHeld(target, inputs, () => [pass, soften]) };
}

/** The grid, raised and tilted as the shaders do it. Ripples exist only on the GPU, and are read back from it. */
export async function displaced(
  grid: Mesh,
  [halfWidth, , halfLength]: Vec3,
  waves: Wave[],
  ripples?: Target,
): Promise<Mesh> {
  const field = await ripples?.read();
  const rippleAt = (x: number, z: number): number => {
    if (!ripples || !field) return 0;
    const texel = (coordinate: number, count: number): number =>
      Math.min(count - 1, Math.max(0, Math.floor(coordinate * count)));
    return field[
      4 *
        (texel((1 + z / halfLength) / 2, ripples.height) * ripples.width +
          texel((1 + x / halfWidth) / 2, ripples.width))
    ];
  };
  const step = ripples ? (2 * halfWidth) / ripples.width : 1;
  const position = grid.position.slice();
  const normal = grid.normal.slice();
  for (let i = 0; i < position.length; i += 3) {
    const x = position[i];
    const z = position[i + 2];
    const [height, slopeX, slopeZ] = waveSurface(waves, x, z);
    position[i + 1] = height + rippleAt(x, z);
    normal[i] = -slopeX - (rippleAt(x + step, z) - rippleAt(x - step, z)) / (2 * step);
    normal[i + 2] = -slopeZ - (rippleAt(x, z + step) - rippleAt(x, z - step)) / (2 * step);
  }
  return { ...grid, position, normal };
}
