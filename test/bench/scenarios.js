import { rotationY, transformDirection } from '../../src/optics/mat4';
import { add, subtract } from '../../src/optics/vec3';

/**
 * `options` are Lustro's nearest to what the peers draw, `floor` those with no effect, and `versus` the other side of
 * a split. `moving` names the things whose place changes, and `swing` is how far the camera circles, in radians.
 */
export const SCENARIOS = {
  ninja: {
    options: { mirror: 'texture', mirrorDepth: 1, mapping: 'cube', capture: 'dynamic', glossMap: false },
    versus: { mirror: 'stencil' },
    moving: /^(ninja|lantern|carp)/,
    swing: 0.35,
  },
  diamond: {
    options: { refraction: 'single', dispersion: 'off', fresnel: 'schlick' },
    versus: { refraction: 'double' },
    moving: /^brilliant/,
    swing: 0.35,
  },
  pool: {
    options: { reflection: 'planar', refraction: 'screen', waves: 'bump', caustics: false, fresnel: 'schlick' },
    versus: { refraction: 'snell' },
    moving: /^ball/,
    swing: 0.25,
  },
  jet: {
    options: { shadow: 'projected' },
    versus: { shadow: 'none' },
    moving: /^(jet|flames)/,
    swing: 0.02,
  },
};

const SECONDS = 6;

/** The camera swings to either side of the level's first viewpoint, while its animation runs. */
export function pathOf(level, frames) {
  const [{ camera, time }] = level.exhibits;
  return Array.from({ length: frames }, (_, i) => {
    const turn = rotationY(SCENARIOS[level.id].swing * Math.sin((2 * Math.PI * i) / frames));
    const position = add(camera.target, transformDirection(turn, subtract(camera.position, camera.target)));
    return { camera: { position, target: camera.target }, time: time + (SECONDS * i) / frames };
  });
}
