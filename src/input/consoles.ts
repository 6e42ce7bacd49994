// Each exhibit's sign is a console: its buttons switch the main technique, with or without the GUI.
import type { FrameRequest } from '../frame/frame-request';
import { pointAt } from '../frame/layout';
import type { Exhibit } from '../level/level';
import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../level/sign';
import { boundsOf } from '../optics/bounds';
import { rgb } from '../optics/colour';
import {
  IDENTITY,
  inverse,
  product,
  scaling,
  transformDirection,
  transformPoint,
  translation,
  type Mat4,
} from '../optics/mat4';
import { along, distance, type Vec2, type Vec3 } from '../optics/vec3';
import { isHidden } from '../player/colliders';
import { untilChanged } from '../render/memo';
import type { Notes } from '../render/notes/notes';
import { directionAt, sees } from '../render/view';
import { conditionsOf, isActive, type Settings } from '../state/options';
import { consoleButtons, FACE } from '../ui/console-face';

/** From farther away, in widths of the sign, its buttons are too small to aim at. */
const REACH = 12;
const MARK = { colour: rgb(0xffc857, 1.6), texels: 9 };

/** From a face's texels, with z toward the reader, to the level's terrain. */
const faceOf = ({ sign }: Exhibit): Mat4 =>
  product(
    signFoot(sign),
    SIGN_FACE,
    translation([-SIGN_WIDTH / 2, SIGN_HEIGHT / 2, 0]),
    scaling([SIGN_WIDTH / FACE.width, -SIGN_HEIGHT / FACE.height, SIGN_WIDTH / FACE.width]),
  );

const groundOf = ({ loaded, state }: FrameRequest): Mat4 => loaded.stage.ground?.(state.options) ?? IDENTITY;

const isInReach = ({ sign }: Exhibit, eye: Vec3): boolean =>
  distance(sign.at, eye) < REACH * SIGN_WIDTH * (sign.scale ?? 1);

/** What a press at a point of the screen would set, if a console's button is there. */
export function consoleAt(request: FrameRequest, screenUv: Vec2): Settings | undefined {
  const { level, stage } = request.loaded;
  const { view, uv } = pointAt(request, screenUv);
  const toTerrain = inverse(groundOf(request));
  const eye = transformPoint(toTerrain, view.eye);
  const direction = transformDirection(toTerrain, directionAt(view, uv));
  for (const exhibit of level.exhibits.filter((each) => isInReach(each, eye))) {
    const toFace = inverse(faceOf(exhibit));
    const from = transformPoint(toFace, eye);
    const toward = transformDirection(toFace, direction);
    if (from[2] <= 0 || toward[2] >= 0) continue;
    const metres = -from[2] / toward[2];
    const [x, y] = along(from, toward, metres);
    const button = consoleButtons(level, exhibit).find(
      ({ rect }) => x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height,
    );
    if (!button || isHidden(stage.terrain, eye, along(eye, direction, metres))) continue;
    // The option must act, or the button would seem dead.
    return { ...conditionsOf(level.options, button.option, request.state.options), [button.option]: button.value };
  }
  return undefined;
}

/** A frame around the chosen button of each console, and the box that holds it. */
const marksOf = untilChanged(
  ({ loaded, state }: FrameRequest) => [loaded.level, state.options],
  (request) => {
    const { level } = request.loaded;
    const { options } = request.state;
    return level.exhibits.flatMap((exhibit) => {
      const chosen = consoleButtons(level, exhibit).find(({ option, value }) => options[option] === value);
      if (!chosen || !isActive(level.options[chosen.option], options)) return [];
      const { x, y, width, height } = chosen.rect;
      const face = product(groundOf(request), faceOf(exhibit));
      const corners = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]].map(([u, v]) => transformPoint(face, [u, v, MARK.texels / 2])); // prettier-ignore
      const metres = (MARK.texels * SIGN_WIDTH * (exhibit.sign.scale ?? 1)) / FACE.width;
      const lines = corners.map((from, i) => ({ from, to: corners[(i + 1) % 4], colour: MARK.colour, width: metres }));
      return { exhibit, lines, bounds: boundsOf(corners.flat()) };
    });
  },
);

/**
 * The marks of the consoles in view. They are drawn over the world and are no part of it, so that no map, mirror or
 * measurement changes with them.
 */
export function consoleMarks(request: FrameRequest): Notes | undefined {
  const { view } = request.layout;
  const seen = marksOf(request).filter(({ exhibit, bounds }) => isInReach(exhibit, view.eye) && sees(view, bounds));
  return seen.length ? { lines: seen.flatMap(({ lines }) => lines), labels: [] } : undefined;
}
