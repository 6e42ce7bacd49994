// The least of Babylon that a technique needs. The bare page loads it, and calls none of it.
export { Engine } from '@babylonjs/core/Engines/engine';
export { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
export { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
export { Scene } from '@babylonjs/core/scene';
