import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { LinearGradient } from '@babylonjs/gui/2D/controls/gradient/LinearGradient';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import { DOOR_HEIGHT, DOOR_WIDTH, type Door } from '../level/doors';
import type { Exhibit } from '../level/level';
import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../level/sign';
import { product } from '../optics/mat4';
import { paintTexture } from '../render/textures';
import { meshOf, type Coat, type Mesh } from '../shapes/mesh';
import { moved, transformed, type Shape } from '../shapes/patch';
import { box, panel } from '../shapes/solids';
import { placeControl, write } from './controls';
import { guiTexture, refreshGuiTextures } from './gui-texture';
import { COLOURS } from './theme';

const WIDTH = 640;
const HEIGHT = (WIDTH * SIGN_HEIGHT) / SIGN_WIDTH;
const BOARD = '#141a2a';

/** Dark paint with a strong glow, so that a sign reads the same under any light. */
const glowing = (layer: number): Coat => ({ layer, tint: [0.25, 0.25, 0.25], emission: 3.6 });

function board(title: string, text: string): Rectangle {
  const heading = write(new TextBlock(), title, { size: 62, bold: true }, COLOURS.accent, 1);
  const body = Object.assign(write(new TextBlock(), text, { size: 39 }, COLOURS.text, 1), { textWrapping: true });
  placeControl(heading, { x: 20, y: 18, width: WIDTH - 40, height: 84 }, 1);
  placeControl(body, { x: 28, y: 100, width: WIDTH - 56, height: HEIGHT - 120 }, 1);
  return Object.assign(new Rectangle(), { background: BOARD }).addControl(heading).addControl(body) as Rectangle;
}

/** The light in a doorway, on the first layer. */
function haze(): Rectangle {
  const backgroundGradient = new LinearGradient(0, 0, 0, HEIGHT);
  ['#1c2a78', '#3a86e0', '#c8f2ff'].forEach((colour, i) => backgroundGradient.addColorStop(i / 2, colour));
  return Object.assign(new Rectangle(), { backgroundGradient });
}

function doorMesh({ foot }: Door, layer: number): Mesh {
  const frame = [
    ...[-1, 1].flatMap((side) => moved(box([0.14, DOOR_HEIGHT, 0.2]), [side * (DOOR_WIDTH / 2 + 0.07), 0, 0])),
    ...moved(box([DOOR_WIDTH + 0.28, 0.87, 0.2]), [0, DOOR_HEIGHT, 0]),
    ...moved(box([DOOR_WIDTH, DOOR_HEIGHT, 0.06]), [0, 0, -0.06]),
  ];
  const parts: [Shape, Coat][] = [
    [frame, { layer, uvs: ({ flat }) => flat.map(() => [0.01, 0.01]), tint: [1, 1, 1], gloss: 0.5, emission: 0.6 }],
    [moved(panel(DOOR_WIDTH, DOOR_HEIGHT), [0, DOOR_HEIGHT / 2, 0]), glowing(0)],
    [moved(panel(1.3 * SIGN_WIDTH, 1.3 * SIGN_HEIGHT), [0, DOOR_HEIGHT + 0.435, 0.105]), glowing(layer)],
  ];
  return meshOf(...parts.map(([shape, coat]): [Shape, Coat] => [transformed(shape, signFoot(foot)), coat]));
}

/** A level's signs and doors, as ordinary painted meshes, so that mirrors and rays see them too. */
export function signFaces(
  scene: Scene,
  exhibits: Exhibit[],
  doors: Door[],
): { meshes: Record<string, Mesh>; paint: BaseTexture } {
  const layers = [
    haze(),
    ...doors.map(({ level, leads }) => board(`${leads === 'next' ? 'On' : 'Back'} to ${level.title}`, level.summary)),
    ...exhibits.map(({ title, summary }) => board(title, summary)),
  ];
  const texture = guiTexture(scene, 'Signs', { width: WIDTH, height: HEIGHT * layers.length }, true);
  layers.forEach((layer, i) => {
    placeControl(Object.assign(layer, { thickness: 0 }), { x: 0, y: i * HEIGHT, width: WIDTH, height: HEIGHT }, 1);
    texture.addControl(layer);
  });
  refreshGuiTextures(scene);
  const image = texture.getContext().getImageData(0, 0, WIDTH, HEIGHT * layers.length) as ImageData;
  texture.dispose();
  const faces = exhibits.map(({ sign }, i): [Shape, Coat] => [
    transformed(panel(SIGN_WIDTH, SIGN_HEIGHT), product(signFoot(sign), SIGN_FACE)),
    glowing(1 + doors.length + i),
  ]);
  const meshes = {
    signs: meshOf(...faces),
    ...Object.fromEntries(doors.map((door, i) => [`door to ${door.level.title}`, doorMesh(door, 1 + i)])),
  };
  return { meshes, paint: paintTexture(scene, image, layers.length) };
}
