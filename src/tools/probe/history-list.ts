import { pointAtDepth, type Inspection } from '../../frame/inspecting/inspection';
import { digits, swatchOf } from '../../level/numbers';
import type { Event } from '../../level/working';
import { heightAbove } from '../../optics/planes';
import { distance, type Vec3 } from '../../optics/vec3';
import { element } from '../../ui/dom';

const NEEDS = { always: 'anything', equal: 'exactly', notEqual: 'anything but', atLeast: 'at least' };

function swatch(light: Vec3): HTMLElement {
  const patch = element('i', { className: 'swatch' });
  patch.style.background = swatchOf(light);
  return element('span', {}, patch, `(${light.map((x) => digits(x)).join(', ')})`);
}

/** What became of the fragment, with the two values that decided it. */
function fateOf({ pixel, view: own }: Inspection, event: Event): (string | HTMLElement)[] {
  const { pass, outcome, depth, before, after } = event;
  const { view = own, stencil } = pass;
  const point = pointAtDepth(pixel, view, depth);
  const metres = (at: number): string =>
    at < 1 ? `${digits(distance(view.eye, pointAtDepth(pixel, view, at)))} m` : 'far';
  if (outcome === 'drawn')
    return pass.colour === false
      ? ['Drawn, with no colour.']
      : ['Drawn: ', swatch(before.colour), ' → ', swatch(after.colour)];
  if (outcome === 'stencil' && stencil)
    return [
      `Stencil test failed: it needs ${NEEDS[stencil.test]} ${stencil.value}, and the buffer holds ${before.stencil}.`,
    ];
  if (outcome === 'depth')
    return [`Depth test failed: its depth is ${metres(depth)}, and the buffer holds ${metres(before.depth)}.`];
  if (outcome === 'culled') {
    const [front, back] = view.reverseWinding ? ['clockwise', 'anticlockwise'] : ['anticlockwise', 'clockwise'];
    return [`Culled: its corners run ${back}, and a front face’s run ${front}.`];
  }
  const height = view.clip ? heightAbove(view.clip, point) : 0;
  return [
    height < 0
      ? `Clipped: it is ${digits(height)} m from the clip plane, and must be at least 0.`
      : 'Its shader discarded it.',
  ];
}

/** A row for each pass. `labels` has the things' names for reading. */
export function historyList(
  inspection: Inspection,
  labels: Record<string, string>,
  open: (event: Event) => void,
): HTMLElement {
  if (!inspection.history.length) return element('p', {}, 'A ray-traced pixel has no fragments, and so no history.');
  const rows = inspection.history.map((event) => {
    const { pass, draw, outcome, before, after } = event;
    const label = labels[pass.draws[draw].thing ?? ''];
    const counted = before.stencil === after.stencil ? '' : ` Stencil ${before.stencil} → ${after.stencil}.`;
    const row = element(
      'button',
      { type: 'button', className: outcome === 'drawn' ? '' : 'stopped', onclick: () => open(event) },
      element('b', {}, pass.name, label ? ` (${label})` : ''),
      element('span', {}, ...fateOf(inspection, event), counted),
    );
    return element('li', {}, row);
  });
  return element('ol', { className: 'history' }, ...rows);
}
