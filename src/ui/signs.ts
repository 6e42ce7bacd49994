import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import type { Exhibit } from '../level/level';
import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../level/sign';
import { product } from '../optics/mat4';
import { paintTexture } from '../render/textures';
import { meshOf, type Coat, type Mesh } from '../shapes/mesh';
import { transformed, type Shape } from '../shapes/patch';
import { panel } from '../shapes/solids';
import { place, write } from './controls';
import { guiTexture, refreshGuiTextures } from './gui-texture';
import { COLOURS } from './theme';

const WIDTH = 640;
const HEIGHT = (WIDTH * SIGN_HEIGHT) / SIGN_WIDTH;

/** The faces of a level's signs, as an ordinary painted mesh, so that mirrors and rays see them too. */
export function signFaces(scene: Scene, exhibits: Exhibit[]): { mesh: Mesh; paint: BaseTexture } {
  const texture = guiTexture(scene, 'Signs', WIDTH, HEIGHT * exhibits.length);
  exhibits.forEach(({ title, summary }, i) => {
    const board = Object.assign(new Rectangle(), { background: '#141a2a', thickness: 0 });
    const heading = write(new TextBlock(), title, { size: 62, bold: true }, COLOURS.accent, 1);
    const body = Object.assign(write(new TextBlock(), summary, { size: 39 }, COLOURS.text, 1), { textWrapping: true });
    place(board, { x: 0, y: i * HEIGHT, width: WIDTH, height: HEIGHT }, 1);
    place(heading, { x: 20, y: 18, width: WIDTH - 40, height: 84 }, 1);
    place(body, { x: 28, y: 100, width: WIDTH - 56, height: HEIGHT - 120 }, 1);
    texture.addControl(board.addControl(heading).addControl(body));
  });
  refreshGuiTextures(scene);
  const image = texture.getContext().getImageData(0, 0, WIDTH, HEIGHT * exhibits.length) as ImageData;
  texture.dispose();
  const faces = exhibits.map(({ sign }, layer): [Shape, Coat] => [
    transformed(panel(SIGN_WIDTH, SIGN_HEIGHT), product(signFoot(sign), SIGN_FACE)),
    { layer, tint: [0.25, 0.25, 0.25], emission: 3.6 },
  ]);
  return { mesh: meshOf(...faces), paint: paintTexture(scene, image, exhibits.length) };
}
