import { t } from '../../src/language/t';
import { inverse, transform } from '../../src/optics/mat4';
import type { Vec4 } from '../../src/optics/vec3';
import { BLACK, type Draw, type Pass, type Stencil, type StencilAction } from '../../src/render/pass';
import { skinned } from '../../src/render/rig';
import type { Thing } from '../../src/render/world';
import { bareMesh, type Mesh } from '../../src/shapes/mesh';
import { blendedPasses, clearing, only, PLAIN, skyPass, thingsPass, type RenderView } from '../surface/surface';
import vertex from './extrude.vert.glsl';
import type { Field } from './field';
import { volumeOf } from './silhouette';
import unlit from './unlit.glsl';
import fragment from './volume-faces.frag.glsl';

export interface VolumeSettings {
  volumeTest: 'fail' | 'pass';
  /** Draws the sides of the first caster's volume too. */
  showVolume: boolean;
}

export type Faces = 'front' | 'back';

const COUNT_NAMES = { front: t('Count the front faces'), back: t('Count the back faces') };
const SHOW_NAMES = { front: t('Show the front faces'), back: t('Show the back faces') };
const ABOUT_COUNTING = {
  fail: {
    back: t('Adds 1 in the stencil buffer for each back face of a volume behind the surface.'),
    front: t('Subtracts 1 in the stencil buffer for each front face of a volume behind the surface.'),
  },
  pass: {
    front: t('Adds 1 in the stencil buffer for each front face of a volume in front of the surface.'),
    back: t('Subtracts 1 in the stencil buffer for each back face of a volume in front of the surface.'),
  },
};

const BLUE: Vec4 = [0, 0.03, 0.25, 0.3];
const YELLOW: Vec4 = [0.26, 0.14, 0, 0.3];
const UNLIT = { ...PLAIN, shader: { ...PLAIN.shader, prelude: unlit } };

/** The sides come first among its indices, and then the caps. */
const volumes = new WeakMap<Mesh, { pose: string; mesh: Mesh; sideIndices: number }>();

function volumeDraw({ mesh: caster, bones, placement }: Thing, light: Vec4, withCaps: boolean): Draw {
  const ownLight = transform(inverse(placement), light);
  const pose = [ownLight, bones].join();
  let volume = volumes.get(caster);
  if (volume?.pose !== pose) {
    const { position } = bones ? skinned(caster, bones) : caster;
    const { sides, caps } = volumeOf(caster, position, ownLight);
    const twice = new Float32Array(2 * position.length).map((_, i) => position[3 * Math.floor(i / 6) + (i % 3)]);
    const mesh = { ...bareMesh(twice, new Uint32Array(sides.concat(caps))), moment: 0 };
    volumes.set(caster, (volume = { pose, mesh, sideIndices: sides.length }));
  }
  const range: Draw['range'] = withCaps ? undefined : [0, volume.sideIndices];
  return { mesh: volume.mesh, shader: { vertex, fragment }, uniforms: { placement, light }, range };
}

/** Shadows from counting, in the stencil buffer, the volumes that each pixel's surface is in: Heidmann (1991). */
export function shadowVolumePasses(field: Field, renderView: RenderView, settings: VolumeSettings): Pass[] {
  const { world, casters, backdrop } = field;
  const light = world.lighting.lights[0].position;
  const isDepthFail = settings.volumeTest === 'fail';
  const draws = casters.map((thing) => volumeDraw(thing, light, isDepthFail));

  const count = (faces: Faces, action: StencilAction): Pass => ({
    id: `count-the-${faces}-faces`,
    name: COUNT_NAMES[faces],
    about: ABOUT_COUNTING[settings.volumeTest][faces],
    target: renderView.target,
    view: { ...renderView.view, reverseWinding: faces === 'back' },
    scissor: renderView.view.window,
    draws,
    uniforms: { tint: BLACK },
    colour: false,
    depth: 'testOnly',
    stencil: { test: 'always', value: 0, [isDepthFail ? 'ifHidden' : 'then']: action },
  });
  const outsideVolumes: Stencil = { test: 'equal', value: 0 };
  const show = (faces: Faces, tint: Vec4): Pass => ({
    id: `show-the-${faces}-faces`,
    name: SHOW_NAMES[faces],
    about: t('Draws the sides of one volume in colour, for the class to see.'),
    target: renderView.target,
    view: { ...renderView.view, reverseWinding: faces === 'back' },
    draws: [volumeDraw(casters[0], light, false)],
    uniforms: { tint },
    blend: 'over',
    depth: 'testOnly',
  });
  return clearing([
    thingsPass(
      { id: 'draw-the-world-in-shadow', name: t('Draw the world in shadow') },
      t('Draws everything with ambient light alone, and fills the depth buffer.'),
      renderView,
      world,
      (thing) => (backdrop.includes(thing) ? PLAIN : UNLIT),
    ),
    skyPass(renderView, world),
    ...(isDepthFail
      ? [count('back', 'countUp'), count('front', 'countDown')]
      : [count('front', 'countUp'), count('back', 'countDown')]),
    {
      ...thingsPass(
        { id: 'light-what-is-outside', name: t('Light what is outside') },
        t('Draws everything again with the light, where the count is 0.'),
        renderView,
        only(world, (thing) => !backdrop.includes(thing)),
      ),
      stencil: outsideVolumes,
      // Two programs need not give the very same depth.
      polygonOffset: 1,
    },
    ...blendedPasses(renderView, world),
    ...(settings.showVolume ? [show('back', BLUE), show('front', YELLOW)] : []),
  ]);
}
