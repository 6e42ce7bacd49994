import { t } from '../../src/language/t';
import type { Band } from '../../src/optics/dispersion';
import { joined } from '../../src/optics/scalar';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Glass, Thing } from '../../src/render/world';
import { lookupUniforms, type EnvironmentMap } from '../environment/maps';
import { bandUniforms, type Hull } from '../gem/gem';
import fragment from './photons.frag.glsl';
import { causticsOf, type Beam, type Caustics } from './splats';

/** The rasteriser's caustics: rays go through a convex hull, and land on what a map with distances shows. */
export function gemCaustics(
  frame: Frame,
  beam: Beam,
  gem: Thing,
  hull: Hull,
  room: EnvironmentMap,
  bands: Band[],
): Caustics {
  const { medium, transmittance } = gem.optics as Glass;
  const own = {
    ...bandUniforms(medium, bands),
    ...('facets' in hull ? { facets: joined(hull.facets) } : hull),
    placement: gem.placement,
    transmittance,
  };
  const defines = { BANDS: bands.length, FACETS: 'facets' in hull && hull.facets.length };
  return causticsOf(frame, beam, { across: 80, exits: 3, bands }, [own, room.inputs], (photons, ofBeam) =>
    fillPass(
      { id: 'send-rays-from-the-lamp', name: t('Send rays from the lamp') },
      t('Follows each ray through the gem, and stores the point where it lands.'),
      photons,
      fillDraw(fragment, { ...lookupUniforms(room), ...own, ...ofBeam }, defines),
    ),
  );
}
