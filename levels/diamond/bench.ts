import { decimal, t, tIn } from '../../src/language/t';
import { polygonPiece, traceBeam, type Piece, type Stretch } from '../../src/optics/beam';
import { transformBounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { iorAt, MEDIA, spectrum, type Medium } from '../../src/optics/dispersion';
import {
  inverse,
  product,
  rotationZ,
  transformDirection,
  transformPoint,
  translation,
  type Mat4,
} from '../../src/optics/mat4';
import { criticalAngle } from '../../src/optics/refraction';
import { degrees, radians, TAU, times } from '../../src/optics/scalar';
import { add, along, dot, normalize, scale, type Vec3 } from '../../src/optics/vec3';
import { arc, dashed, type Label, type Line, type Notes } from '../../src/render/notes/notes';
import { BENCH, BENCH_SIZE } from './layout';
import type { DiamondSettings } from './options';

const BANDS = spectrum(9);
const INK = rgb(0xffd98a, 1.5);
const GUIDE = rgb(0xb0bcd0, 0.7);
const GLASS = rgb(0x7fc8f0, 0.7);
const BEAM = { width: 0.022, brightness: 4.5 };
const RIGHTWARD: Vec3 = [1, 0, 0];

/** A piece in its own space, where the beam is aimed at the origin and a face through the origin has its normal along x. */
interface Station {
  piece: Piece;
  outline: Vec3[];
  /** Where that origin is on the board, and which half of the board is its own. */
  centre: Vec3;
  half: -1 | 1;
  /** Which way it turns. */
  sense: number;
}

const TRIANGLE: Vec3[] = [[0, 0.62, 0], [0, -0.62, 0], [0.62 * Math.sqrt(3), 0, 0]]; // prettier-ignore
const HALF_DISC_RADIUS = 0.5;

const STATIONS: Station[] = [
  { piece: polygonPiece(TRIANGLE), outline: TRIANGLE, centre: [-1.45, 0.3, 0], half: -1, sense: -1 },
  {
    piece: { edges: [{ normal: RIGHTWARD, offset: 0 }], radius: HALF_DISC_RADIUS },
    outline: times(25, (i) => scale([-Math.sin((i * TAU) / 48), Math.cos((i * TAU) / 48), 0], HALF_DISC_RADIUS)),
    centre: [1.15, 0, 0],
    half: 1,
    sense: 1,
  },
];

/** The board, its caption, and room for labels that are pushed apart. */
const REACH: Vec3 = [BENCH_SIZE[0] / 2 + 0.5, BENCH_SIZE[1] / 2 + 0.7, 0.7];
export const BENCH_BOUNDS = transformBounds(BENCH, { min: scale(REACH, -1), max: REACH });

export const benchAngle = ({ benchTurning, benchAngle: held }: DiamondSettings, time: number): number =>
  benchTurning ? 34 + 22 * Math.sin(0.25 * time - 0.2) : held;

/** The angle between a ray and the normal, drawn as an arc and written beside it. */
function angleNote(point: Vec3, normal: Vec3, ray: Vec3, radius: number, name: string): Notes {
  const angle = degrees(Math.acos(Math.min(dot(normal, ray), 1)));
  // A narrow angle has no room inside it, so the number goes on the far side of the ray.
  const sideways = normalize(along(normal, ray, -dot(ray, normal)));
  const at =
    angle > 34
      ? along(point, normalize(add(normal, ray)), radius + 0.15)
      : along(along(point, ray, radius + 0.08), sideways, -0.1);
  return {
    lines: arc(point, normal, ray, radius, INK, 0.008),
    labels: [{ text: `${name} ${angle.toFixed(0)}°`, at, colour: INK, height: 0.155 }],
  };
}

/** The normal and the angles wherever the main beam bends or is totally reflected. */
function angleNotes(stretches: Stretch[]): Notes[] {
  return stretches.flatMap(({ direction, end, reflections }): Notes[] => {
    if (!end || reflections || -dot(direction, end.normal) > 0.99999) return [];
    const { point, normal, refracted } = end;
    const guide = dashed(
      { from: along(point, normal, 0.3), to: along(point, normal, -0.3), colour: GUIDE, width: 0.008 },
      9,
    );
    const beyond: Notes = refracted
      ? angleNote(point, scale(normal, -1), refracted, 0.16, 'θ₂')
      : {
          lines: [],
          labels: [{ text: tIn('reflection', 'total'), at: along(point, normal, -0.42), colour: INK, height: 0.17 }],
        };
    return [{ lines: guide, labels: [] }, angleNote(point, normal, scale(direction, -1), 0.16, 'θ₁'), beyond];
  });
}

function stationNotes({ piece, outline, centre, half, sense }: Station, medium: Medium, angleDegrees: number): Notes {
  const toBoard = product(translation(centre), rotationZ(sense * radians(angleDegrees)));
  const [width, height] = BENCH_SIZE;
  const [left, right] = half < 0 ? [0.16 - width / 2, -0.03] : [0.16, width / 2];
  const source = {
    from: transformPoint(inverse(toBoard), [left, centre[1], 0]),
    direction: transformDirection(inverse(toBoard), RIGHTWARD),
    power: 1,
    inside: false,
    reflections: 0,
  };
  const toEdge = ({ from, direction }: Stretch): Vec3 => {
    const [x, y] = transformPoint(toBoard, from);
    const [dx, dy] = transformDirection(toBoard, direction);
    const sideways = dx ? ((dx > 0 ? right : left) - x) / dx : Infinity;
    return along(from, direction, Math.min(sideways, dy ? ((Math.sign(dy) * height) / 2 - y) / dy : Infinity));
  };
  const beams = BANDS.flatMap(({ microns, weight }) =>
    traceBeam(piece, iorAt(medium, microns), source, 0.03).map((stretch): Line => ({
      from: stretch.from,
      to: stretch.end?.point ?? toEdge(stretch),
      colour: scale(weight, BEAM.brightness * stretch.power),
      width: BEAM.width,
      glows: true,
    })),
  );
  const edges = outline.map((from, i): Line => ({
    from,
    to: outline[(i + 1) % outline.length],
    colour: GLASS,
    width: 0.016,
  }));
  const angles = angleNotes(traceBeam(piece, medium.ior, source));
  return placed(toBoard, {
    lines: [...edges, ...beams, ...angles.flatMap(({ lines }) => lines)],
    labels: angles.flatMap(({ labels }) => labels),
  });
}

const placed = (m: Mat4, { lines, labels }: Notes): Notes => ({
  lines: lines.map((line) => ({ ...line, from: transformPoint(m, line.from), to: transformPoint(m, line.to) })),
  labels: labels.map((label) => ({
    ...label,
    at: transformPoint(m, label.at),
    right: transformDirection(m, [1, 0, 0]),
  })),
});

/** Where on the board the two lamps stand. */
export const LAMPS: Vec3[] = STATIONS.map(({ centre, half }) => [
  half < 0 ? 0.16 - BENCH_SIZE[0] / 2 : 0.16,
  centre[1],
  0,
]);

/** A white beam through a prism and another through a half-disc, traced for nine wavelengths. */
export function benchNotes(settings: DiamondSettings, time: number): Notes {
  const real = MEDIA[settings.benchMedium];
  const medium = { ...real, cauchyB: real.cauchyB * settings.benchSpread };
  const stations = STATIONS.map((station) => stationNotes(station, medium, benchAngle(settings, time)));
  // The critical angle is for the class to find, so it is written only once the beam has reached it.
  const critical = degrees(criticalAngle(real.ior));
  const index = `η = ${decimal(real.ior, 3)}`;
  const limit = t('critical angle {angle}°', { angle: decimal(critical, 1) });
  const caption: Label = {
    text: benchAngle(settings, time) < critical ? index : `${index}     ${limit}`,
    at: [0, BENCH_SIZE[1] / 2 + 0.2, 0],
    colour: [1.5, 1.5, 1.5],
    height: 0.24,
  };
  return placed(product(BENCH, translation([0, 0, 0.04])), {
    lines: stations.flatMap(({ lines }) => lines),
    labels: [caption, ...stations.flatMap(({ labels }) => labels)],
  });
}
