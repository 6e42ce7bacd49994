import ornamentPaint from '../../assets/generated/ornament-paint.webp';
import light from '../../assets/generated/rotunda-light.webp';
import paint from '../../assets/generated/rotunda-paint.webp';
import sun from '../../assets/generated/rotunda-sun.webp';
import model from '../../assets/generated/rotunda.glb';
import { cubeMap, sphereMap } from '../../materials/environment/maps';
import { fresnelPlot } from '../../materials/fresnel/fresnel';
import { gem } from '../../materials/gem/gem';
import { named, only, PLAIN, worldPasses } from '../../materials/surface/surface';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { BANDS, MEDIA, type Medium } from '../../src/optics/dispersion';
import { isActive } from '../../src/state/options';
import { benchNotes } from './bench';
import { MAP_CENTRE, MUSEUM, WALL_RADIUS } from './layout';
import { options, type DiamondSettings } from './options';
import { subjects } from './subjects';

const MAP_SIZE = 512;

function mediumOf({ medium, ior, dispersion, dispersionScale }: DiamondSettings): Medium {
  // A made-up medium disperses in proportion to how much it bends, as diamond does.
  const real =
    medium === 'custom'
      ? { ior, cauchyB: (MEDIA.diamond.cauchyB * (ior - 1)) / (MEDIA.diamond.ior - 1) }
      : MEDIA[medium];
  return { ...real, cauchyB: real.cauchyB * (dispersion === 'off' ? 1 : dispersionScale) };
}

const lookupOf = (settings: DiamondSettings): DiamondSettings['lookup'] =>
  isActive(options.lookup, settings) ? settings.lookup : 'fragment';

export async function loadStage(loader: Loader): Promise<Stage<DiamondSettings>> {
  const [rotunda, ornament] = await Promise.all([
    loader.scenery({ model, paint, light, sun }),
    loader.paint(ornamentPaint),
  ]);
  const gems = subjects();

  return {
    terrain: {
      colliders: rotunda.colliders,
      bounds: { min: [-WALL_RADIUS, 0, -WALL_RADIUS], max: [WALL_RADIUS, 6.2, WALL_RADIUS] },
    },

    world({ settings, time }) {
      const { meshes, placement } = gems[settings.subject];
      const optics = {
        kind: 'glass',
        medium: mediumOf(settings),
        bands: BANDS.spectral,
        transmittance: settings.transmittance,
      } as const;
      return {
        things: [
          {
            name: settings.subject,
            mesh: meshes[lookupOf(settings)],
            placement: placement(time),
            paint: ornament,
            optics,
            shadowless: true,
          },
          ...rotunda.things,
        ],
        lighting: MUSEUM,
        lightmap: rotunda.lightmap,
        notes: benchNotes(settings, time),
      };
    },

    passes(world, { settings }, frame) {
      const subject = named(world, settings.subject);
      const cube = cubeMap(frame, { name: 'Cube map', size: MAP_SIZE, centre: MAP_CENTRE, inputs: [] }, (canvas) =>
        worldPasses(
          'Draw the room',
          'Draws the room from the middle of the gem, through a 90° lens.',
          canvas,
          only(world, (thing) => thing !== subject),
        ),
      );
      const map = settings.mapping === 'sphere' ? sphereMap(frame, cube, frame.view.eye) : cube;
      const material = gem(subject, gems[settings.subject].hull, map, BANDS[settings.dispersion], {
        ...settings,
        lookup: lookupOf(settings),
      });
      const canvas = { target: frame.output, view: frame.view };
      return [
        ...map.passes,
        ...worldPasses(
          'Draw the world',
          'Draws the gem with its lookups, and the room around it.',
          canvas,
          world,
          (thing) => (thing === subject ? material : PLAIN),
        ),
      ];
    },

    extras: (settings) => [fresnelPlot(settings, mediumOf(settings).ior)],
  };
}
