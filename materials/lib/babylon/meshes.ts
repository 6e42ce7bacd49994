import { Constants } from '@babylonjs/core/Engines/constants';
import { Frustum } from '@babylonjs/core/Maths/math.frustum';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Node } from '@babylonjs/core/node';
import type { ObjectRenderer } from '@babylonjs/core/Rendering/objectRenderer';
import { RenderingManager } from '@babylonjs/core/Rendering/renderingManager';
import type { Scene } from '@babylonjs/core/scene';
import { heightAbove, planeThrough, type Plane } from '../../../src/optics/planes';
import { times } from '../../../src/optics/scalar';
import { cross, length, normalize, subtract, vec3At, type Vec3 } from '../../../src/optics/vec3';

/** The meshes among some nodes and their descendants, so that a loaded model can be named by its root. Null is all. */
export function meshesOf(scene: Scene, nodes: readonly Node[] | null): AbstractMesh[] {
  const all = nodes ? new Set(nodes.flatMap((node) => [node, ...node.getChildMeshes()])) : scene.meshes;
  return [...all].filter(
    (node): node is AbstractMesh => node instanceof AbstractMesh && !node.isDisposed() && node.getTotalVertices() > 0,
  );
}

/** Those that the scene's current view can see. */
export function inView(scene: Scene, meshes: AbstractMesh[]): AbstractMesh[] {
  const planes = Frustum.GetPlanes(scene.getTransformMatrix());
  return meshes.filter((mesh) => {
    mesh.computeWorldMatrix();
    return mesh.alwaysSelectAsActiveMesh || mesh.isInFrustum(planes);
  });
}

/** In a reflection or under water, the nearest mesh is seen, whatever its rendering group. */
export function keepDepth(renderer: Pick<ObjectRenderer, 'setRenderingAutoClearDepthStencil'>): void {
  for (let group = 0; group < RenderingManager.MAX_RENDERINGGROUPS; group++)
    renderer.setRenderingAutoClearDepthStencil(group, false);
}

/** Whether the front of a mesh's triangles is where their corners go clockwise. */
export const isClockwise = (mesh: Mesh): boolean =>
  ((mesh.material?.sideOrientation ?? mesh.sideOrientation) === Constants.MATERIAL_ClockWiseSideOrientation) !==
  mesh.getWorldMatrix().determinant() < 0;

/** A flat mesh's plane, in its own space. Throws if it is not flat. */
export function ownPlaneOf(mesh: AbstractMesh, user: string): Plane {
  const positions = mesh.getVerticesData('position') ?? [];
  const points = times(positions.length / 3, (i) => vec3At(positions, i));
  const advice = 'Make it with CreateGround, CreatePlane or CreateDisc.';
  if (!points.length) throw new Error(`${user} needs a mesh with vertices, and "${mesh.name}" has none. ${advice}`);
  // The plane through a wide triangle of its vertices.
  const longest = (vectors: Vec3[]): Vec3 => vectors.reduce((a, b) => (length(b) > length(a) ? b : a));
  const spokes = points.map((point) => subtract(point, points[0]));
  const side = longest(spokes);
  const plane = planeThrough(points[0], normalize(longest(spokes.map((spoke) => cross(side, spoke)))));
  const tolerance = 1e-3 * mesh.getBoundingInfo().boundingSphere.radius;
  if (!points.every((point) => Math.abs(heightAbove(plane, point)) <= tolerance))
    throw new Error(`${user} needs a flat mesh, and "${mesh.name}" is not flat. ${advice}`);
  return plane;
}

/** That plane in the world, wherever the mesh is now. It faces the camera. */
export function planeInWorld(mesh: AbstractMesh, [x, y, z, d]: Plane): Plane {
  const world = mesh.getWorldMatrix();
  const normal = Vector3.TransformNormal(new Vector3(x, y, z), Matrix.Invert(world).transpose()).normalize();
  const point = Vector3.TransformCoordinates(new Vector3(-d * x, -d * y, -d * z), world);
  const plane = planeThrough(point.asArray(), normal.asArray());
  const eye: Vec3 = mesh.getScene().activeCamera?.globalPosition.asArray() ?? [0, 0, 0];
  return heightAbove(plane, eye) < 0 ? (plane.map((part) => -part) as Plane) : plane;
}
