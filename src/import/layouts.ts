import { t } from '../language/t';
import { cubeLookup, sphereUv } from '../optics/mappings';
import { clamp, TAU, times } from '../optics/scalar';
import type { Vec2, Vec3 } from '../optics/vec3';
import { baseName } from './bundle';
import { matchedFaces, orderedFaces } from './cube-faces';
import type { Picture } from './picture';

export const LAYOUTS = {
  latlong: t('Lat-long panorama'),
  cross: t('Cube cross'),
  strip: t('Cube strip'),
  ball: t('Chrome ball'),
  angular: t('Angular light probe'),
};
export type Layout = keyof typeof LAYOUTS;

/** Adds what is seen in a direction to `sum`. `width` is how many texels round the horizon it can fill. */
export interface Surround {
  width: number;
  highRange: boolean;
  add(direction: Vec3, sum: Float64Array): void;
}

const FACE_NAMES = [
  'posx|xpos|px|positivex|right|rt',
  'negx|xneg|nx|negativex|left|lf',
  'posy|ypos|py|positivey|top|up',
  'negy|yneg|ny|negativey|bottom|down|dn',
  'posz|zpos|pz|positivez|front|ft',
  'negz|zneg|nz|negativez|back|bk',
];

/** Which face of a cube a file's name says it is, in OpenGL's order, or −1. */
export function faceOf(path: string): number {
  const stem = baseName(path)
    .replace(/\.[^.]*$/, '')
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(pos|neg)(itive|ative)?[-_ ]([xyz])/, '$1$2$3');
  return FACE_NAMES.findIndex((names) => new RegExp(`(^|[^a-z])(${names})[^a-z]*$`).test(stem));
}

/** The cells of a cross that hold +X, −X, +Y, −Y, +Z and −Z. Upright, −Z is at the foot, upside down. */
const crossCells = (wide: boolean): Vec2[] => [[2, 1], [0, 1], [1, 0], [1, 2], [1, 1], wide ? [3, 1] : [1, 3]]; // prettier-ignore

const addAt = (picture: Picture, u: number, v: number, sum: Float64Array): void =>
  picture.add(
    clamp(Math.floor(u * picture.width), 0, picture.width - 1),
    clamp(Math.floor(v * picture.height), 0, picture.height - 1),
    sum,
  );

/** Cube faces are made to be seen from inside a left-handed cube. */
const onCube = ([x, y, z]: Vec3): ReturnType<typeof cubeLookup> => cubeLookup([-x, y, z]);

function hasEmptyCorners(picture: Picture, columns: number, rows: number): boolean {
  const corners = [[0, 0], [columns - 1, 0], [0, rows - 1], [columns - 1, rows - 1]]; // prettier-ignore
  const samples = corners.flatMap(([column, row]) =>
    times(9, (i) => {
      const sum = new Float64Array(3);
      addAt(picture, (column + 0.2 + 0.3 * (i % 3)) / columns, (row + 0.2 + 0.3 * Math.floor(i / 3)) / rows, sum);
      return sum;
    }),
  );
  return samples.every((sample) => sample.every((value, c) => Math.abs(value - samples[0][c]) < 0.02));
}

/** The layout, if the picture's shape leaves no doubt. */
export function layoutOf(picture: Picture): Layout | undefined {
  const near = (aspect: number): boolean => Math.abs(picture.width / picture.height / aspect - 1) < 0.02;
  if (near(2)) return 'latlong';
  if (near(6) || near(1 / 6)) return 'strip';
  if ((near(4 / 3) && hasEmptyCorners(picture, 4, 3)) || (near(3 / 4) && hasEmptyCorners(picture, 3, 4)))
    return 'cross';
  return undefined;
}

export function surroundOf(picture: Picture, layout: Layout): Surround {
  const { width, height, highRange } = picture;
  if (layout === 'latlong') {
    return {
      width,
      highRange,
      add: ([x, y, z], sum) => addAt(picture, 0.5 + Math.atan2(-x, z) / TAU, Math.acos(y) / Math.PI, sum),
    };
  }
  if (layout === 'ball') {
    // The ball fills the picture's shorter side, and was photographed from −z, where a level's viewpoint is.
    const side = Math.min(width, height);
    const add: Surround['add'] = ([x, y, z], sum) => {
      const [u, v] = sphereUv([-x, y, -z]);
      addAt(picture, 0.5 + ((u - 0.5) * side) / width, 0.5 - ((v - 0.5) * side) / height, sum);
    };
    return { width: 2 * side, highRange, add };
  }
  if (layout === 'angular') {
    // The distance from the middle is the angle from +z, and the rim is straight behind.
    const add: Surround['add'] = ([x, y, z], sum) => {
      const reach = Math.acos(clamp(z, -1, 1)) / TAU / (Math.hypot(x, y) || 1);
      addAt(picture, 0.5 - reach * x, 0.5 - reach * y, sum);
    };
    return { width: 2 * width, highRange, add };
  }
  const wide = width > height;
  if (layout === 'strip') {
    const side = Math.max(Math.floor(Math.max(width, height) / 6), 1);
    const faceAt = (face: number): Picture => ({
      ...{ width: wide ? side : width, height: wide ? height : side, highRange },
      add: (x, y, sum) => picture.add(x + (wide ? face * side : 0), y + (wide ? 0 : face * side), sum),
    });
    return surroundOfFaces(orderedFaces(times(6, faceAt)));
  }
  const cells = crossCells(wide);
  const columns = wide ? 4 : 3;
  const rows = wide ? 3 : 4;
  const add: Surround['add'] = (direction, sum) => {
    const { face, uv } = onCube(direction);
    const [u, v] = uv.map((coordinate) => clamp(face === 5 && !wide ? 1 - coordinate : coordinate, 1e-4, 1 - 1e-4));
    addAt(picture, (cells[face][0] + u) / columns, (cells[face][1] + v) / rows, sum);
  };
  return { width: Math.max(width, height), highRange, add };
}

export function surroundOfFaces(given: Picture[]): Surround {
  const faces = matchedFaces(given);
  const add: Surround['add'] = (direction, sum) => {
    const { face, uv } = onCube(direction);
    addAt(faces[face], uv[0], uv[1], sum);
  };
  return { width: 4 * faces[0].width, highRange: faces[0].highRange, add };
}
