// What each side of a comparison is called: by what it really has that the other has not.
import type { FrameRequest } from '../frame/frame-request';
import { editedIn, type RenderedSide, type Shown } from '../frame/rendered-frame';
import { t } from '../language/t';
import { COMMON_OPTIONS } from '../level/level';
import { comparedOption } from '../level/subject';
import { comparedSettings, isTraced, type Side } from '../state/comparison';
import { captionOf, valueInEffect, type Options, type Settings } from '../state/options';

/** "Shadow: Map, Filter: PCF". A value that a user's file has replaced goes by the name of that file. */
export function settingsText(
  { loaded, imports, state }: FrameRequest,
  settings: Settings,
  ids = Object.keys(settings),
): string {
  const { options } = loaded.level;
  const files = loaded.stage.fileNames?.({ ...state.options, ...settings }, imports) ?? {};
  return ids.map((id) => `${options[id].label}: ${files[id] ?? captionOf(options[id], settings[id])[0]}`).join(', ');
}

export function editedText(paths: string[]): string {
  if (paths.length > 2) return t('Edited: {count} shaders', { count: paths.length });
  return paths.length ? t('Edited: {files}', { files: paths.map((path) => path.split('/').pop()).join(', ') }) : '';
}

/** What a side has in the place of the shipped shaders and passes. */
export const changesText = (side: RenderedSide, request: FrameRequest): string =>
  request.answer?.name ?? editedText(editedIn(side, request));

/** The options that act on one side, and give it something else than they give the other. */
export function ownSettings(options: Options, own: Settings, other: Settings): Settings {
  const differing = Object.keys(options).flatMap((id) => {
    const value = COMMON_OPTIONS.includes(id) ? undefined : valueInEffect(options, id, own);
    // The ray tracer may make one scene of two settings, or two of one. Beside the rasteriser, that is its own affair.
    const isSame =
      isTraced(own) && isTraced(other)
        ? value === (valueInEffect(options, id, other) ?? other[id])
        : own[id] === other[id];
    return value === undefined || isSame ? [] : [[id, value]];
  });
  return Object.fromEntries(differing);
}

export function sideNames({ request, frame }: Shown): Record<Side, string> {
  const { level } = request.loaded;
  const settings = comparedSettings(request.state);
  const compared = comparedOption(level, request.state);
  const editsOf = (side: Side): string =>
    settings[side].shaders === 'original' ? '' : changesText(frame.sides[side] ?? frame, request);
  const shipped = request.answer ? t('The solution') : t('Original shaders');
  const ownOf = (side: Side, other: Side): Settings => ownSettings(level.options, settings[side], settings[other]);
  const comparesEdit = settings.left.shaders !== settings.right.shaders && editsOf('left') !== editsOf('right');

  const nameOf = (side: Side, other: Side): string => {
    const own = ownOf(side, other);
    const traced = isTraced(settings[side]);
    // With nothing else to tell it by, as against the truth, a rasterised side goes by the name of its technique.
    const ids = Object.keys(own).length || traced || COMMON_OPTIONS.includes(compared) ? Object.keys(own) : [compared];
    const original = comparesEdit && traced === isTraced(settings[other]) ? shipped : '';
    const parts = [
      traced ? t('Ray traced') : '',
      settingsText(request, { ...settings[side], ...own }, ids),
      editsOf(side) || original,
    ];
    return parts.filter(Boolean).join(', ') || shipped;
  };
  const names = { left: nameOf('left', 'right'), right: nameOf('right', 'left') };
  if (names.left !== names.right) return names;
  const ignored = Object.keys(level.options).filter(
    (id) => isTraced(settings.left) && !COMMON_OPTIONS.includes(id) && settings.left[id] !== settings.right[id],
  );
  if (ignored.some((id) => level.options[id].isOnBoard)) return { ...names, right: t('The same, but for the board') };
  return {
    ...names,
    right: ignored.length
      ? t('The same: it ignores “{option}”', { option: level.options[ignored[0]].label })
      : t('The same'),
  };
}
