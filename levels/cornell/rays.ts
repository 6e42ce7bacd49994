import { reaching, shootFromLamp } from '../../materials/global/photons';
import { pointOn, wallFinder } from '../../materials/global/room';
import { t } from '../../src/language/t';
import { rgb } from '../../src/optics/colour';
import { add, along, distance, normalize, scale, subtract, type Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { arrow, dashed, outlined, type Line, type Notes } from '../../src/render/notes/notes';
import { Pending } from '../../src/render/slices';
import { ROOM, SIDE_RAY } from './layout';

export const FORWARD = { rays: 150_000, pupilMetres: 0.6, drawn: 14 };

export const flightsOf = memoised((depth: number) => new Pending(shootFromLamp(ROOM, FORWARD.rays, depth)));

/** A dot wherever a ray set off that reaches the eye. The aids are a few rays from the lamp in full, and the count. */
export const forwardNotes = memoised((depth: number, eye: Vec3, withoutAids?: boolean): Notes => {
  const flights = flightsOf(depth).result ?? [];
  // Near the walls a pupil this wide would catch thousands; the picture needs no more than these.
  const arrivals = reaching(flights, eye, FORWARD.pupilMetres);
  const dots = arrivals.slice(0, 3000).map(({ from, direction, colour }): Line => {
    const at = along(from, direction, 0.08);
    const size = 0.009 * distance(from, eye);
    return { from: at, to: add(at, [0, size, 0]), colour: scale(colour, 1.3), width: size, glows: true };
  });
  if (withoutAids) return { lines: dots, labels: [] };
  const paths = flights
    .slice(0, 30 * FORWARD.drawn)
    .filter(({ ray }) => ray < FORWARD.drawn)
    .map(({ from, direction, metres, colour }): Line => ({
      from,
      to: along(from, direction, Math.min(metres, 7)),
      colour: scale(colour, 0.25),
      width: 0.014,
      glows: true,
    }));
  const text = t('{count, number} of {total, number} rays reach the eye', {
    count: arrivals.length,
    total: FORWARD.rays,
  });
  return { lines: [...paths, ...dots], labels: [{ text, at: [0, 0.45, -0.3], colour: [1.5, 1.5, 1.5], height: 0.42 }] };
});

const REFLECT = 0;
const REFRACT = 1;
/** What each path does at the glass. After a second reflection, a ray is too faint for the shader to follow. */
const PATHS = [[REFLECT], [REFRACT, REFLECT, REFRACT], [REFRACT, REFRACT]];

/** The tree of one ray that is aimed at the glass ball from the side, with its shadow rays. */
export const whittedNotes = memoised((depth: number): Notes => {
  const { position: start, target } = SIDE_RAY;
  const findWall = wallFinder(ROOM);
  const aim = normalize(subtract(target, start));
  const lamp = pointOn(ROOM.walls[ROOM.walls.length - 1], 0.5, 0.5);
  const lines = PATHS.flatMap((turns) => {
    const legs: Line[] = [];
    const hit = findWall(
      start,
      aim,
      () => turns[legs.length - 1],
      (from, direction, metres) => {
        const hex = !legs.length ? 0xffffff : turns[legs.length - 1] === REFRACT ? 0x20b8ff : 0xffb020;
        legs.push({ from, to: along(from, direction, Math.min(metres, 6)), colour: rgb(hex, 1.6), width: 0.05 });
      },
    );
    const shadow =
      hit && legs.length <= depth + 1
        ? dashed({ from: hit.point, to: lamp, colour: rgb(0x20e040), width: 0.04 }, 12)
        : [];
    return [...legs.slice(0, depth + 1).flatMap(arrow), ...shadow];
  });
  return { lines: outlined(lines), labels: [], onTop: true };
});
