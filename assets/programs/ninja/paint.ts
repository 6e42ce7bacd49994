import { clamp, lerp, modulo, smoothstep, TAU } from '../../../src/optics/scalar';
import { along, type Vec3 } from '../../../src/optics/vec3';
import { aboveHem, body, leftward, skirt, WAIST_HEIGHT } from './body';
import { eyeSlit } from './head';
import { aroundForearm, aroundShin, forearm, shin, sleeve, trouserLeg } from './limbs';
import { CHARCOAL, dimmed, EYE_WHITE, INDIGO, INK, IRIS, LEATHER, LINEN, SKIN, TRIM } from './palette';
import type { Finish } from '../kit/surface/shell';

/** What shows through the slit: narrowed eyes under brows drawn down to the nose. */
function face(p: Vec3): Finish {
  const [x, y] = leftward(p);
  const t = (x - 0.016) / 0.048; // 0 at the inner corner of the eye, 1 at the outer.
  const corners = 1.7135 + 0.014 * t;
  const bulge = 4 * t * (1 - t);
  const upperLid = corners + 0.0048 * bulge;
  const lowerLid = corners - 0.0088 * bulge;
  if (bulge > 0 && y < upperLid && y > lowerLid) {
    if (Math.hypot(x - 0.0405, y - 1.7215) < 0.0017) return EYE_WHITE;
    const fromPupil = Math.hypot(x - 0.038, y - 1.7205);
    return fromPupil > 0.0082 ? EYE_WHITE : fromPupil > 0.0068 || fromPupil < 0.004 ? INK : IRIS;
  }
  if (t > -0.05 && t < 1.1 && y < upperLid + 0.0028 && y > lowerLid - 0.0011) return INK;
  const brow = 1.7245 + 0.36 * (x - 0.01);
  if (x > 0.009 && x < 0.07 && Math.abs(y - brow) < lerp(0.0045, 0.0025, clamp(t))) return INK;
  return dimmed(SKIN, lerp(0.5, 1, smoothstep(0, -0.012, eyeSlit(p))));
}

/** A bandage wound up a limb in two crossing spirals. */
function wrap({ height, angle }: { height: number; angle: number }, pitch: number): Finish {
  const turn = modulo(height / pitch + 0.55 * Math.sin(angle), 1);
  const crossing = modulo(height / (2 * pitch) - angle / TAU, 1);
  const across = crossing < 0.42 ? crossing / 0.42 : turn;
  const inSeam = across < 0.11 || (crossing >= 0.42 && crossing < 0.46);
  return inSeam ? dimmed(LINEN, 0.16) : dimmed(LINEN, lerp(0.75, 1, across));
}

export function bodyFinish(p: Vec3): Finish {
  const left = leftward(p);
  const [x, y] = left;
  if (y > 1.65) {
    const slit = eyeSlit(p);
    return slit < -0.001 ? face(p) : slit < 0.0035 ? INK : INDIGO;
  }
  if (x > 0.4 && y > 0.9) {
    const onArm = aroundForearm(left);
    if (onArm.height > 0.268) return LEATHER;
    return forearm(left) < sleeve(left) ? wrap(onArm, 0.034) : INDIGO;
  }
  if (y < 0.135) return y < 0.012 ? TRIM : LEATHER;
  if (y < 0.5) return shin(left) < trouserLeg(left) ? wrap(aroundShin(left), 0.044) : CHARCOAL;
  if (y < 1 && skirt(p) > trouserLeg(left)) return CHARCOAL;
  return aboveHem(p) < 0.026 ? TRIM : INDIGO;
}

/** Darkens creases, where the field grows more slowly along the normal than it would in the open. */
export function creaseShade(p: Vec3, normal: Vec3): number {
  if (eyeSlit(p) < 0) return 1;
  const here = body(p);
  const openness = (body(along(p, normal, 0.015)) - here) / 0.03 + (body(along(p, normal, 0.04)) - here) / 0.08;
  const besideSash = Math.abs(p[0]) < 0.3 ? smoothstep(0.085, 0.04, Math.abs(p[1] - WAIST_HEIGHT)) : 0;
  return lerp(0.35, 1, smoothstep(0.1, 0.95, openness)) * (1 - 0.5 * besideSash);
}
