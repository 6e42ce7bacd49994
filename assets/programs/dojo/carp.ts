// Giant paper lanterns in the shape of carp. They fill so much of the chrome's view that a static map is plainly wrong.
import { LANTERN_TRACK } from '../../../levels/ninja/layout';
import { rgb } from '../../../src/optics/colour';
import { lerp, TAU, times } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { sheet, twoSided, type Shape } from '../../../src/shapes/patch';
import { rod } from '../../../src/shapes/solids';
import { drawOver } from '../kit/image';
import { flatColour } from '../kit/patterns';
import type { Scenery, Surface } from '../kit/scenery';
import { loose, surfaces } from './surfaces';

/** The circle that they swim on, which keeps their bellies over everyone's head. */
const ORBIT = { radius: 3.45, height: 3.3 };
const COLOURS = [0x0050ff, 0x0090d0, 0x2030ff];
/** From the root of the tail to the lips. */
const BODY_METRES = 5.7;
const HALF_DEPTH = 1.08;
const HALF_WIDTH = 0.55;
/** Where the scales end and the head begins, as a fraction of the body. */
const GILLS = 0.78;

const row = (j: number): string =>
  times(3, (i) => `<ellipse cx="${100 * i - 50 * (j % 2)}" cy="${150 - 50 * j}" rx="54" ry="60"/>`).join('');

/** The head is toward the top, and each row of scales lies over the one behind it. */
const scales = await drawOver(
  flatColour([1, 1, 1]),
  `<radialGradient id="scale" cy="0.35" r="0.65"><stop offset="0.45" stop-color="#909090"/><stop offset="0.95" stop-color="#fff"/></radialGradient>
   <g fill="url(#scale)" stroke="#404040" stroke-width="4">${times(5, row).join('')}</g>`,
);

/** A point that is `ahead` of the tail's root, `up` from the spine and `out` from the orbit, in metres. */
function bent(ahead: number, up: number, out: number): Vec3 {
  const angle = ahead / ORBIT.radius;
  const radius = ORBIT.radius + out;
  return [radius * Math.sin(angle), ORBIT.height + up, radius * Math.cos(angle)];
}

/** Of the body's greatest girth, from 0 at the tail to 1 at the lips. */
const girthAt = (v: number): number => 0.24 + 0.76 * Math.sin(Math.PI * v ** 1.3) ** 0.62;

/** A point of the skin, or `lift` metres off it. `around` is in turns, from the outer flank down to the belly. */
function skin(v: number, around: number, lift = 0): Vec3 {
  const girth = girthAt(Math.min(Math.max(v, 0), 0.9999));
  const up = -Math.sin(TAU * around);
  const out = Math.cos(TAU * around);
  return bent(BODY_METRES * v, (HALF_DEPTH * girth + lift) * up, (HALF_WIDTH * girth + lift) * out);
}

/** A round patch of one flank. */
const spot = (around: number, metres: number, lift: number): Shape =>
  twoSided(
    sheet(12, 2, (u, v) =>
      skin(0.9 + (v * metres * Math.cos(TAU * u)) / BODY_METRES, around + 0.26 * v * metres * Math.sin(TAU * u), lift),
    ),
  );

/** Fins have their ribs along u. */
const FINS: Shape[] = [
  sheet(2, 8, (u, v) => {
    const fork = 0.55 + 0.45 * Math.abs(2 * v - 1) ** 1.4;
    return bent(0.1 - 1.45 * u * fork, (2 * v - 1) * lerp(0.24, 1, u), 0.2 * u * u);
  }),
  sheet(1, 6, (u, v) => skin(lerp(0.3, 0.66, v) - 0.07 * u, 0.75, 0.5 * u * Math.sin(2.4 * v) ** 0.7 - 0.03)),
  ...[0.1, 0.4].map((around) =>
    sheet(1, 4, (u, v) => skin(0.72 - u * lerp(0.18, 0.06, v) - 0.04 * (1 - v), around, 0.55 * u * lerp(0.3, 1, v))),
  ),
];

function carp(scenery: Scenery, hex: number): void {
  const paper = (tile: Surface['tile'], tint: number, emission: number): Surface =>
    loose({ tile, tint: rgb(tint), emission });
  const plain = surfaces.mirrorGlass.tile;
  scenery.add(
    sheet(14, 12, (u, v) => skin(GILLS * v, u)),
    { ...paper(scales, hex, 5.5), metres: 0.6 },
  );
  scenery.add(
    sheet(14, 6, (u, v) => skin(lerp(GILLS, 1, v), u)),
    paper(plain, hex, 3.8),
  );
  scenery.add(
    twoSided(
      sheet(14, 2, (u, v) =>
        bent(
          BODY_METRES + 0.12 * Math.sin(Math.PI * v) - 0.05,
          -0.3 * v * Math.sin(TAU * u),
          0.19 * v * Math.cos(TAU * u),
        ),
      ),
    ),
    paper(plain, 0xffb450, 1.6),
  );
  for (const fin of FINS) scenery.add(twoSided(fin), paper(surfaces.lanternPaper.tile, hex, 6));
  for (const around of [-0.04, 0.54]) {
    scenery.add(spot(around, 0.25, 0.03), paper(plain, 0xfff4dc, 2));
    scenery.add(spot(around, 0.14, 0.05), loose(surfaces.lacquer));
  }
  for (const v of [0.25, 0.75]) {
    const onTrack = bent(
      BODY_METRES * v,
      LANTERN_TRACK.height + 0.1 - ORBIT.height,
      LANTERN_TRACK.radius - ORBIT.radius,
    );
    scenery.add(rod(onTrack, skin(v, 0.68, -0.05), 0.025, 4), loose(surfaces.paleWood));
  }
}

/** Nose to tail, around the lanterns' ring. The level turns them. */
export function carps(scenery: Scenery): void {
  COLOURS.forEach((hex, i) => scenery.at([0, 0, 0], (360 * i) / COLOURS.length, () => carp(scenery, hex)));
}
