import { digits } from '../../src/level/numbers';
import { inverse, originOf, transformDirection, transformPoint, translation, type Mat4 } from '../../src/optics/mat4';
import { rgb } from '../../src/optics/colour';
import { add, along, mix, subtract, type Vec3 } from '../../src/optics/vec3';
import { arrow, outlined, ring, type Label, type Line, type Notes } from '../../src/render/notes/notes';
import { CHALK } from './board';
import { RIG_SCREEN, STATIONS } from './layout';
import type { WorkshopSettings } from './options';
import { journeyOfVertex } from './rig-camera';

const AXES: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]; // prettier-ignore
const AXIS_INKS = [0xff5040, 0x70e860, 0x58a0ff].map((hex) => rgb(hex, 1.5));
const WIDTH = 0.035;
const label = (text: string, at: Vec3, colour: Vec3): Label => ({ text, at, colour, height: 0.4 });

/** The same diagram to the viewer, but half as far away, so that no cube hides it. */
const broughtNear = ({ lines, labels }: Notes, viewer: Vec3): Notes => ({
  lines: lines.map((line) => ({
    ...line,
    from: mix(viewer, line.from, 0.5),
    to: mix(viewer, line.to, 0.5),
    width: 0.7 * line.width,
  })),
  labels: labels.map((each) => ({ ...each, at: mix(viewer, each.at, 0.5), height: 0.7 * each.height })),
});

function axesOf(space: Mat4): Notes {
  const from = originOf(space);
  const tip = (i: number, metres: number): Vec3 => along(from, transformDirection(space, AXES[i]), metres);
  return {
    lines: AXES.flatMap((_, i) => arrow({ from, to: tip(i, 0.8), colour: AXIS_INKS[i], width: WIDTH })),
    labels: AXES.map((_, i) => label('xyz'[i], tip(i, 0.95), AXIS_INKS[i])),
  };
}

/** Seen from the side: the vertex and its image on the near plane make two triangles of one shape. */
function similarTriangles(cameraToWorld: Mat4, [x, y, z]: number[], { projection, near }: WorkshopSettings): Notes {
  const isPerspective = projection === 'perspective';
  const shrink = isPerspective ? near / -z : 1;
  const points: Vec3[] = [[0, 0, 0], [x, 0, z], [x, y, z], [shrink * x, 0, -near], [shrink * x, shrink * y, -near]]; // prettier-ignore
  const [eye, foot, vertex, nearFoot, image] = points.map((point) => transformPoint(cameraToWorld, point));
  const line = (from: Vec3, to: Vec3, colour: Vec3): Line => ({ from, to, colour, width: WIDTH });
  // The small triangle lies on the large one, whose wider lines show on both sides of it.
  const wide = (from: Vec3, to: Vec3): Line => ({ from, to, colour: CHALK.blue, width: 2.6 * WIDTH });
  const start = isPerspective ? eye : nearFoot;
  const below = (point: Vec3): Vec3 => add(point, [0, -0.75, 0]);
  return {
    lines: [
      ...[eye, foot].flatMap((to) => arrow(line(below(mix(eye, foot, 0.5)), below(to), CHALK.blue))),
      wide(start, foot),
      wide(foot, vertex),
      wide(vertex, isPerspective ? eye : image),
      line(start, nearFoot, CHALK.yellow),
      line(nearFoot, image, CHALK.yellow),
      line(image, start, CHALK.yellow),
    ],
    labels: [
      label('−z', add(below(mix(eye, foot, 0.5)), [0, -0.33, 0]), CHALK.blue),
      label('y', along(mix(foot, vertex, 0.3), STATIONS.rig.right, 0.27), CHALK.blue),
      label('n', add(mix(eye, nearFoot, 0.65), [0, -0.27, 0]), CHALK.yellow),
      label('ys', add(image, [0, 0.25, 0]), CHALK.yellow),
    ],
  };
}

/** The followed vertex, with the axes of the space that it has got to. */
export function vertexNotes(settings: WorkshopSettings, time: number, viewer: Vec3): Notes {
  const journey = journeyOfVertex(settings, time);
  const { matrices, world, eye, divided, pixel } = journey;
  const { point, right } = STATIONS.rig;
  const marked = (at: Vec3): Line[] => ring(at, subtract(viewer, at), 0.11, CHALK.yellow, WIDTH);
  const onScreen = point(
    add(RIG_SCREEN.at, [(divided[0] * RIG_SCREEN.size[0]) / 2, (divided[1] * RIG_SCREEN.size[1]) / 2, 0.05]),
  );
  const { lines, labels } = {
    none: () => ({ lines: [], labels: [] }),
    model: () => axesOf(matrices[0]),
    // The world's origin is far off in the shed, so its axes are drawn here.
    world: () => axesOf(translation(point([1.3, 0.55, 0.9]))),
    eye: () => axesOf(inverse(matrices[1])),
    clip: () => broughtNear(similarTriangles(inverse(matrices[1]), eye, settings), viewer),
    screen: () => ({ lines: marked(onScreen), labels: [] }),
  }[settings.vertexSpace]();
  // Clip space has a y and a z of its own, which are not the triangles'.
  const coordinates = { ...journey, none: [], clip: [], screen: pixel.map(Math.floor) }[settings.vertexSpace];
  const written = coordinates.map((value, i): Label => ({
    ...{ text: `${'xyzw'[i]} = ${digits(value)}`, colour: CHALK.yellow, height: 0.55, right },
    at: point([-2.55, 3.75 - 0.42 * i, -1.98]),
  }));
  return { lines: outlined([...lines, ...marked(world.slice(0, 3) as Vec3)]), labels: [...labels, ...written] };
}
