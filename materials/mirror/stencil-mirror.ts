// A room of stencil mirrors. one-mirror.ts has the technique, and this wraps all else around it.
import { t } from '../../src/language/t';
import { idOf } from '../../src/render/named';
import type { Pass } from '../../src/render/pass';
import type { Trick } from '../../src/render/trick';
import type { View } from '../../src/render/view';
import type { Thing, World } from '../../src/render/world';
import { blendedPasses, clearing, only, outline, skyPass, thingsPass, type RenderView } from '../surface/surface';
import { glaze, reflectionsIn, titleOf, wound, type MirrorRoom, type Reflection } from './flat-mirror';
import { oneMirrorPasses } from './one-mirror';

/** What is solid, then the sky, then what is transparent. A mirror that is still among them reflects nothing. */
function thingsAndSky({ mirrors, painter }: MirrorRoom, renderView: RenderView, world: World, level: number): Pass[] {
  const paint: typeof painter = (thing) => (mirrors.includes(thing) ? glaze(thing) : painter(thing));
  const title = level
    ? { id: 'draw-the-mirrored-world', name: t('Draw the mirrored world') }
    : { id: 'draw-the-world', name: t('Draw the world') };
  const about = level
    ? t('Draws everything with the mirror matrix, only where the stencil buffer is marked.')
    : t('Draws the real objects as usual.');
  return [
    { ...thingsPass(title, about, renderView, world, paint), role: `reflection-${level}` },
    skyPass(renderView, world),
    ...blendedPasses(renderView, world, painter),
  ];
}

/** The boards are drawn first and get their depth last, so that a reflection with no mask is seen to spill over them. */
function amongBoards({ surround, painter }: MirrorRoom, renderView: RenderView, world: World, mirrors: Pass[]): Pass[] {
  const boards = only(world, (thing) => surround.includes(thing));
  const colours = thingsPass(
    { id: 'draw-the-boards', name: t('Draw the boards') },
    t('Draws the ground around the mirror, without its depth.'),
    renderView,
    boards,
    painter,
  );
  const depths = thingsPass(
    { id: 'give-the-boards-depth', name: t('Give the boards depth') },
    t('Writes their depth, so that they hide what is under them.'),
    renderView,
    boards,
    () => outline(),
  );
  return [{ ...colours, depth: 'testOnly' }, ...mirrors, { ...depths, colour: false }];
}

/** For the ray probe: the mirrored world is seen along a straight line, which is the true ray unfolded. */
const straightOn: Trick = ({ direction, hit }) => [{ name: t('Mirrored world'), from: hit.point, direction }];

/** One mirror, whose reflection may have mirrors in it. */
function mirrorPasses(room: MirrorRoom, renderView: RenderView, world: World, seen: Reflection, level: number): Pass[] {
  const { mirror, view: { window: scissor, clip } } = seen; // prettier-ignore
  const { id, name } = titleOf(mirror);
  const others = only(seen.world, (thing) => thing !== mirror);
  const drawWorld = (view: View): Pass[] =>
    viewPasses(room, { ...renderView, view: { ...view, window: scissor, clip } }, others, level + 1).map((pass) => ({
      ...pass,
      id: `${idOf(pass)}-in-the-${id}`,
      name: t('{pass}, in the {mirror}', { pass: pass.name, mirror: name }),
    }));
  const passes = oneMirrorPasses(mirror, world, renderView, drawWorld, level);
  const blend = passes[passes.length - 1];
  return passes.with(-1, { ...blend, draws: blend.draws.map((draw) => ({ ...draw, trick: straightOn })) });
}

/** Draws the view that is seen through `level` mirrors. */
function viewPasses(room: MirrorRoom, renderView: RenderView, world: World, level: number): Pass[] {
  const { mirrors, surround, steps } = room;
  const woundView = { ...renderView, view: wound(renderView.view, steps) };
  const reflections = level < steps.depth ? reflectionsIn(renderView.view, mirrors, room.world, steps) : [];
  if (!reflections.length) return thingsAndSky(room, woundView, world, level);

  const drawn: Thing[] = [...surround, ...reflections.map(({ mirror }) => mirror)];
  const reflected = reflections.flatMap((seen) => mirrorPasses(room, renderView, world, seen, level));
  const rest = only(world, (thing) => !drawn.includes(thing));
  return [...amongBoards(room, woundView, world, reflected), ...thingsAndSky(room, woundView, rest, level)];
}

/** Mirrors as mirrored geometry. A pixel's stencil value is the number of mirrors that it is seen through. */
export const stencilMirrorPasses = (room: MirrorRoom, renderView: RenderView): Pass[] =>
  clearing(viewPasses(room, renderView, room.world, 0)).map(({ stencil = { test: 'equal', value: 0 }, ...pass }) =>
    room.steps.mask ? { ...pass, stencil } : pass,
  );
