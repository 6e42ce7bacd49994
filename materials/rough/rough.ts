import { t } from '../../src/language/t';
import { clamp } from '../../src/optics/scalar';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Named } from '../../src/render/named';
import type { Pass, Uniforms } from '../../src/render/pass';
import { cubeMap, type EnvironmentMap } from '../environment/maps';
import type { Material } from '../surface/surface';
import prefilterFragment from './prefilter.frag.glsl';
import fragment from './rough.frag.glsl';
import tableFragment from './table.frag.glsl';

const TABLE_SIZE = 64;
const SMALLEST_SIZE = 16;

/** Blurs a cube map by the GGX lobe. A wider lobe needs fewer texels, and more samples for each. */
function prefiltered(
  frame: Frame,
  cube: EnvironmentMap,
  title: Named,
  roughness: number,
  size: number,
): EnvironmentMap {
  const spec = { ...title, size, centre: cube.centre, inputs: [cube.inputs, roughness] };
  const draw = fillDraw(prefilterFragment, { faces: cube.target, roughness, samples: size > 64 ? 32 : 128 });
  const about = t('Averages the cube map over the lobe around each texel’s direction.');
  return cubeMap(frame, spec, (renderView) => [
    {
      ...fillPass({ id: 'blur-by-the-lobe', name: t('Blur by the lobe') }, about, renderView.target, draw),
      ...renderView,
    },
  ]);
}

export interface SplitSum {
  /** Takes the place of the sharp cube map. Its passes make all that the split sum reads. */
  map: EnvironmentMap;
  uniforms: Uniforms;
}

/** The two sums for one roughness. A game keeps a map for every roughness, one in each mip level. */
export function splitSum(frame: Frame, cube: EnvironmentMap, roughness: number): SplitSum {
  const size = clamp(2 ** Math.ceil(Math.log2(4 / roughness ** 2)), SMALLEST_SIZE, cube.target.width);
  const lobe = prefiltered(frame, cube, { id: 'prefiltered-map', name: t('Prefiltered map') }, roughness, size);
  // At a roughness of 1, this lobe is Lambert's cosine.
  const diffuse = prefiltered(frame, cube, { id: 'diffuse-map', name: t('Diffuse map') }, 1, 8);
  const table = frame.targetFor([], { id: 'brdf-table', name: t('BRDF table') }, { width: TABLE_SIZE });
  const about = t('Stores how much light one bounce reflects, for each angle and each roughness.');
  const integrate: Pass[] = frame.unlessHeld(table, [], () => [
    fillPass({ id: 'integrate-the-brdf', name: t('Integrate the BRDF') }, about, table, fillDraw(tableFragment)),
  ]);
  return {
    map: { ...lobe, passes: [...cube.passes, ...lobe.passes, ...diffuse.passes, ...integrate] },
    uniforms: { brdfTable: table, diffuseMap: diffuse.target },
  };
}

/** Makes chrome rough: by the split sum if it is given one, and otherwise by a mip level of its sharp map. */
export const roughened = (chrome: Material, roughness: number, sums?: SplitSum): Material => ({
  ...chrome,
  shader: { ...chrome.shader, fragment, defines: { ...chrome.shader.defines, BLUR_MIP: !sums } },
  uniforms: { ...chrome.uniforms, ...sums?.uniforms, roughness },
});
