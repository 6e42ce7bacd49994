import { t } from '../../src/language/t';
import { basis } from '../../src/optics/mat4';
import { planeThrough } from '../../src/optics/planes';
import { clamp } from '../../src/optics/scalar';
import { dot, scale, type Vec3 } from '../../src/optics/vec3';
import { inBands } from '../../src/render/bands';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Defines, Pass, Uniforms } from '../../src/render/pass';
import type { ScissorRect } from '../../src/render/scissor';
import type { Target } from '../../src/render/target';
import accumulate from './accumulate.frag.glsl';
import { normalOfWall, type Room, type Wall } from './room';

export const PATHS = 256;
/** No draw follows more paths than this. */
const PATHS_A_DRAW = 400_000;

/** What room.glsl needs. The lamp must be the last wall. */
export function roomInputs({ walls, balls }: Room): { uniforms: Uniforms; defines: Defines } {
  const lamp = walls[walls.length - 1];
  const measure = ({ corner }: Wall, edge: Vec3): number[] => [
    ...scale(edge, 1 / dot(edge, edge)),
    -dot(corner, edge) / dot(edge, edge),
  ];
  return {
    defines: { WALLS: walls.length },
    uniforms: {
      wallPlane: walls.flatMap((wall) => planeThrough(wall.corner, normalOfWall(wall))),
      wallS: walls.flatMap((wall) => measure(wall, wall.u)),
      wallT: walls.flatMap((wall) => measure(wall, wall.v)),
      wallReflectance: walls.flatMap((wall) => wall.reflectance),
      roomBalls: balls.flatMap(({ centre, radius }) => [...centre, radius]),
      glassIor: balls[1].ior,
      lampFrame: basis(lamp.u, lamp.v, normalOfWall(lamp), lamp.corner),
      lampRadiance: lamp.emission,
    },
  };
}

/** How many paths each target's mean holds, and of what. */
const held = new WeakMap<Target, { inputs: string; paths: number; steps: number }>();

/** Adds paths to a running mean for as long as the view stays the same. Two targets take turns to hold it. */
export function pathPasses(
  frame: Frame,
  room: Room,
  rayDepth: number,
  outside: Target,
  scissor: ScissorRect,
): { passes: Pass[]; mean: Target } {
  const targets = ['A', 'B'].map((letter) =>
    frame.target(
      { id: `mean-of-the-paths-${letter.toLowerCase()}`, name: t('Mean of the paths {letter}', { letter }) },
      { ...frame.size, format: 'floats' },
    ),
  );
  const inputs = frame.keyOf([frame.steadyView.viewProjection, scissor, rayDepth]);
  const known = held.get(targets[0]);
  const { paths: done, steps } =
    known?.inputs === inputs && targets[0].holds === inputs ? known : { paths: 0, steps: 0 };
  if (done === PATHS) return { passes: [], mean: targets[steps % 2] };

  const paths = Math.min(PATHS - done, clamp(Math.floor(PATHS_A_DRAW / (frame.size.width * frame.size.height)), 1, 32));
  const previous = targets[steps % 2];
  const mean = targets[(steps + 1) % 2];
  const { uniforms, defines } = roomInputs(room);
  const draw = fillDraw(accumulate, { ...uniforms, previous, outside, rayDepth, paths, sampleIndex: done }, defines);
  if (done + paths < PATHS)
    frame.progress = { label: t('Tracing paths'), fraction: (done + paths) / PATHS, accumulates: true };
  const onDrawn = (): void => {
    targets[0].holds = inputs;
    held.set(targets[0], { inputs, paths: done + paths, steps: steps + 1 });
  };
  return {
    mean,
    passes: [
      {
        ...fillPass(
          { id: 'trace-paths', name: t('Trace paths') },
          t('Adds random paths to each pixel’s mean.'),
          mean,
          draw,
        ),
        draws: inBands(draw, frame.size, PATHS_A_DRAW / paths, scissor),
        isSlow: true,
        view: frame.steadyView,
        scissor,
        onDrawn,
      },
    ],
  };
}
