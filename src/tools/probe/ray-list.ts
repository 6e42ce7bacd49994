import { angleFromNormal, colourOf, isTotal, percent, RAY_COLOURS } from '../../frame/probing/ray-notes';
import { childOf, type Ray } from '../../optics/ray';
import type { Lookup } from '../../render/trick';
import { element } from '../../ui/dom';
import { cssColour } from '../../ui/theme';

function describe(ray: Ray, labels: Record<string, string>): string {
  const { kind, hit, weight, direction } = ray;
  if (kind === 'shadow')
    return hit ? `Shadow ray, blocked by the ${labels[hit.object]}` : 'Shadow ray, reaches its light';
  const name = {
    primary: 'From the eye',
    reflected: `Reflected ${percent(weight)}`,
    refracted: `Refracted ${percent(weight)}`,
  }[kind];
  if (!hit) return `${name}: to the sky`;
  const refracted = childOf(ray, 'refracted');
  const bent = refracted ? `, bent to ${angleFromNormal(refracted.direction, hit.normal).toFixed(1)}°` : '';
  return `${name}: ${labels[hit.object]} at ${angleFromNormal(direction, hit.normal).toFixed(1)}°${bent}${isTotal(ray) ? ', totally reflected' : ''}`;
}

/** The tree in words, a line for each ray. */
export function rayList(ray: Ray, labels: Record<string, string>, depth = 0): HTMLElement[] {
  const line = element('li', {}, describe(ray, labels));
  Object.assign(line.style, { color: cssColour(colourOf(ray)), paddingLeft: `${0.7 * Math.min(depth, 6)}em` });
  return [
    line,
    ...ray.children.toSorted((a, b) => b.weight - a.weight).flatMap((child) => rayList(child, labels, depth + 1)),
  ];
}

/** How the drawn term divides the pixel at the first surface, beside how Fresnel's equations do. */
export function mixTable(ray: Ray, mix: NonNullable<Lookup['mix']>): HTMLElement {
  const row = (cell: 'th' | 'td', texts: string[]): HTMLElement =>
    element('tr', {}, ...texts.map((text) => element(cell, {}, text)));
  const rows = (['reflected', 'refracted'] as const).map((kind) => {
    const name = { reflected: 'Reflected', refracted: 'Refracted' }[kind];
    const line = row('td', [name, percent(mix[kind]), percent(childOf(ray, kind)?.weight ?? 0)]);
    line.style.color = cssColour(RAY_COLOURS[kind]);
    return line;
  });
  return element('table', { className: 'mix' }, row('th', ['', `Drawn: ${mix.term}`, 'True']), ...rows);
}
