import { BANDS, iorAt, MEDIA } from '../../src/optics/dispersion';
import { inverse, transform, transpose } from '../../src/optics/mat4';
import { normalOf, type Plane } from '../../src/optics/planes';
import { times } from '../../src/optics/scalar';
import { length } from '../../src/optics/vec3';
import type { Defines, Uniforms } from '../../src/render/pass';
import { roughnessOf, type Glass, type Thing, type World } from '../../src/render/world';
import type { PackedSolids } from '../../src/trace/packed-solids';
import { solidOf } from '../../src/trace/solids';
import { lightingUniforms } from '../surface/surface';

const KINDS = { plain: 0, mirror: 1, glass: 2, own: 3 };
const MAX_PAINTS = 6;

function opticsRow({ optics }: Thing, paint: number): number[] {
  if (optics?.kind === 'mirror') return [KINDS.mirror, optics.reflectivity, Number(optics.glossMap ?? false), paint];
  return [KINDS[optics?.kind ?? 'plain'], optics?.kind === 'glass' ? optics.transmittance : 0, 0, paint];
}

/** In the world's space, if the world's only glass has them. */
function facetsOfGlass(things: Thing[]): Plane[] | undefined {
  const [glass, ...more] = things.filter(({ optics }) => optics?.kind === 'glass');
  if (!glass || more.length) return undefined;
  const forPlanes = transpose(inverse(glass.placement));
  return (glass.optics as Glass).facets?.map((facet) => {
    const plane = transform(forPlanes, facet);
    return plane.map((value) => value / length(normalOf(plane))) as Plane;
  });
}

/** The first of the things that have something, which must all have it in the same way. */
function theOne(what: string, things: Thing[], wayOf: (thing: Thing) => unknown): Thing | undefined {
  const [first, ...more] = things;
  const other = more.find((thing) => JSON.stringify(wayOf(thing)) !== JSON.stringify(wayOf(first)));
  if (other) throw new Error(`The ray tracer takes one ${what}, but "${first.name}" and "${other.name}" are two.`);
  return first;
}

function mediumOf({ optics }: Thing): unknown {
  const { medium, bands, absorption } = optics as Glass;
  return { medium, bands, absorption };
}

export interface TracedWorld {
  defines: Defines;
  uniforms: Uniforms;
  /** The index of refraction for each channel, at a quantile in 0..1 of the way through that channel's wavelengths. */
  channelIor(quantile: number): number[];
}

/** Those of a shader that includes whitted.glsl. */
export function tracedDefines({ things, lighting, ownSurface, caustics }: World): Defines {
  const indexOf = (thing: Thing): number => things.indexOf(thing);
  const alphaThing = theOne(
    'thing with alpha',
    things.filter(({ mesh }) => mesh.hasAlpha),
    indexOf,
  );
  const roughThing = theOne('rough mirror', things.filter(roughnessOf), indexOf);
  return {
    ...ownSurface?.defines,
    // One sample may walk the tree of boxes for dozens of rays. See src/render/bounded-loops.ts.
    LOOP_LIMIT: 200_000,
    THINGS: things.length,
    LIGHTS: lighting.lights.length,
    OWN_SURFACE: !!ownSurface,
    ALPHA_THING: alphaThing ? indexOf(alphaThing) : false,
    ROUGH_THING: roughThing ? indexOf(roughThing) : false,
    CAUSTICS: !!caustics,
    GLASS_FACETS: facetsOfGlass(things)?.length ?? false,
  };
}

/** Uploads a world for whitted.glsl, and gives what a shader that includes it needs. */
export function tracedWorld(world: World, packed: PackedSolids): TracedWorld {
  const { things, lighting } = world;
  const paints = [...new Set(things.map((thing) => thing.paint))];
  if (paints.length > MAX_PAINTS)
    throw new Error(`The ray tracer takes ${MAX_PAINTS} paint textures, not ${paints.length}.`);
  const glass = theOne(
    'clear medium',
    things.filter(({ optics }) => optics?.kind === 'glass'),
    mediumOf,
  )?.optics as Glass | undefined;
  const facets = facetsOfGlass(things);
  const bands = glass?.bands ?? BANDS.off;
  const channelIor = (quantile: number): number[] =>
    times(3, (channel) => {
      let passed = 0;
      const band = bands.find(({ weight }) => (passed += weight[channel]) > quantile) ?? bands[0];
      return Math.max(iorAt(glass?.medium ?? MEDIA.vacuum, band.microns), 1);
    });
  const defines = tracedDefines(world);
  const thingOptics = things.flatMap((thing) => opticsRow(thing, paints.indexOf(thing.paint)));
  return {
    defines,
    channelIor,
    uniforms: {
      ...lightingUniforms(world),
      ...packed.update(things.map(solidOf), thingOptics),
      ...world.caustics,
      roughness: Math.max(...things.map(roughnessOf)),
      channelIor: channelIor(0.5),
      sampleIndex: 0,
      ...Object.fromEntries(times(MAX_PAINTS, (i) => [`paint${i}`, paints[i] ?? paints[0]])),
      lightRadius: lighting.lights.map((light) => light.radius),
      glassAbsorption: glass?.absorption?.perMetre ?? [0, 0, 0],
      glassColour: glass?.absorption?.colour ?? [0, 0, 0],
      glassFacets: facets?.flat(),
      startsInGlass: Number(world.eyeInside !== undefined),
    },
  };
}
