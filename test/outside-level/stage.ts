import light from '../../assets/generated/airfield-light.webp';
import paint from '../../assets/generated/airfield-paint.webp';
import sun from '../../assets/generated/airfield-sun.webp';
import model from '../../assets/generated/airfield.glb';
import { chrome } from '../../materials/chrome/chrome';
import { cubeMap } from '../../materials/environment/maps';
import { named, only, ownOrPlain, worldPasses, type Material, type RenderView } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import type { Loader } from '../../src/level/loader';
import type { Stage } from '../../src/level/stage';
import { translation } from '../../src/optics/mat4';
import { fillDraw, fillPass } from '../../src/render/fill';
import { arrow } from '../../src/render/notes/notes';
import { levelRectangle, past } from '../../src/render/sightlines';
import { screenUvOf, WHOLE } from '../../src/render/view';
import { overlap } from '../../src/render/scissor';
import { withSightlines } from '../../src/render/world';
import { meshOf } from '../../src/shapes/mesh';
import { sphere } from '../../src/shapes/solids';
import type { Trick } from '../../src/render/trick';
import { CHROME_BALL, DAYLIGHT, STRIPED_BALL } from './layout';
import type { YardSettings } from './options';
import stripes from './stripes.glsl';
import veil from './veil.frag.glsl';

export async function loadStage(loader: Loader): Promise<Stage<YardSettings>> {
  const airfield = await loader.scenery({ model, paint, light, sun });
  const make = new Unpainted(loader);
  const mirror = make.plain('chrome ball', meshOf([sphere(1.5, 24), { tint: [1, 0, 0] }]), translation(CHROME_BALL));
  const striped = make.own('striped ball', sphere(1.5, 24), 0, translation(STRIPED_BALL));
  // The veil stands for a long computation: it is woven over four frames.
  let woven = 0;

  return {
    terrain: { colliders: airfield.colliders, bounds: { min: [-10, 0, -10], max: [10, 10, 10] } },

    world: ({ settings }) =>
      withSightlines(
        {
          things: [{ ...mirror, optics: { kind: 'mirror', reflectivity: 1 } }, striped, named(airfield, 'ground')],
          lighting: DAYLIGHT,
          lightmap: airfield.lightmap,
          ownSurface: { glsl: stripes, uniforms: { stripes: settings.stripes } },
          notes: { lines: arrow({ from: [0, 4.5, 0], to: [0, 3.5, 0], colour: [2, 2, 0], width: 0.1 }), labels: [] },
        },
        past(levelRectangle([-20, 20], [-20, 20], 0)),
      ),

    passes(world, { settings }, frame) {
      const ball = named(world, 'chrome ball');
      const others = only(world, (thing) => thing !== ball);
      const spec = { name: 'Yard map', size: 32, centre: CHROME_BALL, inputs: settings.stripes };
      const map = cubeMap(frame, spec, (renderView) =>
        worldPasses('Yard', 'Draws it.', renderView, others, ownOrPlain(world)),
      );
      const trick: Trick = ({ direction, hit }) => [
        {
          name: 'Yard lookup',
          from: hit.point,
          direction,
          map: { target: map.target, uv: screenUvOf(frame.view, hit.point) ?? [0, 0] },
        },
      ];
      const painter = (thing: typeof ball): Material =>
        thing === ball && settings.finish === 'chrome' ? { ...chrome(ball, map), trick } : ownOrPlain(world)(thing);
      const renderView: RenderView = { target: frame.output, view: frame.view };
      const picture = [...map.passes, ...worldPasses('Draw the yard', 'Draws everything.', renderView, world, painter)];
      if (!settings.veil) return picture;
      woven = Math.min(woven + 0.25, 1);
      if (woven < 1) frame.progress = { label: 'Weaving', fraction: woven };
      const [scissor] = overlap(WHOLE, frame.view.window);
      const veiled = fillPass(
        'Draw the veil',
        'Covers the left half.',
        frame.output,
        fillDraw(veil, { opacity: woven }),
      );
      return [...picture, { ...veiled, blend: 'over', scissor }];
    },

    extras: ({ stripes: count }) => [{ under: 'finish', kind: 'note', text: `${count} stripes` }],
  };
}
