import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { t } from '../../src/language/t';
import { inverse, transformPoint, type Mat4 } from '../../src/optics/mat4';
import { times } from '../../src/optics/scalar';
import type { Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { memoised } from '../../src/render/memo';
import type { Pass } from '../../src/render/pass';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { insideOut, moved, type Patch } from '../../src/shapes/patch';
import { box, panel } from '../../src/shapes/solids';
import { densityAt } from './phantom';
import raycastFragment from './raycast.frag.glsl';
import raycastVertex from './raycast.vert.glsl';
import splatFragment from './splat.frag.glsl';
import splatVertex from './splat.vert.glsl';

export interface VolumeSettings {
  volume: 'raycast' | 'splat';
  threshold: number;
  haze: number;
}

const SPLATS = 36;
const CUBE = meshOf([insideOut(moved(box([1, 1, 1]), [0.5, 0, 0.5]))]);

/** A square for each voxel that holds anything, in sheets across one axis, from the far side to the near. */
const splats = memoised((axis: number, sign: number): Mesh => {
  const [square] = panel(1, 1);
  const middles = times(
    SPLATS ** 3,
    (i) => times(3, (k) => ((Math.floor(i / SPLATS ** k) % SPLATS) + 0.5) / SPLATS) as Vec3,
  ).filter((middle) => densityAt(middle) > 0.1);
  return meshOf([
    middles
      .sort((a, b) => sign * (a[axis] - b[axis]))
      .map((middle): Patch => ({ ...square, points: square.points.map(() => middle) })),
  ]);
});

/** Draws a volume that fills the unit cube before it is placed. A ray is sampled `steps` times in the cube's width. */
export function volumePass(
  frame: Frame,
  volumeData: BaseTexture,
  placement: Mat4,
  { volume, threshold, haze }: VolumeSettings,
  steps: number,
): Pass {
  const eyeInVolume = transformPoint(inverse(placement), frame.view.eye);
  const uniforms = { volumeData, placement, eyeInVolume, threshold, haze };
  const common = { target: frame.output, view: frame.view, blend: 'over', depth: 'testOnly' } as const;
  if (volume === 'raycast') {
    const draws = [
      { mesh: CUBE, shader: { vertex: raycastVertex, fragment: raycastFragment, defines: { STEPS: steps } }, uniforms },
    ];
    return {
      id: 'cast-rays-through-the-volume',
      name: t('Cast rays through the volume'),
      about: t('Marches each pixel’s ray from front to back.'),
      ...common,
      draws,
    };
  }
  const reach = eyeInVolume.map((x) => Math.abs(x - 0.5));
  const axis = reach.indexOf(Math.max(...reach));
  const draws = [
    {
      mesh: splats(axis, Math.sign(eyeInVolume[axis] - 0.5)),
      shader: { vertex: splatVertex, fragment: splatFragment, defines: { SPLATS } },
      uniforms,
    },
  ];
  return {
    id: 'splat-the-volume',
    name: t('Splat the volume'),
    about: t('Blends a Gaussian for each voxel, from back to front.'),
    ...common,
    draws,
    twoSided: true,
  };
}
