import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { boundsOf, transformBounds, type Bounds } from '../optics/bounds';
import type { Band, Medium } from '../optics/dispersion';
import { IDENTITY, type Mat4 } from '../optics/mat4';
import type { Plane } from '../optics/planes';
import { joined } from '../optics/scalar';
import type { Sky } from '../optics/sky';
import type { Vec3, Vec4 } from '../optics/vec3';
import type { Mesh } from '../shapes/mesh';
import type { Glsl } from './glsl';
import { remembered } from './memo';
import type { Notes } from './notes/notes';
import type { Defines, Pass, Uniforms } from './pass';
import type { Sightline } from './sightlines';

/** Colour = mix(lit paint, what the mirror ray sees, reflectivity). */
export interface Mirror {
  kind: 'mirror';
  reflectivity: number;
  /** Multiplies the reflectivity by the paint's gloss map. */
  glossMap?: boolean;
  /** In 0..1. It spreads the mirror ray into a GGX lobe. One thing in a world may have it. */
  roughness?: number;
}

/** The boundary of a clear medium, which lies behind its front faces. */
export interface Glass {
  kind: 'glass';
  medium: Medium;
  /** The wavelengths to follow through it. */
  bands: Band[];
  /** The fraction of the transmitted light that is not replaced by the lit paint. */
  transmittance: number;
  /** The planes of a convex solid that holds nothing else, in its mesh's space. Rays inside it need test only these. */
  facets?: Plane[];
  /** Beer–Lambert coefficients per metre, and the colour that takes the place of what is lost. */
  absorption?: { perMetre: Vec3; colour: Vec3 };
}

/** A surface that the world's `ownSurface` shades. */
export interface Own {
  kind: 'own';
}

export interface Thing {
  /** What code knows it by, as with a Babylon mesh. No two things of a world have the same. */
  name: string;
  /** The name that it shares with its like: the lanterns, or the pieces of one wall. */
  group?: string;
  /** What a user reads, if not its group or its name. */
  label?: string;
  mesh: Mesh;
  /** From the mesh's space to the world's, without uneven scaling. */
  placement: Mat4;
  /** An array texture: sRGB colour, with gloss in alpha. */
  paint: BaseTexture;
  bones?: Mat4[];
  /** What the thing truly is. A technique imitates this, and the ray tracer obeys it. Plain if left out. */
  optics?: Mirror | Glass | Own;
  /** Light passes through it, as through a lantern's paper. */
  shadowless?: boolean;
  /** Where it can show, if other things are known to hide much of it. */
  sightline?: Sightline;
  /** The real shape, where `mesh` only stands for it: a flat grid that a shader displaces, or a coarse model. */
  trueShape?: () => Promise<Mesh>;
}

export interface Light {
  /** A point if w is 1; the direction to the light if w is 0. */
  position: Vec4;
  /** What a white surface that faces the light gives off; at one metre, for a point. */
  colour: Vec3;
  /** In metres for a point, and radians for a direction. */
  radius: number;
}

export interface Lighting {
  /** The first is the key light: the one whose shadows are baked, or drawn by a shadow technique. */
  lights: Light[];
  /** The light from above and from below on things that have none baked. */
  ambient: { above: Vec3; below: Vec3 };
  /** Dims the baked light, where the sky is darker than it was baked under. */
  baked?: number;
  sky: Sky;
  /** A user's picture, seen in place of the sky. The lights stay as they are. */
  panorama?: BaseTexture;
}

/** What exists at one moment. Both renderers read it. */
export interface World {
  things: Thing[];
  lighting: Lighting;
  /** Baked ambient light, with the key light's visibility in alpha. */
  lightmap: BaseTexture;
  /** Defines `shadeOwnSurface`, for things that need more than paint and lights. */
  ownSurface?: { glsl: Glsl; uniforms: Uniforms; defines?: Defines };
  /** What materials/caustics/lookup.glsl needs, to add the light that glass has bent. */
  caustics?: Uniforms;
  /** Where the sky can show. */
  skyline?: Sightline;
  /** The glass that the eye is in, by name. */
  eyeInside?: string;
  /** Passes that make the textures above. */
  preparation?: Pass[];
  /** Lines and labels drawn over the world, which no light touches. */
  notes?: Notes;
}

export const labelOf = ({ name, group, label }: Thing): string => label ?? group ?? name;

export const roughnessOf = ({ optics }: Thing): number => (optics?.kind === 'mirror' && optics.roughness) || 0;

/** The world with sightlines for its sky and, by name, for some of its things. */
export const withSightlines = (world: World, skyline?: Sightline, things: Record<string, Sightline> = {}): World => ({
  ...world,
  skyline,
  things: world.things.map((thing) => {
    const sightline = Object.hasOwn(things, thing.name) ? things[thing.name] : undefined;
    return sightline === thing.sightline ? thing : { ...thing, sightline };
  }),
});

const partBounds = new WeakMap<Mesh, Map<number, Bounds>>();
const thingBounds = new WeakMap<Thing, Bounds>();

/** For each bone, a box around the vertices that it moves. A mesh with no bones is one part. */
function boundsOfParts({ position, joints, weights }: Mesh): Map<number, Bounds> {
  if (!joints || !weights) return new Map([[0, boundsOf(position)]]);
  const parts = new Map<number, Bounds>();
  joints.forEach((bone, i) => {
    if (!weights[i]) return;
    const { min, max } = remembered(parts, bone, () => boundsOf([]));
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], position[3 * (i >> 2) + axis]);
      max[axis] = Math.max(max[axis], position[3 * (i >> 2) + axis]);
    }
  });
  return parts;
}

/** A box around a thing, in the world's space. A skinned vertex lies between the places that its bones give it. */
export const boundsOfThing = (thing: Thing): Bounds =>
  thingBounds.get(thing) ??
  remembered(thingBounds, thing, () => {
    const { mesh, bones, placement } = thing;
    const parts = remembered(partBounds, mesh, () => boundsOfParts(mesh));
    if (!mesh.joints) return transformBounds(placement, parts.get(0) as Bounds);
    const posed = [...parts].map(([bone, bounds]) => transformBounds(bones?.[bone] ?? IDENTITY, bounds));
    return transformBounds(placement, boundsOf(joined(posed.map(({ min, max }) => [...min, ...max]))));
  });
