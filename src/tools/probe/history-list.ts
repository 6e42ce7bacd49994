import { pointAtDepth, type Inspection } from '../../frame/inspecting/inspection';
import { decimal, t, tIn } from '../../language/t';
import { digits, swatchOf } from '../../level/numbers';
import type { Event } from '../../level/working';
import { heightAbove } from '../../optics/planes';
import { distance, type Vec3 } from '../../optics/vec3';
import type { Stencil } from '../../render/pass';
import { element } from '../../ui/dom';

function stencilFailure({ test, value }: Stencil, held: number): string {
  if (test === 'notEqual')
    return t('Stencil test failed: it needs anything but {value}, and the buffer holds {held}.', { value, held });
  return test === 'atLeast'
    ? t('Stencil test failed: it needs at least {value}, and the buffer holds {held}.', { value, held })
    : t('Stencil test failed: it needs exactly {value}, and the buffer holds {held}.', { value, held });
}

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
    at < 1 ? `${decimal(digits(distance(view.eye, pointAtDepth(pixel, view, at))))} m` : tIn('depth', 'far');
  if (outcome === 'drawn')
    return pass.colour === false
      ? [t('Drawn, with no colour.')]
      : [t('Drawn:'), ' ', swatch(before.colour), ' → ', swatch(after.colour)];
  if (outcome === 'stencil' && stencil) return [stencilFailure(stencil, before.stencil)];
  if (outcome === 'depth')
    return [
      t('Depth test failed: its depth is {depth}, and the buffer holds {held}.', {
        depth: metres(depth),
        held: metres(before.depth),
      }),
    ];
  if (outcome === 'culled')
    return [
      view.reverseWinding
        ? t('Culled: its corners run anticlockwise, and a front face’s run clockwise.')
        : t('Culled: its corners run clockwise, and a front face’s run anticlockwise.'),
    ];
  const height = view.clip ? heightAbove(view.clip, point) : 0;
  return [
    height < 0
      ? t('Clipped: it is {height} m from the clip plane, and must be at least 0.', { height: decimal(digits(height)) })
      : t('Its shader discarded it.'),
  ];
}

/** A row for each pass. `labels` has the things' names for reading. */
export function historyList(
  inspection: Inspection,
  labels: Record<string, string>,
  open: (event: Event) => void,
): HTMLElement {
  if (!inspection.history.length) return element('p', {}, t('A ray-traced pixel has no fragments, and so no history.'));
  const rows = inspection.history.map((event) => {
    const { pass, draw, outcome, before, after } = event;
    const label = labels[pass.draws[draw].thing ?? ''];
    const counted =
      before.stencil === after.stencil
        ? ''
        : ` ${t('Stencil {before} → {after}.', { before: before.stencil, after: after.stencil })}`;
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
