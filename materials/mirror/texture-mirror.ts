import { t } from '../../src/language/t';
import { reflect } from '../../src/optics/refraction';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import type { ScissorRect } from '../../src/render/scissor';
import type { Mirror, Thing, World } from '../../src/render/world';
import { only, PLAIN, worldPasses, type Material, type RenderView } from '../surface/surface';
import { pictureLookup } from '../water/lookup';
import { glaze, reflectionsIn, titleOf, wound, type MirrorRoom } from './flat-mirror';
import fragment from './texture-mirror.frag.glsl';

/** Games draw such a reflection at half size, which is why it is softer than the stencil mirror's. */
const RESOLUTION = 1 / 2;

/** Filtering reads a texel beyond the mirror's outline. */
function widened([left, bottom, right, top]: ScissorRect, { width, height }: RenderView['target']): ScissorRect {
  return [left - 4 / width, bottom - 4 / height, right + 4 / width, top + 4 / height];
}

function viewPasses(frame: Frame, room: MirrorRoom, renderView: RenderView, world: World, level: number): Pass[] {
  const { mirrors, painter } = room;
  const steps = { ...room.steps, mask: true };
  const materials = new Map<Thing, Material>();
  const reflections = level < steps.depth ? reflectionsIn(renderView.view, mirrors, room.world, steps) : [];
  const before = reflections.flatMap(({ mirror, view, world: mirroredWorld }) => {
    const { id, name } = titleOf(mirror);
    const title = {
      id: `reflection-in-the-${id}-${level + 1}-deep`,
      name: t('Reflection in the {mirror}, {depth} deep', { mirror: name, depth: level + 1 }),
    };
    const target = frame.sizedTarget(title, RESOLUTION, { depth: 'buffer' });
    const { reflectivity } = mirror.optics as Mirror;
    materials.set(mirror, {
      ...PLAIN,
      shader: { ...PLAIN.shader, fragment },
      uniforms: { reflection: target, reflectivity, targetSize: [renderView.target.width, renderView.target.height] },
      trick: ({ direction, hit }) => [pictureLookup({ target, view }, hit.point, reflect(direction, hit.normal), 0)],
    });
    const inside = { target, view: { ...view, window: widened(view.window, target) } };
    return viewPasses(
      frame,
      room,
      inside,
      only(mirroredWorld, (thing) => thing !== mirror),
      level + 1,
    );
  });
  const [things, ...rest] = worldPasses(
    level ? renderView.target : { id: 'draw-the-world', name: t('Draw the world') },
    level
      ? t('Draws the world from the mirrored eye into a texture.')
      : t('Draws everything, and each mirror with its texture.'),
    { ...renderView, view: wound(renderView.view, steps) },
    world,
    (thing) => materials.get(thing) ?? (mirrors.includes(thing) ? glaze(thing) : painter(thing)),
  );
  return [...before, { ...things, role: `reflection-${level}` }, ...rest];
}

/** Mirrors as render targets. */
export const textureMirrorPasses = (frame: Frame, room: MirrorRoom): Pass[] =>
  viewPasses(frame, room, { target: frame.output, view: frame.view }, room.world, 0);
