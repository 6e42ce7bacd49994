import type { Ray } from '../../optics/ray';
import { along, distance } from '../../optics/vec3';
import type { Size } from '../../render/frame';
import type { Gpu } from '../../render/gpu';
import type { Notes } from '../../render/notes/notes';
import type { Target } from '../../render/target';
import type { Lookup, Trick } from '../../render/trick';
import { labelOf } from '../../render/world';
import { isTraced, type Side } from '../../state/comparison';
import { isEqual } from '../../state/equal';
import { DIAGRAMS, type ProbedRay, type State } from '../../state/state';
import { nearest } from '../../trace/ray-tree';
import { solidOf } from '../../trace/solids';
import { keyOf, requestOf, sideOf, type FrameRequest, type SideRequest } from '../frame-request';
import { rasterPasses, type SideScene } from '../passes';
import { mapImage, type MapImage } from './map-image';
import { mainPath, rayNotes, type TrickArrow } from './ray-notes';
import { trueRays } from './true-rays';

/** The true rays of a pixel, and what the rasteriser's technique looks up in their place. */
export interface Finding {
  side: Side;
  ray: Ray;
  /** What to call each thing, by its name. */
  labels: Record<string, string>;
  arrows: TrickArrow[];
  maps: MapImage[];
  /** Left out if the pixel is ray-traced, and so has the true one. */
  mix?: Lookup['mix'];
  /** The rays as a diagram, sized for the camera. One part of the working stands alone, with its own vectors. */
  notesFor(state: State): Notes | undefined;
}

/** What a prober needs of a renderer. */
interface Workbench {
  gpu: Gpu;
  sceneOf(request: SideRequest): Promise<SideScene>;
  pictureTarget(name: string, size: Size): Target;
  dispose(): void;
}

/** Works out what follows from a request's probed ray. It draws into targets of its own, as its view may be another. */
export class Prober {
  private found: { key: string; finding: Finding } | undefined;

  constructor(private readonly renderer: Workbench) {}

  async find(request: FrameRequest, probed: ProbedRay): Promise<Finding> {
    // Once the player has gone elsewhere, the world is the one that is seen from the ray's origin.
    const { position, target } = probed;
    const isFromHere = isEqual(position, request.state.camera.position);
    const state = isFromHere ? request.state : { ...request.state, camera: { position, target } };
    const side = (state.view !== 'single' && probed.side) || 'left';
    const scene = sideOf(requestOf({ ...request, state, reduction: undefined }), side);
    const key = keyOf(scene) + JSON.stringify([probed, side]);
    if (key !== this.found?.key) this.found = { key, finding: await this.investigate(scene, probed, side) };
    return this.found.finding;
  }

  dispose(): void {
    this.found = undefined;
    this.renderer.dispose();
  }

  private async investigate(request: SideRequest, probed: ProbedRay, side: Side): Promise<Finding> {
    const { renderer } = this;
    const scene = await renderer.sceneOf(request);
    // This brings the rasteriser's maps up to date, even when the screen shows the ray-traced picture.
    const passes = rasterPasses(scene, renderer.pictureTarget('Probed picture', request.size));
    await renderer.gpu.draw(passes);
    const { ray, things } = await trueRays(scene.world, probed);
    const trick = passes
      .flatMap(({ view, draws }) => (view?.eye === scene.frame.view.eye ? draws : []))
      .findLast((draw) => draw.trick && draw.thing === ray.hit?.object)?.trick;
    const lookups = trick?.(ray as Parameters<Trick>[0]) ?? [];

    const others = things.filter(({ name }) => name !== ray.hit?.object).map(solidOf);
    const arrows = lookups.map(({ name, from, direction }) => {
      const far = along(from, direction, 1.5 * distance(ray.origin, ray.hit?.point ?? from));
      return { name, from, to: nearest(others, along(from, direction, 0.01), direction)?.point ?? far };
    });
    const mix = isTraced(request.settings) ? undefined : lookups.find((lookup) => lookup.mix)?.mix;
    return {
      ...{ side, ray, arrows, mix },
      labels: Object.fromEntries(things.map((thing) => [thing.name, labelOf(thing)])),
      maps: await this.previews(lookups),
      notesFor({ camera: { position: eye }, working }) {
        if (DIAGRAMS.includes(working))
          return rayNotes(mainPath(ray), working === 'trick' ? arrows : [], eye, { onlyTotalAngles: true });
        return ['', 'all'].includes(working) ? rayNotes(ray, arrows, eye, { mixed: mix }) : undefined;
      },
    };
  }

  /** Each map that was read, with a ring around the texel. */
  private async previews(lookups: Lookup[]): Promise<Finding['maps']> {
    const shown = new Map<Target, MapImage>();
    for (const { map } of lookups)
      if (map && !shown.has(map.target)) shown.set(map.target, await mapImage(this.renderer, map));
    return [...shown.values()];
  }
}
