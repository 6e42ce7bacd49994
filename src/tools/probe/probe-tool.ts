import type { FrameRequest } from '../../frame/frame-request';
import { rasterPasses } from '../../frame/passes';
import type { Renderer } from '../../frame/renderer';
import type { Ray } from '../../optics/ray';
import { along, distance } from '../../optics/vec3';
import { rounded } from '../../player/gaze';
import { imageOf } from '../../render/copy';
import { previewAspect } from '../../render/preview/preview';
import { previewPass } from '../../render/preview/preview-pass';
import type { Lookup, Trick } from '../../render/trick';
import { areIdentical } from '../../state/equal';
import type { Camera, ProbedRay } from '../../state/state';
import { nearest } from '../../trace/ray-tree';
import { solidOf } from '../../trace/solids';
import { canvasOf, element, sheetOf } from '../../ui/dom';
import { notifyFailure } from '../../ui/notices';
import '../../ui/sheets.css';
import { cssColour } from '../../ui/theme';
import type { Tool, ToolHost } from '../tool';
import { probe, rayAt } from './probe';
import { rayList } from './ray-list';
import { RAY_COLOURS, rayNotes, type TrickArrow } from './ray-notes';

const PREVIEW_HEIGHT = 300;

interface Finding {
  ray: Ray;
  arrows: TrickArrow[];
  maps: { name: string; image: ImageData }[];
}

/** The true rays of a pixel, and what the technique that drew it looked up in their place. */
async function investigate(renderer: Renderer, request: FrameRequest, probed: ProbedRay): Promise<Finding> {
  const { ray, scene, things } = await probe(renderer, request, probed);
  // Drawing the rasteriser's passes brings its maps up to date, even when the screen shows the traced picture.
  const passes = rasterPasses(scene, renderer.pictureTarget('Probed picture', request.size));
  const ownView = passes.filter((pass) => pass.view?.eye === scene.frame.view.eye);
  const trick = ownView
    .flatMap((pass) => pass.draws)
    .findLast((draw) => draw.trick && draw.thing === ray.hit?.object)?.trick;
  const lookups: Lookup[] = trick?.(ray as Parameters<Trick>[0]) ?? [];
  const maps: Finding['maps'] = [];
  if (lookups.some(({ map }) => map)) await renderer.gpu.draw(passes);
  for (const { map } of lookups) {
    if (!map || maps.some(({ name }) => name === map.target.name)) continue;
    const picture = renderer.pictureTarget('Probed map', {
      width: Math.round(PREVIEW_HEIGHT * previewAspect(map.target)),
      height: PREVIEW_HEIGHT,
    });
    await renderer.gpu.draw([previewPass(map.target, picture, { mark: map.uv })]);
    maps.push({ name: map.target.name, image: await imageOf(picture) });
  }
  const others = things.filter(({ name }) => name !== ray.hit?.object).map(solidOf);
  const arrows = lookups.map(({ name, from, direction }) => {
    const far = along(from, direction, 1.5 * distance(ray.origin, ray.hit?.point ?? from));
    return { name, from, to: nearest(others, along(from, direction, 0.01), direction)?.point ?? far };
  });
  return { ray, arrows, maps };
}

export function open(host: ToolHost): Tool {
  const { frames, store } = host;
  const body = element('div');
  const sheet = sheetOf('probe', 'Ray probe', () => host.tools.close('probe'), [body]);
  let finding: Finding | undefined;
  /** The rays are sized for one camera. */
  let drawnFor: Camera | undefined;
  let inputs: unknown[] = [];
  let isWorking = false;
  // A tour shows the rays alone, until a click asks for more.
  sheet.hidden = store.state.tour !== '' && store.state.probe !== 'off';

  const show = (next: Finding | undefined): void => {
    finding = next;
    drawnFor = undefined;
    frames.notes = undefined;
    if (!next)
      return body.replaceChildren(
        element('p', {}, 'Click any pixel to trace its rays. Then walk to the side, to see them better.'),
      );
    const trickLine = element(
      'p',
      {},
      next.arrows.length
        ? 'The pink ray shows what the technique looked up instead.'
        : 'No technique looks anything up at this pixel.',
    );
    trickLine.style.color = cssColour(next.arrows.length ? RAY_COLOURS.trick : RAY_COLOURS.primary);
    const figures = next.maps.map(({ name, image }) =>
      element('figure', {}, canvasOf(image), element('figcaption', {}, name)),
    );
    body.replaceChildren(trickLine, ...figures, element('ul', { className: 'rays' }, ...rayList(next.ray)));
  };
  show(undefined);

  async function follow(probed: ProbedRay): Promise<void> {
    const asked = inputs;
    isWorking = true;
    try {
      const found = await frames.withRequest((request) => investigate(frames.renderer, request, probed));
      if (asked === inputs) show(found);
    } catch (error) {
      notifyFailure('probe', 'The probe failed.', error);
    }
    isWorking = false;
  }

  return {
    sheet,
    click(screenUv) {
      const request = frames.request();
      const ray = request && rayAt(request, screenUv);
      sheet.hidden = false;
      // The rays are of one moment, so the world has to stay in it.
      store.change({ playing: false, probe: ray && { ...ray, ...rounded(ray) } });
    },
    update() {
      const { probe: probed, options, versus, camera } = store.state;
      if (sheet.hidden && probed === 'off') return host.tools.close('probe');
      if (!isWorking && !areIdentical([probed, options, versus], inputs)) {
        inputs = [probed, options, versus];
        if (probed === 'off') show(undefined);
        else void follow(probed);
      }
      if (!finding || drawnFor === camera) return;
      drawnFor = camera;
      frames.notes = rayNotes(finding.ray, finding.arrows, camera.position);
    },
    close() {
      inputs = [];
      frames.notes = undefined;
      store.change({ probe: 'off' });
    },
  };
}
