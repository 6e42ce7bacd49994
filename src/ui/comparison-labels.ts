// The words on a picture. They describe the frame that is on the screen, which can lag the state.
import type { Cost, Shown } from '../frame/rendered-frame';
import { decimal, t } from '../language/t';
import { comparedOption } from '../level/subject';
import type { Meter } from '../measure/meter';
import { isTraced, settingsOf, SIDES, type Side } from '../state/comparison';
import type { State } from '../state/state';
import { changesText, settingsText, sideNames } from './side-names';

export interface SideLabel {
  name: string;
  cost: string;
}

export interface Labels extends Record<Side, SideLabel> {
  /** The edits that are drawing on any side, or nothing. */
  edited: string;
  /** For the difference view. */
  figure: string;
  details: string[];
}

export const timeText = (milliseconds: number): string =>
  milliseconds < 1000
    ? `${decimal(milliseconds, milliseconds < 10 ? 1 : 0)} ms`
    : `${decimal(milliseconds / 1000, 1)} s`;

/** With `isSoFar`, the picture is not finished. */
export function costText({ milliseconds, drawCalls, triangles }: Cost, isSoFar = false): string {
  const time = timeText(milliseconds);
  return [
    isSoFar ? t('{time} so far', { time }) : time,
    t('{drawCalls, plural, one {# draw} other {# draws}}', { drawCalls }),
    t('{triangles, plural, one {# triangle} other {# triangles}}', { triangles }),
  ].join(' · ');
}

function sideCost({ frame }: Shown, meter: Meter, side: Side): string {
  const rendered = frame.sides[side];
  if (!rendered || frame.stepped) return '';
  if (rendered.cost) return costText(rendered.cost, rendered.progress < 1);
  const { value, failure } = meter.costs[side];
  return value ? costText(value) : (failure ?? t('Measuring the cost…'));
}

function differenceLabels({ request, frame }: Shown, meter: Meter): Pick<Labels, 'figure' | 'details'> {
  const { state, loaded } = request;
  const option = loaded.level.options[comparedOption(loaded.level, state)];
  const whole = decimal(frame.meanDifference ?? 0, 1);
  const { value, failure } = meter.difference;
  if (!value) {
    const next = state.playing
      ? t('Pause to measure where “{option}” acts…', { option: option.label })
      : t('Measuring where “{option}” acts…', { option: option.label });
    return { figure: t('ΔE {whole} over the whole picture', { whole }), details: [failure ?? next] };
  }
  const { mean, coverage, noiseFloor } = value;
  const details = [
    t('That is {percent}% of the picture. Over the whole, it is {whole}.', {
      percent: Math.ceil(100 * coverage),
      whole,
    }),
  ];
  if (noiseFloor !== undefined) {
    details.push(
      t('Noise floor {noise}: two ray-traced pictures differ by this much.', { noise: decimal(noiseFloor, 1) }),
    );
    const fairWith = (option.kind !== 'range' && option.fairWith) || {};
    const others = Object.keys(fairWith).filter((id) => fairWith[id] !== state.options[id]);
    if (others.length)
      details.push(
        t('It includes the error of {settings}. Rank leaves that out.', {
          settings: settingsText(request, state.options, others),
        }),
      );
  }
  return { figure: t('ΔE {mean} where “{option}” acts', { mean: decimal(mean, 1), option: option.label }), details };
}

const DRAWING: SideLabel = { name: t('Drawing…'), cost: '' };

/** `view` is the one that the GUI is laid out for. Until the frame has that too, its sides have no names. */
export function labelsOf(view: State['view'], shown: Shown | undefined, meter: Meter): Labels {
  const edited = shown ? changesText(shown.frame, shown.request) : '';
  if (shown?.request.state.view !== view)
    return { left: DRAWING, right: DRAWING, edited, figure: DRAWING.name, details: [] };
  const names = view === 'single' ? undefined : sideNames(shown);
  const [left, right] = SIDES.map((side) => ({ name: names?.[side] ?? '', cost: sideCost(shown, meter, side) }));
  return {
    left,
    right,
    edited,
    ...(view === 'difference' ? differenceLabels(shown, meter) : { figure: '', details: [] }),
  };
}

/** What is being worked out, unless the picture is finished. */
export function progressOf(state: State, shown: Shown | undefined): { text: string; fraction: number } | undefined {
  if (!shown) return undefined;
  if (SIDES.some((side) => isTraced(settingsOf(state, side)) && !isTraced(settingsOf(shown.request.state, side))))
    return { text: t('Starting the ray tracer…'), fraction: 0 };
  const { progress, shownProgress = progress, working } = shown.frame;
  if (shownProgress === 1) return undefined;
  const percent = Math.floor(100 * shownProgress);
  const text =
    state.playing && !working
      ? t('Ray tracing coarsely. Pause to refine.')
      : `${working ?? t('Ray tracing')}: ${percent}%`;
  return { text, fraction: percent / 100 };
}
