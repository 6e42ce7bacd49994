import type { Scene } from '@babylonjs/core/scene';

/** What a GPU can do, beyond what WebGL 2 promises. */
export interface Abilities {
  halfFloatTargets: boolean;
  floatTargets: boolean;
  /** Chromium's software renderer, which it falls back on where there is no usable GPU. */
  swiftShader: boolean;
  /** SwiftShader converts half floats slowly, and draws whole ones four times as fast. A GPU is the other way round. */
  prefersFloats: boolean;
  anisotropy: boolean;
  /** The driver compiles in the background. Otherwise the page stands still for each program. */
  parallelCompile: boolean;
  /** A flat varying comes from a triangle's first corner, as in Direct3D and Metal, and not from its last. */
  firstVertexProvokes: boolean;
  /** Whether a struct's members keep their precision. */
  preciseStructs: boolean;
}

const known = new WeakMap<Scene, Abilities>();

export function rendererOf(gl: WebGL2RenderingContext): string {
  const name: string = gl.getParameter(gl.RENDERER) ?? '';
  // Chromium hides the name behind an extension, which Firefox warns about.
  const unmasked = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  return unmasked ? gl.getParameter(unmasked.UNMASKED_RENDERER_WEBGL) : name;
}

/** Asking for an extension also turns it on, which a restored context needs again. */
export function findAbilities(scene: Scene, gl: WebGL2RenderingContext): void {
  const has = (name: string): boolean => gl.getExtension(name) !== null;
  const floatTargets = has('EXT_color_buffer_float');
  const swiftShader = rendererOf(gl).includes('SwiftShader');
  // A browser has this only where it would otherwise emulate the last corner, with a geometry shader or new indices.
  const provoking = gl.getExtension('WEBGL_provoking_vertex');
  provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  const abilities: Abilities = {
    firstVertexProvokes: provoking !== null,
    preciseStructs: !rendererOf(gl).includes('Adreno'),
    swiftShader,
    parallelCompile: has('KHR_parallel_shader_compile'),
    halfFloatTargets: floatTargets || has('EXT_color_buffer_half_float'),
    floatTargets,
    prefersFloats: floatTargets && swiftShader && has('EXT_float_blend') && has('OES_texture_float_linear'),
    // Mesa's software renderer has it, but can take minutes over one frame of a floor seen edge on.
    anisotropy: has('EXT_texture_filter_anisotropic') && !rendererOf(gl).includes('llvmpipe'),
  };
  known.set(scene, abilities);
}

export const abilitiesOf = (scene: Scene): Abilities => known.get(scene) as Abilities;
