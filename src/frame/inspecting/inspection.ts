// What has been found out about a pixel, and what follows from that.
import type { Event, Line } from '../../level/working';
import { inverse, transformPoint } from '../../optics/mat4';
import type { Vec2, Vec3 } from '../../optics/vec3';
import type { Target } from '../../render/target';
import type { View } from '../../render/view';
import type { MapImage } from '../probing/map-image';
import { scissorOfPixel, type Pixel } from './cells';
import type { Watch } from './sites';
import type { Answer, Numbers } from './values';

/** One working, with its numbers put in. */
export interface Section {
  id: string;
  title: string;
  isFolded?: boolean;
  lines: Exclude<Line, false | undefined>[];
  values: Record<string, Numbers | Numbers[]>;
  /** The directions in the world's space that have a colour. */
  arrows: { symbol: string; direction: Vec3; ink: number }[];
  numbered: Vec3[];
  texel?: { target: Target; uv: Vec2 };
  /** A typed direction can take the place of the pixel's. */
  takesDirection: boolean;
}

export type Watched = Pick<Watch, 'label' | 'path' | 'line'> & Answer & { inVertex: boolean };

export interface Inspection {
  pixel: Pixel;
  view: View;
  history: Event[];
  /** One for each fragment that the pixel is made of, and last the step to the screen. */
  layers: { event?: Event; sections: Section[]; watched: Watched[]; typed?: Section & { map?: MapImage } }[];
}

/** The point of the world that a view has at the pixel, with a depth buffer's value. */
export function pointAtDepth(pixel: Pixel, { viewProjection }: View, depth: number): Vec3 {
  const [left, bottom, right, top] = scissorOfPixel(pixel);
  return transformPoint(inverse(viewProjection), [(left + right) / 2, (bottom + top) / 2, 2 * depth - 1]);
}

/** Each watched line once: as the topmost fragment met it, and in the vertex shader only if in no other. */
export function watchedIn({ layers }: Inspection): Watched[] {
  const all = layers.flatMap(({ watched }) => watched).sort((a, b) => Number(b.inVertex) - Number(a.inVertex));
  return [...new Map(all.map((each) => [`${each.path} ${each.line} ${each.label}`, each])).values()];
}

/** By symbol or watched text. Of two with one name, the upper fragment's counts, and within a fragment the first. */
export const valuesIn = (inspection: Inspection): Section['values'] =>
  Object.assign(
    {},
    ...inspection.layers.flatMap(({ sections }) => sections.map(({ values }) => values).reverse()),
    ...watchedIn(inspection).map(({ label, values, turns }) => ({ [label]: turns > 1 ? values : values[0] })),
  );
