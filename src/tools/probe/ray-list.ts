import { angleFromNormal, colourOf, isTotal, percent, RAY_COLOURS } from '../../frame/probing/ray-notes';
import type { Shown } from '../../frame/rendered-frame';
import { decimal, t, tIn } from '../../language/t';
import { childOf, type Ray } from '../../optics/ray';
import type { Lookup } from '../../render/trick';
import { isTraced, settingsOf } from '../../state/comparison';
import { element } from '../../ui/dom';
import { cssColour } from '../../ui/theme';
import { figureOf } from './working-list';

function describe(ray: Ray, labels: Record<string, string>): string {
  const { kind, hit, weight, direction } = ray;
  if (kind === 'shadow')
    return hit
      ? t('Shadow ray, blocked by the {thing}', { thing: labels[hit.object] })
      : t('Shadow ray, reaches its light');
  const name = {
    primary: t('From the eye'),
    reflected: t('Reflected {percent}', { percent: percent(weight) }),
    refracted: t('Refracted {percent}', { percent: percent(weight) }),
  }[kind];
  if (!hit) return t('{ray}: to the sky', { ray: name });
  const refracted = childOf(ray, 'refracted');
  const values = { ray: name, thing: labels[hit.object], angle: decimal(angleFromNormal(direction, hit.normal), 1) };
  if (refracted) {
    const bent = decimal(angleFromNormal(refracted.direction, hit.normal), 1);
    return t('{ray}: {thing} at {angle}°, bent to {bent}°', { ...values, bent });
  }
  return isTotal(ray)
    ? t('{ray}: {thing} at {angle}°, totally reflected', values)
    : t('{ray}: {thing} at {angle}°', values);
}

/** The tree in words, a line for each ray. */
function rayList(ray: Ray, labels: Record<string, string>, depth = 0): HTMLElement[] {
  const line = element('li', {}, describe(ray, labels));
  Object.assign(line.style, { color: cssColour(colourOf(ray)), paddingLeft: `${0.7 * Math.min(depth, 6)}em` });
  return [
    line,
    ...ray.children.toSorted((a, b) => b.weight - a.weight).flatMap((child) => rayList(child, labels, depth + 1)),
  ];
}

/** How the drawn term divides the pixel at the first surface, beside how Fresnel's equations do. */
function mixTable(ray: Ray, mix: NonNullable<Lookup['mix']>): HTMLElement {
  const row = (cell: 'th' | 'td', texts: string[]): HTMLElement =>
    element('tr', {}, ...texts.map((text) => element(cell, {}, text)));
  const rows = (['reflected', 'refracted'] as const).map((kind) => {
    const name = { reflected: tIn('ray', 'Reflected'), refracted: tIn('ray', 'Refracted') }[kind];
    const line = row('td', [name, percent(mix[kind]), percent(childOf(ray, kind)?.weight ?? 0)]);
    line.style.color = cssColour(RAY_COLOURS[kind]);
    return line;
  });
  return element(
    'table',
    { className: 'mix' },
    row('th', ['', t('Drawn: {term}', { term: mix.term }), tIn('share of light', 'True')]),
    ...rows,
  );
}

/** What the technique looked up, and the true rays. These are found on the CPU. */
export function raysOf({ request, frame }: Shown): HTMLElement[] {
  if (!frame.probe) return [];
  const { side, ray, arrows, maps, mix, labels } = frame.probe;
  const lookedUp = isTraced(settingsOf(request.state, side))
    ? t('This pixel is ray-traced. The pink ray shows what the rasteriser would look up instead.')
    : t('The pink ray shows what the technique looked up instead.');
  const trickLine = element('p', {}, arrows.length ? lookedUp : t('No technique looks anything up at this pixel.'));
  trickLine.style.color = cssColour(arrows.length ? RAY_COLOURS.trick : RAY_COLOURS.primary);
  return [
    element('ul', { className: 'rays' }, ...rayList(ray, labels)),
    ...(mix ? [mixTable(ray, mix)] : []),
    trickLine,
    ...maps.map(figureOf),
  ];
}
