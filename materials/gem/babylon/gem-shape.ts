import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import { boundsOf, centreOf } from '../../../src/optics/bounds';
import { facetsOf, sphereOf, thinned } from '../../../src/optics/hull';
import { times } from '../../../src/optics/scalar';
import { vec3At, type Vec3 } from '../../../src/optics/vec3';
import { warnOnce } from '../../lib/babylon/limits';

/** WebGL 2 promises only 224 uniform vectors. A mesh with more faces is a sphere, or keeps this many of them. */
const MAX_FACETS = 160;

/** A mesh as a solid. The gem's space is the mesh's, less `centre` and times `stretch`, so that it reaches 1 along each axis. */
export interface GemShape {
  centre: Vec3;
  stretch: Vec3;
  /** Four numbers for each plane. Empty for a sphere. */
  facets: number[];
  radius: number;
}

/** With a copy of the positions, as Babylon does not say when they change. */
const shapes = new WeakMap<object, { positions: number[]; shape: GemShape }>();

export function shapeOf(mesh: AbstractMesh): GemShape {
  const positions = mesh.getVerticesData('position') ?? [];
  const known = shapes.get(mesh);
  if (known?.positions.length === positions.length && known.positions.every((x, i) => x === positions[i]))
    return known.shape;

  const bounds = boundsOf(positions);
  const centre = centreOf(bounds);
  const stretch = centre.map((x, axis) => 1 / (bounds.max[axis] - x || 1)) as Vec3;
  const points = times(
    positions.length / 3,
    (i) => vec3At(positions, i).map((x, axis) => (x - centre[axis]) * stretch[axis]) as Vec3,
  );
  const indices = mesh.getIndices();
  const facets = points.length
    ? facetsOf(points, indices?.length ? indices : times(points.length, (i) => i))
    : undefined;
  if (!facets)
    throw new Error(
      `GemMaterial needs a closed convex mesh, and "${mesh.name}" is not one. Split it into convex parts, or use ChromeMaterial.`,
    );
  const radius = facets.length > MAX_FACETS ? sphereOf(points, [0, 0, 0]) : undefined;
  const shape = { centre, stretch, radius: radius ?? 0, facets: radius ? [] : thinned(facets, MAX_FACETS).flat() };
  if (!radius && facets.length > MAX_FACETS)
    warnOnce(
      mesh,
      `GemMaterial follows rays to ${MAX_FACETS} facets, and "${mesh.name}" has ${facets.length}. Its inside is drawn as a simpler solid.`,
    );
  shapes.set(mesh, { positions: Array.from(positions), shape });
  return shape;
}
