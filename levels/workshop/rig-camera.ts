// The second camera's matrices, and one vertex on its way through them.
import {
  lookAt,
  orthographic,
  perspective,
  product,
  rotationY,
  transform,
  translation,
  type Mat4,
} from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { add, type Vec2, type Vec4 } from '../../src/optics/vec3';
import { RIG_CAMERA, RIG_SCREEN, RIG_SOLIDS, rigYaw, STATIONS } from './layout';
import type { WorkshopSettings } from './options';

const { placement, point } = STATIONS.rig;
const ASPECT = RIG_SCREEN.size[0] / RIG_SCREEN.size[1];
/** The camera pans in steps this short, so that one mesh serves a few frames. */
const STEP_SECONDS = 1 / 15;
export const PICTURE = { width: 480, height: 320 };
export const CUBE = 0.46;

export const cubePlacement = (i: number): Mat4 => product(placement, translation(RIG_SOLIDS[i]), rotationY(rigYaw(i)));

export function rigCamera(
  { projection, fieldOfView, near, far }: WorkshopSettings,
  time: number,
): { worldToCamera: Mat4; lens: Mat4; viewProjection: Mat4 } {
  const pan = 0.3 * Math.sin(0.3 * STEP_SECONDS * Math.floor(time / STEP_SECONDS));
  const worldToCamera = lookAt(point(RIG_CAMERA), point(add(RIG_CAMERA, [Math.cos(pan), 0, Math.sin(pan)])));
  const lens =
    projection === 'perspective'
      ? perspective(radians(fieldOfView), ASPECT, near, far)
      : orthographic(0.6 * ASPECT, 0.6, near, far);
  return { worldToCamera, lens, viewProjection: product(lens, worldToCamera) };
}

export interface Journey {
  /** The matrices, and the vertex before the first and after each. */
  matrices: Mat4[];
  model: Vec4;
  world: Vec4;
  eye: Vec4;
  clip: Vec4;
  /** After the division by w, and then in pixels from the bottom left. */
  divided: Vec2;
  pixel: Vec2;
}

/** Of a top corner of the high purple cube. */
export function journeyOfVertex(settings: WorkshopSettings, time: number): Journey {
  const { worldToCamera, lens } = rigCamera(settings, time);
  const model: Vec4 = [CUBE / 2, CUBE / 2, CUBE / 2, 1];
  const world = transform(cubePlacement(4), model);
  const eye = transform(worldToCamera, world);
  const clip = transform(lens, eye);
  const divided: Vec2 = [clip[0] / clip[3], clip[1] / clip[3]];
  const pixel: Vec2 = [(PICTURE.width * (divided[0] + 1)) / 2, (PICTURE.height * (divided[1] + 1)) / 2];
  return { matrices: [cubePlacement(4), worldToCamera, lens], model, world, eye, clip, divided, pixel };
}
