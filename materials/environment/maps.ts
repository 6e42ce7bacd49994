import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { t } from '../../src/language/t';
import type { Bounds } from '../../src/optics/bounds';
import { CUBE_FACES } from '../../src/optics/mappings';
import { basis, IDENTITY, lookAt, type Mat4 } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import { partOf, titled, type Named } from '../../src/render/named';
import type { Defines, Pass, Uniforms } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import { cubeFaceView } from '../../src/render/view';
import type { RenderView } from '../surface/surface';
import panoramaFragment from './panorama.frag.glsl';
import warpFragment from './warp.frag.glsl';

/** A picture of everything around one point, and the passes that bring it up to date. */
export interface EnvironmentMap {
  mapping: 'cube' | 'box' | 'distance' | 'sphere' | 'latlong';
  target: Target;
  passes: Pass[];
  /** What the map depends on. */
  inputs: unknown;
  centre: Vec3;
  worldToMap: Mat4;
  /** The room, for the box projection. */
  box?: Bounds;
  /** For distance impostors: the map of distances, and for the ray probe, what it holds in a direction. */
  distances?: { target: Target; toward(direction: Vec3): number };
}

export interface CubeSpec extends Named {
  /** The first pass of each face gets this role, with the face's id after it: `environment-plus-x`. */
  role?: string;
  size: number;
  centre: Vec3;
  inputs: unknown;
  /** It changes in every frame, so a slow machine may draw only some of its faces each time. */
  isDynamic?: boolean;
  /** Nothing looks it up in this frame, so it is not drawn. */
  isUnread?: boolean;
}

/** A lat-long map has z up. Its middle is our +z, and its seam our −z. */
export const LAT_LONG_BASIS: Mat4 = basis([0, -1, 0], [0, 0, 1], [1, 0, 0], [0, 0, 0]);

export const SPHERE_MAP = { id: 'sphere-map', name: t('Sphere map') };

const ALL_FACES = [0, 1, 2, 3, 4, 5];
const FACE_IDS = ['plus-x', 'minus-x', 'plus-y', 'minus-y', 'plus-z', 'minus-z'];

/** Draws six views at right angles, unless the map already holds the same inputs. */
export function cubeMap(
  frame: Frame,
  { role, size, centre, inputs: wanted, isDynamic, isUnread, ...title }: CubeSpec,
  draw: (renderView: RenderView) => Pass[],
): EnvironmentMap {
  const { id, name } = titled(title);
  const target = frame.targetFor(wanted, title, { width: size, cube: true, depth: 'buffer', mipmaps: true });
  const count = isDynamic && target.holds && target.holds !== frame.keyOf(wanted) ? frame.economy.facesAFrame : 6;
  const faces = ALL_FACES.filter((face) => Math.floor(face / count) === target.redraws % (6 / count));
  // A map with some old faces must never pass for a whole one.
  const inputs = count < 6 ? [wanted, faces] : wanted;
  const passesOf = (face: number): Pass[] =>
    draw({ target, face, view: cubeFaceView(centre, face) }).map((pass, i) => ({
      ...pass,
      ...partOf({ id: `${id}-${FACE_IDS[face]}`, name: `${name} ${CUBE_FACES[face].name}` }, pass),
      role: role && i === 0 ? `${role}-${FACE_IDS[face]}` : undefined,
    }));
  const passes = isUnread ? [] : frame.unlessHeld(target, inputs, () => faces.flatMap(passesOf));
  return { mapping: 'cube', target, passes, inputs: [id, size, inputs], centre, worldToMap: IDENTITY };
}

export const panoramaPasses = (renderView: RenderView, panorama: BaseTexture, exposure: number): Pass[] => [
  {
    ...fillPass(
      { id: 'copy-the-photograph', name: t('Copy the photograph') },
      t('Looks up each texel of this face in a lat-long photograph.'),
      renderView.target,
      fillDraw(panoramaFragment, { panorama, exposure, worldToMap: LAT_LONG_BASIS }),
    ),
    ...renderView,
  },
];

export const lookupDefines = ({ mapping }: Pick<EnvironmentMap, 'mapping'>): Defines => ({
  [`MAPPING_${mapping.toUpperCase()}`]: true,
  ...(mapping === 'distance' && { MAPPING_CUBE: true }),
});

export const lookupUniforms = ({ target, worldToMap, centre, box, distances }: EnvironmentMap): Uniforms => ({
  environment: target,
  worldToMap,
  mapCentre: centre,
  boxMin: box?.min,
  boxMax: box?.max,
  distances: distances?.target,
});

/** An empty sphere map of `centre` as seen from `eye`. */
export function sphereMapOf(
  frame: Frame,
  size: number,
  centre: Vec3,
  eye: Vec3,
): Omit<EnvironmentMap, 'passes' | 'inputs'> {
  const target = frame.target(SPHERE_MAP, { width: size, mipmaps: true });
  return { mapping: 'sphere', target, centre, worldToMap: lookAt(eye, centre) };
}

function warped(frame: Frame, cube: EnvironmentMap, map: Omit<EnvironmentMap, 'passes' | 'inputs'>): EnvironmentMap {
  const inputs = [cube.inputs, map.worldToMap];
  const draw = fillDraw(warpFragment, { faces: cube.target, worldToMap: map.worldToMap }, lookupDefines(map));
  const about = t('Computes the direction of each texel, and copies that direction from the cube map.');
  const title = partOf(map.target, { id: 'warp-the-six-faces', name: t('warp the six faces') });
  const warp = frame.unlessHeld(map.target, inputs, () => [
    { ...fillPass(title, about, map.target, draw), role: 'lay-out-the-map' },
  ]);
  return { ...map, inputs, passes: [...cube.passes, ...warp] };
}

export const sphereMap = (frame: Frame, cube: EnvironmentMap, eye: Vec3): EnvironmentMap =>
  warped(frame, cube, sphereMapOf(frame, cube.target.width, cube.centre, eye));

export function latLongMap(frame: Frame, cube: EnvironmentMap): EnvironmentMap {
  const { width } = cube.target;
  const target = frame.target(
    { id: 'lat-long-map', name: t('Lat-long map') },
    { width: 2 * width, height: width, wraps: true, mipmaps: true },
  );
  return warped(frame, cube, { mapping: 'latlong', target, centre: cube.centre, worldToMap: LAT_LONG_BASIS });
}

export const boxProjected = (cube: EnvironmentMap, box: Bounds): EnvironmentMap => ({ ...cube, mapping: 'box', box });
