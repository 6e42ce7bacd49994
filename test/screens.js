// The screens that the GUI and the viewpoints are designed for, and what each shows of an exhibit.
import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { followedIn } from '../src/frame/following';
import { framedView } from '../src/frame/framing';
import { DOOR_HEIGHT } from '../src/level/doors';
import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../src/level/sign';
import { product, scaling, transformDirection, transformPoint, translation } from '../src/optics/mat4';
import { distance, dot, subtract } from '../src/optics/vec3';
import { isHidden } from '../src/player/colliders';
import { scissorOf, screenUvOf } from '../src/render/view';
import { initialState, nearestExhibit } from '../src/state/state';
import { zonesOf } from '../src/ui/zones';

export const SCREENS = {
  '1280×720': { width: 1280, height: 720 },
  '1024×768': { width: 1024, height: 768 },
  'large text': { width: 1024, height: 576 },
  'a tour': { width: 1280, height: 596, touring: true },
  'a phone': { width: 360, height: 640, device: 'touch' },
};

export function viewOn(screen, level, camera, change = {}) {
  const followed = followedIn(level, {
    ...initialState(level),
    exhibit: nearestExhibit(level, camera),
    camera,
    ...change,
  });
  const { x, y, width, height } = zonesOf(screen).free;
  const area = [x / screen.width, 1 - (y + height) / screen.height, (x + width) / screen.width, 1 - y / screen.height];
  return framedView(level, camera, screen.width / screen.height, area, followed);
}

const SCENERY = { ninja: 'dojo', diamond: 'rotunda', pool: 'courtyard', jet: 'airfield', cornell: 'laboratory' };

export async function sceneryNodesOf({ id }) {
  const file = await new NodeIO()
    .registerExtensions([KHRMeshQuantization])
    .read(`assets/generated/${SCENERY[id] ?? id}.glb`);
  return file.getRoot().listNodes();
}

export const collidersOf = async (level) =>
  (await sceneryNodesOf(level)).find((node) => node.getName() === 'terrain').getExtras().colliders;

export const doorSignsOf = ({ previous, next }) => Object.entries({ previous, next });

/** The faces of a level's consoles, and of the boards over its doors. */
export const facesOf = ({ exhibits, doors }) => [
  ...exhibits.map(({ id, sign }) => ({ name: id, sign, face: product(signFoot(sign), SIGN_FACE) })),
  ...doorSignsOf(doors).map(([name, sign]) => ({
    name,
    sign,
    face: product(signFoot(sign), translation([0, DOOR_HEIGHT + 0.435, 0.105]), scaling(1.3)),
  })),
];

/** Whether the edge of a view cuts a sign that faces the eye, is near enough to use, and is not behind a wall. */
export function isCut({ sign, face }, view, colliders) {
  const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]) => transformPoint(face, [(x * SIGN_WIDTH) / 2, (y * SIGN_HEIGHT) / 2, 0])); // prettier-ignore
  const facing = dot(transformDirection(face, [0, 0, 1]), subtract(view.eye, corners[0])) > 0;
  if (!facing || distance(view.eye, sign.at) > 12 * (sign.scale ?? 1) || !scissorOf(view, corners)) return false;
  const whole = corners.every((corner) => screenUvOf(view, corner)?.every((uv) => uv >= 0 && uv <= 1));
  return !whole && !corners.every((corner) => isHidden({ colliders }, view.eye, corner));
}
