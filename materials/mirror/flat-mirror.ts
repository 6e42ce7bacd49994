import { outlineOf } from '../../src/optics/hull';
import { inverse, transform, transformDirection, transformPoint } from '../../src/optics/mat4';
import { heightAbove, planeThrough, type Plane } from '../../src/optics/planes';
import { times } from '../../src/optics/scalar';
import { normalize, vec3At, type Vec3 } from '../../src/optics/vec3';
import { idOf, type Named } from '../../src/render/named';
import { mirroredView, scissorOf, WHOLE, type View } from '../../src/render/view';
import { labelOf, type Mirror, type Thing, type World } from '../../src/render/world';
import type { Mesh } from '../../src/shapes/mesh';
import { PLAIN, type Material, type Painter } from '../surface/surface';

/** The steps of drawing a mirror, each of which can be left out to see what it is for. */
export interface MirrorSteps {
  mask: boolean;
  winding: boolean;
  lights: boolean;
  clip: boolean;
  /** How many reflections to follow. */
  depth: number;
}

export interface MirrorRoom {
  world: World;
  /** A mirror that can stand in front of another comes after it. */
  mirrors: Thing[];
  /** Things with nothing in front of a mirror behind them, such as the boards around a mirror floor. */
  surround: Thing[];
  painter: Painter;
  steps: MirrorSteps;
}

export interface Reflection {
  /** A flat convex polygon. */
  mirror: Thing;
  view: View;
  /** The world as it is lit in the mirror. */
  world: World;
}

/** Keeps whatever stands on a mirror from flickering in it. */
const CLIP_MARGIN = 0.002;

/** A mirror's own paint, as far as the mirror does not reflect. */
export const glaze = (mirror: Thing): Material => ({
  ...PLAIN,
  uniforms: { opacity: 1 - (mirror.optics as Mirror).reflectivity },
});

/** How a mirror appears in the ids and the names of passes. */
export const titleOf = (mirror: Thing): Required<Named> => ({ id: idOf(mirror), name: labelOf(mirror) });

export function planeOfMirror({ mesh, placement }: Thing): Plane {
  const normal = normalize(transformDirection(placement, vec3At(mesh.normal, 0)));
  return planeThrough(transformPoint(placement, vec3At(mesh.position, 0)), normal);
}

const outlines = new WeakMap<Mesh, Vec3[]>();

/** In order around the edge. A mesh's own vertices may be in rows, or have one in the middle. */
function cornersOf(mesh: Mesh): Vec3[] {
  const { position, normal } = mesh;
  const points = (): Vec3[] => times(position.length / 3, (i) => vec3At(position, i));
  if (!outlines.has(mesh)) outlines.set(mesh, outlineOf(points(), vec3At(normal, 0)));
  return outlines.get(mesh) as Vec3[];
}

/** Lights that stay put while the world is mirrored are, seen from that world, mirrored the other way. */
function withUnmirroredLights(world: World, view: View): World {
  const back = inverse(view.mirror);
  const lights = world.lighting.lights.map((light) => ({ ...light, position: transform(back, light.position) }));
  return { ...world, lighting: { ...world.lighting, lights } };
}

/** What is seen in each mirror that is in view, in the order of `mirrors`. */
export function reflectionsIn(view: View, mirrors: Thing[], world: World, steps: MirrorSteps): Reflection[] {
  return mirrors.flatMap((mirror) => {
    const plane = planeOfMirror(mirror);
    const corners = cornersOf(mirror.mesh).map((corner) => transformPoint(mirror.placement, corner));
    const scissor = heightAbove(plane, view.eye) > 0 && scissorOf(view, corners);
    if (!scissor) return [];
    const mirrored: View = {
      ...mirroredView(view, plane),
      window: steps.mask ? scissor : WHOLE,
      clip: steps.clip ? [plane[0], plane[1], plane[2], plane[3] - CLIP_MARGIN] : undefined,
    };
    return {
      mirror,
      view: mirrored,
      world: steps.lights ? world : withUnmirroredLights(world, mirrored),
    };
  });
}

/** The view to draw things with. A mirror turns each triangle's corners the other way round. */
export const wound = (view: View, steps: MirrorSteps): View =>
  steps.winding ? view : { ...view, reverseWinding: false };
