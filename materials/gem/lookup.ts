import { childOf, type Ray } from '../../src/optics/ray';
import { reflect, refractApproximate } from '../../src/optics/refraction';
import type { Vec3 } from '../../src/optics/vec3';
import type { Trick } from '../../src/render/trick';
import { mapLookup } from '../environment/lookup';
import type { EnvironmentMap } from '../environment/maps';
import { fresnelMix, type FresnelSettings } from '../fresnel/fresnel';

export type GemRefraction = 'single' | 'double' | 'bounces' | 'approximate' | 'none';

/** The brightest ray to leave within the given number of bounces, or else the one still inside. */
function brightestExit(inside: Ray | undefined, bounces: number): Ray | undefined {
  const exits: Ray[] = [];
  for (let i = 0; i < bounces && inside; i++, inside = childOf(inside, 'reflected'))
    exits.push(...inside.children.filter(({ kind }) => kind === 'refracted'));
  return [...exits, ...(inside ? [inside] : [])].sort((a, b) => b.weight - a.weight)[0];
}

/** For the ray probe: the direction in which gem.frag.glsl looks for the refracted light. */
export const gemLookup =
  (
    map: EnvironmentMap,
    settings: FresnelSettings & { refraction: GemRefraction; bounces: number },
    transmittance: number,
  ): Trick =>
  (ray) => {
    const { refraction, bounces } = settings;
    const { direction: I, hit } = ray;
    const inside = childOf(ray, 'refracted');
    const fromEntry = (direction: Vec3): Pick<Ray, 'origin' | 'direction'> => ({ origin: hit.point, direction });
    const { origin, direction } =
      {
        none: fromEntry(I),
        approximate: fromEntry(refractApproximate(I, hit.normal, hit.etaTo)),
        single: inside,
        double: childOf(inside, 'refracted') ?? childOf(inside, 'reflected'),
        bounces: brightestExit(inside, bounces),
      }[refraction] ?? fromEntry(reflect(I, hit.normal));
    return [{ ...mapLookup(map, origin, direction), mix: fresnelMix(settings, ray, transmittance) }];
  };
