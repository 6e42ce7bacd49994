import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { LETTERS } from '../../language/language';
import { times } from '../../optics/scalar';
import { paintTexture } from '../textures';

export const FONT_FAMILY = 'Inter, system-ui, sans-serif';

/** WebGL 2 promises 256 layers. */
const CHARACTERS = `${times(95, (i) => String.fromCharCode(32 + i)).join('')}°×−θ₁₂${LETTERS}`.slice(0, 256);
const CELL = 64;

const layersOf = (text: string): number[] => [...text].map((character) => Math.max(CHARACTERS.indexOf(character), 0));

/** The characters that labels can use: one to a layer of a texture, white in a dark outline. */
export class Lettering {
  readonly texture: BaseTexture;
  private readonly advances: number[];

  constructor(scene: Scene) {
    const canvas = Object.assign(document.createElement('canvas'), { width: CELL, height: CELL * CHARACTERS.length });
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.fillRect(0, 0, canvas.width, canvas.height);
    Object.assign(context, { font: `600 ${0.7 * CELL}px ${FONT_FAMILY}`, textAlign: 'center', textBaseline: 'middle' });
    // Red holds the character and green its outline.
    Object.assign(context, { fillStyle: '#ff0', strokeStyle: '#0f0', lineWidth: 0.16 * CELL, lineJoin: 'round' });
    this.advances = [...CHARACTERS].map((character, i) => {
      context.strokeText(character, CELL / 2, (i + 0.52) * CELL);
      context.fillText(character, CELL / 2, (i + 0.52) * CELL);
      return context.measureText(character).width / CELL;
    });
    this.texture = paintTexture(scene, context.getImageData(0, 0, canvas.width, canvas.height));
  }

  /** In heights. */
  widthOf(text: string): number {
    return layersOf(text).reduce((width, layer) => width + this.advances[layer], 0);
  }

  /** Each character's layer, and how far its middle is from the text's, in heights. */
  layOut(text: string): { layer: number; offset: number }[] {
    let pen = -this.widthOf(text) / 2;
    return layersOf(text).map((layer) => ({ layer, offset: (pen += this.advances[layer]) - this.advances[layer] / 2 }));
  }

  dispose(): void {
    this.texture.dispose();
  }
}
