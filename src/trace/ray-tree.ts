import { fresnelExact } from '../optics/fresnel';
import type { Ray } from '../optics/ray';
import { reflect, refractSnell } from '../optics/refraction';
import { along, cross, distance, dot, length, normalize, scale, subtract, vec3At, type Vec3 } from '../optics/vec3';
import type { Glass, Thing, World } from '../render/world';
import { intersect } from './bvh';
import { solidOf, type Solid } from './solids';

export interface Contact {
  thing: Thing;
  point: Vec3;
  /** Both outward. */
  normal: Vec3;
  faceNormal: Vec3;
  uvLayer: Vec3;
  gloss: number;
}

/** As in materials/tracer/whitted.glsl. */
const FAINT = 0.008;
const MAX_DEPTH = 80;

/** The nearest thing along a ray. The eye's rays pass through the back of opaque triangles, as they do on the GPU. */
export function nearest(solids: Solid[], origin: Vec3, direction: Vec3, shadowReach?: number): Contact | undefined {
  let reach = shadowReach ?? Infinity;
  let contact: Contact | undefined;
  for (const { thing, mesh, bvh } of solids) {
    const isShadow = shadowReach !== undefined;
    const hit =
      !(isShadow && thing.shadowless) &&
      intersect(bvh, origin, direction, reach, !isShadow && thing.optics?.kind !== 'glass');
    if (!hit) continue;
    reach = hit.distance;
    const corners = [...mesh.indices.subarray(3 * hit.triangle, 3 * hit.triangle + 3)];
    const blend = ([a, b, c]: Vec3[]): Vec3 => along(along(scale(a, 1 - hit.u - hit.v), b, hit.u), c, hit.v);
    const [a, b, c] = corners.map((corner) => vec3At(mesh.position, corner));
    contact = {
      thing,
      point: along(origin, direction, reach),
      normal: normalize(blend(corners.map((corner) => vec3At(mesh.normal, corner)))),
      faceNormal: normalize(cross(subtract(b, a), subtract(c, a))),
      uvLayer: blend(corners.map((corner) => [mesh.uv[2 * corner], mesh.uv[2 * corner + 1], mesh.finish[3 * corner]])),
      gloss: mesh.finish[3 * corners[0] + 1],
    };
  }
  return contact;
}

const leaving = (point: Vec3, side: Vec3): Vec3 => along(point, side, 2e-4 + 2e-5 * length(point));

/** Every ray that makes one pixel, at the wavelength of sodium light: the twin of materials/tracer/whitted.glsl. */
export function rayTree(
  world: World,
  eye: Vec3,
  direction: Vec3,
  glossAt: (thing: Thing, uvLayer: Vec3) => number,
): Ray {
  const solids = world.things.map(solidOf);

  const alphaOf = ({ thing, gloss, uvLayer }: Contact): number =>
    thing.mesh.hasAlpha ? Math.min(gloss * glossAt(thing, uvLayer), 1) : 1;

  /** The nearest surface that stops at least this fraction of a ray. */
  const firstStopping = (least: number, origin: Vec3, ray: Vec3, shadowReach?: number): Contact | undefined => {
    const contact = nearest(solids, origin, ray, shadowReach);
    if (!contact || alphaOf(contact) >= least) return contact;
    const beyond = leaving(contact.point, ray);
    return firstStopping(least, beyond, ray, shadowReach && shadowReach - distance(origin, beyond));
  };

  const shadowRays = ({ point, normal, faceNormal }: Contact, weight: number, eta: number): Ray[] =>
    world.lighting.lights.flatMap(({ position: [x, y, z, w], colour }): Ray[] => {
      const toLight = along([x, y, z], point, -w);
      if (dot(toLight, normal) <= 0 || !length(colour)) return [];
      const ray: Ray = {
        kind: 'shadow',
        origin: point,
        direction: normalize(toLight),
        weight,
        children: [],
        ...(w && { reach: length(toLight) }),
      };
      const blocker = firstStopping(
        0.5,
        along(leaving(point, faceNormal), normal, 0.01),
        ray.direction,
        ray.reach ?? Infinity,
      );
      if (!blocker) return [ray];
      const facing = scale(blocker.normal, -Math.sign(dot(blocker.normal, ray.direction)));
      return [
        { ...ray, hit: { object: blocker.thing.name, point: blocker.point, normal: facing, etaFrom: eta, etaTo: eta } },
      ];
    });

  const follow = (
    kind: Ray['kind'],
    origin: Vec3,
    start: Vec3,
    I: Vec3,
    weight: number,
    eta: number,
    depth: number,
  ): Ray => {
    const ray: Ray = { kind, origin, direction: I, weight, children: [] };
    const contact = firstStopping(FAINT, start, I);
    if (!contact) return ray;
    const { thing, point } = contact;
    const { optics } = thing;
    const entering = dot(I, contact.faceNormal) < 0;
    const face = scale(contact.faceNormal, entering ? 1 : -1);
    let N = scale(contact.normal, entering ? 1 : -1);
    const alpha = alphaOf(contact);
    let reflected = 0;
    let transmitted = 1 - alpha;
    let etaFrom = eta;
    let etaTo = eta;
    if (optics?.kind === 'mirror') {
      const hasGloss = optics.glossMap && !thing.mesh.hasAlpha;
      reflected = alpha * optics.reflectivity * (hasGloss ? contact.gloss * glossAt(thing, contact.uvLayer) : 1);
    } else if (optics?.kind === 'glass') {
      if (dot(I, N) > 0) N = face;
      [etaFrom, etaTo] = entering ? [1, optics.medium.ior] : [optics.medium.ior, 1];
      reflected = fresnelExact(-dot(I, N), etaFrom / etaTo);
      transmitted = (1 - reflected) * (entering ? optics.transmittance : 1);
    }
    ray.hit = { object: thing.name, point, normal: N, etaFrom, etaTo };

    const spawn = (childKind: Ray['kind'], side: Vec3, onward: Vec3 | null, fraction: number, medium: number): void => {
      if (!onward || weight * fraction <= FAINT || depth === MAX_DEPTH) return;
      ray.children.push(follow(childKind, point, leaving(point, side), onward, weight * fraction, medium, depth + 1));
    };
    const R = reflect(I, N);
    spawn('reflected', face, along(R, face, -2 * Math.min(dot(R, face), 0)), reflected, etaFrom);
    spawn('refracted', scale(face, -1), refractSnell(I, N, etaFrom / etaTo), transmitted, etaTo);
    const paint = weight * (1 - reflected - transmitted);
    // Under glass or water the light arrives bent, so a straight shadow ray would mislead.
    if (paint > FAINT && etaFrom === 1) ray.children.push(...shadowRays(contact, paint, 1));
    return ray;
  };

  const around = world.things.find(({ name }) => name === world.eyeInside)?.optics as Glass | undefined;
  return follow('primary', eye, eye, direction, 1, around?.medium.ior ?? 1, 0);
}
