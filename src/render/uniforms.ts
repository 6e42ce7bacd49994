import type { Effect } from '@babylonjs/core/Materials/effect';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Uniform } from './glsl';
import type { Uniforms } from './pass';
import { Target } from './target';

/** A sampler of this name reads a target's depth, and not its colour. */
export const DEPTH_BUFFER = 'depthBuffer';

export function setUniform(effect: Effect, { name, type }: Uniform, value: NonNullable<Uniforms[string]>): void {
  if (type === 'sampler2DShadow' || name === DEPTH_BUFFER)
    return effect.setDepthStencilTexture(name, (value as Target).texture);
  if (type.startsWith('sampler'))
    return effect.setTexture(name, value instanceof Target ? value.texture : (value as BaseTexture));
  const numbers = value as number[];
  if (type === 'float') effect.setFloat(name, value as number);
  else if (type === 'int') effect.setInt(name, value as number);
  else if (type === 'vec2') effect.setFloat2(name, numbers[0], numbers[1]);
  else if (type === 'vec3') effect.setFloat3(name, numbers[0], numbers[1], numbers[2]);
  else if (type === 'vec4') effect.setFloat4(name, numbers[0], numbers[1], numbers[2], numbers[3]);
  else if (type === 'float[]') effect.setArray(name, numbers);
  else if (type === 'vec3[]') effect.setArray3(name, numbers);
  else if (type === 'vec4[]') effect.setArray4(name, numbers);
  else if (type.startsWith('mat4')) effect.setMatrices(name, numbers);
  else throw new Error(`The uniform ${name} has the type ${type}, which a pass cannot set.`);
}
