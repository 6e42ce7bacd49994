import type { Scene } from '@babylonjs/core/scene';
import { t } from '../../src/language/t';
import { inBands } from '../../src/render/bands';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Owner } from '../../src/render/owner';
import type { Glass, Thing, World } from '../../src/render/world';
import { PackedSolids } from '../../src/trace/packed-solids';
import { bandUniforms } from '../gem/bands';
import { MAX_TILES_A_DRAW, TILE } from '../tracer/tiles';
import { tracedWorld } from '../tracer/traced-world';
import { causticsOf, type Beam, type Caustics } from './splats';
import fragment from './traced-photons.frag.glsl';

type Maker = (frame: Frame, beam: Beam, gem: Thing, world: World, inputs: unknown) => Caustics;

/** Makes the ray tracer's caustics: more rays, for every wavelength, which meet the world's own triangles. */
export function tracedCaustics(scene: Scene, owner: Owner): Maker {
  const packed = owner.own(new PackedSolids(scene));
  return (frame, beam, gem, world, inputs) => {
    const { medium, bands } = gem.optics as Glass;
    return causticsOf(frame, beam, { across: 104, exits: 4, bands }, inputs, (photons, ofBeam) => {
      const { defines, uniforms } = tracedWorld(world, packed);
      const own = { ...bandUniforms(medium, bands), ...ofBeam };
      const draw = fillDraw(fragment, { ...uniforms, ...own }, { ...defines, BANDS: bands.length });
      const about = t('Traces each ray through the scene, and stores the point where it lands.');
      const pass = fillPass(
        { id: 'trace-rays-from-the-lamp', name: t('Trace rays from the lamp') },
        about,
        photons,
        draw,
      );
      return { ...pass, draws: inBands(draw, photons, MAX_TILES_A_DRAW * TILE * TILE), isSlow: true };
    });
  };
}
