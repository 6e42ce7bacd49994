import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { waveSurface, type Wave } from '../../materials/water/waves';
import { t, tIn } from '../../src/language/t';
import type { UserModel } from '../../src/level/imports';
import { IDENTITY, product, rotationX, rotationY, translation } from '../../src/optics/mat4';
import { along, type Vec3 } from '../../src/optics/vec3';
import type { Uniforms } from '../../src/render/pass';
import type { Thing } from '../../src/render/world';
import { meshOf } from '../../src/shapes/mesh';
import { insideOut, moved, type Shape } from '../../src/shapes/patch';
import { box, panel, rod, slab, sphere } from '../../src/shapes/solids';
import { BALL_RADIUS, FLOAT_METRES } from './ball';
import { DECK, POLE, POOL, STAIRS, STEPS } from './layout';

/** The numbers by which basin.glsl tells them apart. */
const PARTS = { tiles: 0, ball: 1, pole: 2 };
const MODEL_METRES = 1.3;
/** A speck under the floor, where no ray finds it. */
const NO_BALL = [0, -50, 0, 0.001];

function basinShape(): Shape {
  const [x, depth, z] = POOL;
  const walls = insideOut(moved(box([2 * x, depth + DECK, 2 * z]).slice(0, 4), [0, -depth, 0]));
  const steps = STEPS.flatMap((step) => [
    ...slab([-x, x], [step.z, step.z + STAIRS.run], step.y),
    ...insideOut(moved(panel(2 * x, STAIRS.rise), [0, step.y - STAIRS.rise / 2, step.z])),
  ]);
  return [...walls, ...slab([-x, x], [-z, STEPS[0].z], -depth), ...steps];
}

export const driftAt = (time: number): Vec3 => [
  -1.15 + 0.45 * Math.sin(0.13 * time),
  FLOAT_METRES,
  -0.2 + 0.7 * Math.sin(0.09 * time - 0.3),
];

/** The basin, the pole and the ball: as triangles, and as the exact shapes that the water's rays meet. */
export function basinMaker(
  paint: BaseTexture,
): (waves: Wave[], time: number, onStillWater: Vec3, model?: UserModel) => { things: Thing[]; uniforms: Uniforms } {
  const own = (name: string, label: string, shape: Shape, layer: number): Thing => ({
    name,
    label,
    mesh: meshOf([shape, { layer }]),
    placement: IDENTITY,
    paint,
    optics: { kind: 'own' },
  });
  const basin = own('basin', t('basin'), basinShape(), PARTS.tiles);
  const pole = own(
    'pole',
    tIn('pool', 'pole'),
    rod(POLE.foot, along(POLE.foot, POLE.direction, POLE.length), POLE.radius, 16),
    PARTS.pole,
  );
  const ball = own('ball', tIn('pool', 'ball'), sphere(BALL_RADIUS, 40), PARTS.ball);
  return (waves, time, [x, y, z], model) => {
    const centre: Vec3 = [x, y + waveSurface(waves.slice(0, 4), x, z)[0], z];
    const ballTurn = product(rotationY(0.2 * time), rotationX(0.8 + 0.12 * Math.sin(0.9 * time)));
    return {
      things: [
        basin,
        pole,
        model
          ? {
              name: 'ball',
              label: ball.label,
              ...model.shape(MODEL_METRES, time),
              placement: product(translation(centre), rotationY(0.2 * time + 2)),
            }
          : { ...ball, placement: translation(centre) },
      ],
      uniforms: {
        poolSize: POOL,
        stairs: [STAIRS.count, STAIRS.rise, STAIRS.run],
        poleFoot: POLE.foot,
        pole: [...POLE.direction, POLE.radius],
        ball: model ? NO_BALL : [...centre, BALL_RADIUS],
        ballTurn,
      },
    };
  };
}
