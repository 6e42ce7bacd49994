// What shines and has no surface: the exhaust and the light's rays. Ribbons add up, so several make a soft edge.
import { rgb } from '../../src/optics/colour';
import { transformPoint, type Mat4 } from '../../src/optics/mat4';
import { TAU, times } from '../../src/optics/scalar';
import { along, cross, normalize, scale, subtract, tangents, type Vec3 } from '../../src/optics/vec3';
import { arrow, type Line } from '../../src/render/notes/notes';

const NOZZLES = [-0.6, 0.6];

/** An orange plume around a row of shock diamonds. It flickers. */
export function exhaust(jet: Mat4, time: number): Line[] {
  return NOZZLES.flatMap((x) => {
    const flicker = 1 + 0.07 * Math.sin(47 * time + 5 * x) + 0.05 * Math.sin(73 * time);
    const at = (metres: number): Vec3 => transformPoint(jet, [x, -0.06, -6.8 - metres * flicker]);
    const plume = times(7, (i) => ({
      from: at(0),
      to: at(1.2 + 0.45 * i),
      colour: rgb(i < 2 ? 0x6080ff : 0xff6018, 0.55),
      width: 0.4 + 0.055 * i,
      endWidth: 0,
    }));
    const diamonds = times(4, (i) => 0.4 + 0.55 * i).flatMap((metres, i) =>
      [-0.22, 0.26].map((reach) => ({
        from: at(metres),
        to: at(metres + reach),
        colour: rgb(0xffd8a0, 4 - 0.8 * i),
        width: 0.26 - 0.04 * i,
        endWidth: 0,
      })),
    );
    return [...plume, ...diamonds].map((line) => ({ ...line, glows: true }));
  });
}

/** A soft glare around the light's ball: three discs of wedges, turned to the eye, which fade toward their rims. */
export function glare(ball: Vec3, radius: number, eye: Vec3): Line[] {
  const WEDGES = 16;
  const [u, v] = tangents(normalize(subtract(eye, ball)));
  return [0.5, 1.2, 2.4].flatMap((metres) =>
    times(WEDGES, (i) => {
      const outward = along(scale(u, Math.cos((i * TAU) / WEDGES)), v, Math.sin((i * TAU) / WEDGES));
      const reach = radius + metres;
      const endWidth = 2 * reach * Math.tan(Math.PI / WEDGES);
      return {
        from: ball,
        to: along(ball, outward, reach),
        colour: rgb(0xffb050, 1.5 / metres ** 1.4),
        width: 0,
        endWidth,
        fades: true,
      };
    }),
  );
}

/** Three of a directional light's rays, which show that they are parallel. */
export function parallelRays(ball: Vec3, eye: Vec3): Line[] {
  const toLight = normalize(ball);
  const sideways = normalize(cross(toLight, subtract(eye, ball)));
  return [-1, 0, 1].flatMap((side) => {
    const start = along(ball, sideways, 0.9 * side);
    return arrow({
      from: along(start, toLight, -1.9),
      to: along(start, toLight, -4.3),
      colour: rgb(0xff8c18, 2),
      width: 0.11,
    });
  });
}
