import { rgb } from '../../src/optics/colour';
import { rotationY, translation } from '../../src/optics/mat4';
import { TAU } from '../../src/optics/scalar';
import { multiply, scale, vec3At, type Vec3 } from '../../src/optics/vec3';
import type { Light, Thing } from '../../src/render/world';
import { LANTERN_TRACK } from './layout';

const COLOURS = [rgb(0x50c8ff), rgb(0xb070ff), rgb(0x60ffa0), rgb(0xffb450)];
const SECONDS_A_TURN = 24;
const CARP_SECONDS_A_TURN = 35;

export function lanternPosition(index: number, time: number): Vec3 {
  const angle = TAU * (time / SECONDS_A_TURN + index / COLOURS.length) + 0.62;
  // From the first viewpoint they pass above the ninja and the map board.
  const height = 2.62 + 0.06 * Math.sin(TAU * (time / 4 + 0.3 * index));
  return [LANTERN_TRACK.radius * Math.sin(angle), height, LANTERN_TRACK.radius * Math.cos(angle)];
}

/** The three great carp go round together. At the chrome's and the floor's moments, only a tail is behind the ninja. */
export const carpAt = (carp: Thing, time: number): Thing => ({
  ...carp,
  group: 'lantern',
  placement: rotationY((TAU * time) / CARP_SECONDS_A_TURN + 2.18),
  shadowless: true,
});

/** Makes the lanterns, one of each colour, from a white one. `positionOf` says where each is. */
export function lanternMaker(
  white: Thing,
): (positionOf: (index: number) => Vec3) => { things: Thing[]; lights: Light[] } {
  const meshes = COLOURS.map((colour) => {
    const tint = white.mesh.tint.slice();
    for (let i = 0; i < tint.length / 3; i++) tint.set(multiply(vec3At(tint, i), colour), 3 * i);
    return { ...white.mesh, tint };
  });
  return (positionOf) => ({
    things: meshes.map((mesh, i) => ({
      ...white,
      name: `lantern ${i + 1}`,
      group: 'lantern',
      mesh,
      placement: translation(positionOf(i)),
      shadowless: true,
    })),
    lights: COLOURS.map((colour, i) => ({ position: [...positionOf(i), 1], colour: scale(colour, 2.4), radius: 0.14 })),
  });
}
