import { t } from '../language/t';
import { srgbToLinear } from '../optics/colour';
import { clamp } from '../optics/scalar';
import { vec3At } from '../optics/vec3';
import type { Bundle, Entry } from './bundle';
import { checkCount, type Pace, type Warn } from './limits';
import { layoutOfPly, type Element, type Numbers } from './ply-elements';
import { fullScaleOf, GREY, RawMeshBuilder, type RawMesh } from './raw-mesh';

const isSurface = ({ name, count }: Element): boolean => (name === 'face' || name === 'tristrips') && count > 0;

/** Skims the rows, so that too large a file is refused before anything is made of it. */
function checkSize(elements: Element[], numbers: Numbers): void {
  for (const { name, count } of elements) checkCount(name === 'face' ? 'triangles' : 'vertices', count);
  let triangles = 0;
  for (const { name, count, properties } of elements)
    for (let i = 0; i < count && properties.length; i++)
      for (const { name: property, type, lengthType } of properties) {
        const length = lengthType ? numbers.read(lengthType) : 1;
        if (name === 'face' && property === 'vertex_indices')
          checkCount('triangles', (triangles += Math.max(length - 2, 0)));
        numbers.skip(type, Math.max(length, 0));
      }
}

function readRow(
  { properties }: Element,
  numbers: Numbers,
): { values: Record<string, number>; lists: Record<string, number[]> } {
  const values: Record<string, number> = {};
  const lists: Record<string, number[]> = {};
  for (const { name, type, lengthType } of properties) {
    if (lengthType) lists[name] = Array.from({ length: numbers.read(lengthType) }, () => numbers.read(type));
    else values[name] = numbers.read(type);
  }
  return { values, lists };
}

/** Each vertex after the first two makes a triangle, and −1 starts a new strip. */
function addStrips(raw: RawMeshBuilder, corners: number[]): void {
  for (let i = 0, length = 0; i < corners.length; i++) {
    length = corners[i] < 0 ? 0 : length + 1;
    if (length > 2) raw.triangle(corners[i - 1 - (length % 2)], corners[i - 2 + (length % 2)], corners[i]);
  }
}

/** Stanford's polygon format, as text or binary. */
export async function readPly(file: Entry, bundle: Bundle, warn: Warn, pace: Pace): Promise<RawMesh> {
  const { header, elements, numbers: start } = layoutOfPly(file.bytes);
  if (!elements.some(isSurface))
    throw new Error(t('it is a cloud of points, with no faces. Make a mesh of it first, in MeshLab for example.'));
  checkSize(elements, start());

  const raw = new RawMeshBuilder();
  const properties = elements.flatMap((element) =>
    element.name === 'vertex' || isSurface(element) ? element.properties : [],
  );
  const isMapped = properties.some(({ name }) => name === 'u' || name === 'texcoord');
  const names = [...header.matchAll(/^comment TextureFile (.+)/gim)].map(([, name]) => name.trim());
  const colourType = properties.find(({ name }) => name === 'red')?.type;
  if (!names.length && !colourType) names.push('');
  const images = bundle.findAll('texture', isMapped ? names : [], file.name, warn);
  const layers = names.map((name) => raw.layerOf({ colour: images.get(name) }));
  const numbers = start();
  let vertices = 0;
  for (const [done, element] of elements.entries()) {
    const { name, count } = element;
    if (name !== 'vertex' && !isSurface(element) && count) warn(t('Its "{name}" elements are left out.', { name }));
    for (let i = 0; i < count && element.properties.length; i++) {
      if (i % 5000 === 0) await pace((done + i / count) / elements.length);
      const {
        values,
        lists: { vertex_indices: corners = [], texcoord },
      } = readRow(element, numbers);
      const { x, y, z, nx, ny, nz, u, v, red, green = red, blue = red, texnumber = 0 } = values;
      // A negative colour stands for none, until the file's scale is known.
      const colour = red === undefined ? undefined : [red, green, blue].map((each) => Math.max(each || 0, 0));
      if (name === 'vertex') {
        if (values.alpha < (colourType === 'Uint8' ? 255 : 1)) warn(t('The alpha of its vertex colours is not drawn.'));
        vertices =
          1 +
          raw.vertex(
            [x, y, z],
            [nx || 0, ny || 0, nz || 0],
            [u || 0, 1 - (v || 0)],
            colour ?? [-1, -1, -1],
            layers[0] ?? 0,
          );
      }
      if (!isSurface(element)) continue;
      const wrong = corners.find(
        (corner) => !(Number.isInteger(corner) && corner >= (name === 'face' ? 0 : -1) && corner < vertices),
      );
      if (wrong !== undefined)
        throw new Error(t('a face refers to vertex {index}, of {count}.', { index: `${wrong}`, count: vertices }));
      /** A face with a colour or texture coordinates of its own cannot share its vertices. */
      const copyOf = (corner: number, k: number): number =>
        raw.copyOf(
          corner,
          texcoord?.length ? [texcoord[2 * k] || 0, 1 - (texcoord[2 * k + 1] || 0)] : undefined,
          colour ?? vec3At(raw.tint.values, corner),
          layers[texnumber] ?? 0,
        );
      if (name === 'tristrips') addStrips(raw, corners);
      else if (corners.length < 3) warn(t('Its points and lines are left out.'));
      else raw.polygon(texcoord?.length || colour ? corners.map(copyOf) : corners);
    }
  }
  const mesh = raw.done();
  const full = { Uint8: 255, Uint16: 65535 }[colourType ?? ''] ?? fullScaleOf(mesh.tint);
  const plainAt = (i: number): number => (mesh.layer[Math.floor(i / 3)] ? 1 : GREY[0]);
  return { ...mesh, tint: mesh.tint.map((value, i) => (value < 0 ? plainAt(i) : srgbToLinear(clamp(value / full)))) };
}
