import { t } from '../../src/language/t';
import type { Band } from '../../src/optics/dispersion';
import { basis } from '../../src/optics/mat4';
import { times } from '../../src/optics/scalar';
import { mix, normalize, scale, subtract, tangents, type Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { memoised } from '../../src/render/memo';
import type { Notes } from '../../src/render/notes/notes';
import { BLACK, type Pass, type Uniforms } from '../../src/render/pass';
import type { Target } from '../../src/render/target';
import { bareMesh, type Mesh } from '../../src/shapes/mesh';
import { PLAIN, type Material } from '../surface/surface';
import { causticLookup } from './lookup';
import receiverFragment from './receiver.frag.glsl';
import fragment from './spot.frag.glsl';
import vertex from './spot.vert.glsl';

/** A spot lamp's narrow beam. */
export interface Beam {
  lamp: Vec3;
  /** A point in the gem, and the beam's radius there. */
  aim: Vec3;
  radius: number;
  /** What a white surface that faces the beam there gives off. */
  colour: Vec3;
}

/** The rays that stand for a beam: a square grid, for each way out of the gem and each wavelength. */
export interface Rays {
  across: number;
  exits: number;
  bands: Band[];
}

export interface Caustics {
  /** For `World.caustics`. */
  uniforms: Uniforms;
  passes: Pass[];
}

const TILE_SIZE = 512;

/** A triangle for each ray of a grid. */
const splatMesh = memoised((across: number): Mesh => {
  const corners = new Uint32Array(3 * across * across).map((_, i) => i);
  const position = new Float32Array(3 * corners.length);
  for (const i of corners) position.set([Math.floor(i / 3) % across, Math.floor(i / 3 / across), i % 3], 3 * i);
  return bareMesh(position, corners);
});

/** Has `send` find where each ray lands, with the uniforms of beam.glsl, and adds the rays up in a map. */
export function causticsOf(
  frame: Frame,
  { lamp, aim, radius, colour }: Beam,
  { across, exits, bands }: Rays,
  sceneInputs: unknown,
  send: (photons: Target, uniforms: Uniforms) => Pass,
): Caustics {
  const inputs = [sceneInputs, across, bands];
  const map = frame.targetFor(
    inputs,
    { id: 'caustics', name: t('Caustics') },
    { width: 3 * TILE_SIZE, height: TILE_SIZE },
  );
  const passes = frame.unlessHeld(map, inputs, () => {
    const photons = frame.target(
      { id: 'landed-rays', name: t('Landed rays') },
      {
        width: across * exits,
        height: across * bands.length,
        format: 'floats',
      },
    );
    const along = normalize(subtract(aim, lamp));
    const [u, v] = tangents(along);
    const raySpacing = (2 * radius) / across;
    const splats: Pass = {
      id: 'splat-the-rays',
      name: t('Splat the rays'),
      about: t('Adds a small spot for each ray, where it landed: on the cushion, below the gem, or above it.'),
      target: map,
      clear: BLACK,
      uniforms: { photons, causticCentre: aim, raySpacing, texelAngle: 3 / TILE_SIZE },
      draws: bands.flatMap(({ weight }, band) =>
        times(exits, (exit) => ({
          mesh: splatMesh(across),
          shader: { vertex, fragment },
          uniforms: {
            firstTexel: [exit * across, band * across],
            rayColour: weight.map((fraction, channel) => fraction * colour[channel] * raySpacing ** 2),
          },
        })),
      ),
      blend: 'add',
      depth: 'off',
      twoSided: true,
    };
    const beamToWorld = basis(scale(u, radius), scale(v, radius), along, aim);
    return [send(photons, { lamp, beamToWorld, raysAcross: across }), splats];
  });
  return { uniforms: { causticMap: map, causticCentre: aim }, passes };
}

/** The beam, as dust in the air would show it. */
export const beamNotes = ({ lamp, aim, radius }: Beam): Notes => ({
  lines: [{ from: lamp, to: aim, colour: [0.16, 0.15, 0.11], width: 0.05, endWidth: 2 * radius, glows: true }],
  labels: [{ text: t('Lamplight'), at: mix(aim, lamp, 0.24), colour: [1.5, 1.4, 1], height: 0.3 }],
});

export const receiver = (uniforms: Uniforms): Material => ({
  shader: { ...PLAIN.shader, fragment: receiverFragment, defines: { CAUSTICS: true } },
  uniforms,
  trick: causticLookup(uniforms.causticMap as Target, uniforms.causticCentre as Vec3),
});
