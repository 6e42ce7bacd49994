import { t } from '../../src/language/t';
import { reflect } from '../../src/optics/refraction';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import type { Mirror } from '../../src/render/world';
import { screenOf } from '../screen-space/screen';
import { blendedPasses, only, PLAIN, thingsPass } from '../surface/surface';
import { glaze, type MirrorRoom } from './flat-mirror';
import fragment from './screen-mirror.frag.glsl';

/** Mirrors that reflect the picture itself. */
export function screenMirrorPasses(frame: Frame, { world, mirrors, painter }: MirrorRoom): Pass[] {
  const renderView = { target: frame.output, view: frame.view };
  const screen = screenOf(frame, world, { id: 'draw-the-world', name: t('Draw the world') }, (thing) =>
    mirrors.includes(thing) ? glaze(thing) : painter(thing),
  );
  const reflections = thingsPass(
    { id: 'add-the-reflections', name: t('Add the reflections') },
    t('Marches each mirror’s rays over the depths, and adds the colours that they find.'),
    renderView,
    only(world, (thing) => mirrors.includes(thing)),
    ({ optics }) => ({
      shader: { ...PLAIN.shader, fragment },
      uniforms: { ...screen.uniforms, reflectivity: (optics as Mirror).reflectivity },
      trick: ({ direction, hit }) => [screen.lookup(hit.point, reflect(direction, hit.normal))],
    }),
  );
  return [
    ...screen.passes,
    // Two programs need not give the very same depth.
    { ...reflections, blend: 'add', depth: 'testOnly', polygonOffset: 1 },
    ...blendedPasses(renderView, world, painter),
  ];
}
