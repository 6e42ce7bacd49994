// The two steps of a mirror that Babylon takes by itself, left out again to show what they are for.
import type { Light } from '@babylonjs/core/Lights/light';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { mirrorMatrix, type Plane } from '../../../src/optics/planes';
import { override, undoAll, type Undo } from '../../lib/babylon/undo';

export const keepWinding = (scene: Scene): Undo => override(scene.getEngine(), { cullBackFaces: true });

/** Lights that stay put while the world is mirrored are, seen from that world, mirrored the other way. */
export function keepLights(scene: Scene, plane: Plane): Undo {
  const undo = scene.lights.map((light: Light & { position?: Vector3; direction?: Vector3 }) => {
    const parent = light.parent?.getWorldMatrix() ?? Matrix.Identity();
    const mirror = parent.multiply(Matrix.FromArray(mirrorMatrix(plane))).multiply(Matrix.Invert(parent));
    const [position, direction] = [light.position, light.direction].map((vector) => vector?.clone());
    if (position) light.position?.copyFrom(Vector3.TransformCoordinates(position, mirror));
    if (direction) light.direction?.copyFrom(Vector3.TransformNormal(direction, mirror));
    return () => [position && light.position?.copyFrom(position), direction && light.direction?.copyFrom(direction)];
  });
  return undoAll(undo);
}
