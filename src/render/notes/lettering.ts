import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { FONT_FAMILY } from '../../language/font';
import { LETTERS } from '../../language/language';
import { times } from '../../optics/scalar';
import { paintTexture } from '../textures';

/** WebGL 2 promises 256 layers. */
const CHARACTERS = `${times(95, (i) => String.fromCharCode(32 + i)).join('')}°×−ηθ₁₂${LETTERS}`.slice(0, 256);
const CELL = 64;

const layersOf = (text: string): number[] => [...text].map((character) => Math.max(CHARACTERS.indexOf(character), 0));

/** One character to a layer, white in a dark outline. */
function drawCharacters(scene: Scene): { texture: BaseTexture; advances: number[] } {
  const canvas = Object.assign(document.createElement('canvas'), { width: CELL, height: CELL * CHARACTERS.length });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(context, { font: `600 ${0.7 * CELL}px ${FONT_FAMILY}`, textAlign: 'center', textBaseline: 'middle' });
  // Red holds the character and green its outline.
  Object.assign(context, { fillStyle: '#ff0', strokeStyle: '#0f0', lineWidth: 0.24 * CELL, lineJoin: 'round' });
  const advances = [...CHARACTERS].map((character, i) => {
    context.strokeText(character, CELL / 2, (i + 0.52) * CELL);
    context.fillText(character, CELL / 2, (i + 0.52) * CELL);
    return context.measureText(character).width / CELL;
  });
  return { texture: paintTexture(scene, context.getImageData(0, 0, canvas.width, canvas.height)), advances };
}

/** The characters that labels can use. They are drawn for the first label, as most pictures have none. */
export class Lettering {
  private drawn: ReturnType<typeof drawCharacters> | undefined;

  constructor(private readonly scene: Scene) {}

  get texture(): BaseTexture {
    return (this.drawn ??= drawCharacters(this.scene)).texture;
  }

  private get advances(): number[] {
    return (this.drawn ??= drawCharacters(this.scene)).advances;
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
}
