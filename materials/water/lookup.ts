import { t } from '../../src/language/t';
import { reflect, refractApproximate, refractSnell } from '../../src/optics/refraction';
import { along, dot, normalize, type Vec3 } from '../../src/optics/vec3';
import type { Target } from '../../src/render/target';
import type { Lookup, Trick } from '../../src/render/trick';
import { screenUvOf, type View } from '../../src/render/view';
import { mapLookup } from '../environment/lookup';
import type { EnvironmentMap } from '../environment/maps';
import { fresnelMix, type FresnelSettings } from '../fresnel/fresnel';
import type { ScreenLookup } from '../screen-space/lookup';

export interface WaterLookups extends FresnelSettings {
  reflection: 'planar' | 'screen' | 'cubemap' | 'none';
  refraction: 'snell' | 'approximate' | 'screen' | 'none';
}

export interface Picture {
  target: Target;
  view: View;
}

/** Reads a picture at the point `metres` along a ray. */
export function pictureLookup({ target, view }: Picture, from: Vec3, direction: Vec3, metres: number): Lookup {
  const [x, y] = screenUvOf(view, along(from, direction, metres)) ?? [0, 0];
  return { name: target.name, from, direction, map: { target, uv: [x, 1 - y] } };
}

/** The twin of `bend` in water.frag.glsl. It gives nothing where the reflection is total. */
export const bend = ({ refraction }: WaterLookups, I: Vec3, N: Vec3, eta: number): Vec3 | null =>
  ({
    snell: refractSnell(I, N, eta),
    approximate:
      eta > 1
        ? normalize(along(I, N, Math.min(Math.sqrt(eta * eta - 1), -dot(I, N))))
        : refractApproximate(I, N, 1 / eta),
    screen: normalize(along(I, [N[0], 0, N[2]], -Math.abs(1 - eta))),
    none: I,
  })[refraction];

/** For the ray probe: the twin of what water.frag.glsl looks up. */
export const waterLookup =
  (
    settings: WaterLookups,
    map: EnvironmentMap,
    reflection?: Picture,
    refraction?: Picture,
    onScreen?: ScreenLookup,
  ): Trick =>
  (ray) => {
    const { direction: I, hit: { point, normal: N, etaFrom, etaTo } } = ray; // prettier-ignore
    const eta = etaFrom / etaTo;
    const R = reflect(I, N);
    const T = bend(settings, I, N, eta);
    const mix =
      settings.reflection === 'none'
        ? { term: t('No reflection'), reflected: 0, refracted: 1 }
        : fresnelMix(settings, ray);
    if (!T) return [];
    if (eta > 1) return [{ ...mapLookup(map, point, T), mix }];
    return [
      {
        ...(refraction ? pictureLookup(refraction, point, T, 2) : { name: t('Refraction'), from: point, direction: T }),
        mix,
      },
      ...(reflection ? [pictureLookup(reflection, point, R, 0.7)] : []),
      ...(onScreen ? [onScreen(point, R)] : []),
      ...(settings.reflection === 'cubemap' ? [mapLookup(map, point, R)] : []),
    ];
  };
