import { UP_AXES, type ImportedModel, type UpAxis } from '../../import/user-model';
import { t, tIn } from '../../language/t';
import type { Imports } from '../../level/imports';
import type { Level } from '../../level/level';
import type { Settings } from '../../state/options';
import { button, element, filePicker, sheetOf } from '../../ui/dom';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { openFiles } from './dropped';
import { filesOfModel, loadFiles, useImports } from './load-files';

export function open(host: ToolHost): Tool {
  const { frames } = host;
  const inUse = element('div');
  const opened = (files: File[]): void => void openFiles(host, files);
  const sheet = sheetOf('files', t('Your own files'), () => host.tools.close('files'), [
    element(
      'div',
      { className: 'buttons' },
      ...filePicker(t('Open files'), { multiple: true }, opened),
      ...filePicker(t('Open a folder'), { webkitdirectory: true }, opened),
    ),
    inUse,
    element(
      'p',
      { className: 'quiet' },
      t(
        'Or drop them on the page. A model (glb, gltf, fbx, obj, stl or ply, with its side files, or a zip) replaces the level’s subject. A panorama (hdr, exr, jpg and others) becomes the environment. A motion capture (bvh) moves the ninja. Nothing leaves this computer.',
      ),
    ),
  ]);

  function modelControls(model: ImportedModel): HTMLElement[] {
    const onchange = (): void => void useImports(host, { model: model.withUp(axes.value as UpAxis) });
    const axes = element(
      'select',
      { onchange },
      ...Object.keys(UP_AXES).map((axis) =>
        element('option', { value: axis, selected: axis === model.up }, axis.toUpperCase()),
      ),
    );
    const { names = [], chosen } = model.clips ?? {};
    // A failure has already been shown.
    const play = (): void =>
      void loadFiles(host, filesOfModel.get(model.paint) ?? [], { up: model.up, clip: clips.selectedIndex }).catch(
        () => {},
      );
    const clips = element(
      'select',
      { onchange: play },
      ...names.map((name, i) => element('option', { selected: i === chosen }, name)),
    );
    const triangles = t('{count, number} triangles', { count: model.triangles });
    return [
      element('p', {}, element('b', {}, model.name), `: ${triangles}`),
      element(
        'div',
        { className: 'buttons' },
        element('label', {}, `${t('Up axis')} `, axes),
        ...(names.length > 1 ? [element('label', {}, `${tIn('animation', 'Clip')} `, clips)] : []),
        button(t('Remove the model'), () => void useImports(host, { model: undefined })),
      ),
    ];
  }

  let shown: unknown;
  return {
    sheet,
    update() {
      if (shown === frames.requests.imports) return;
      const { model, panorama, motion } = (shown = frames.requests.imports);
      const removal = (label: string, change: Imports, shownBy: (level: Level) => Settings | undefined): HTMLElement =>
        element(
          'p',
          {},
          button(label, () => (host.player.takeBack(shownBy), void useImports(host, change))),
        );
      const focused = [...inUse.querySelectorAll('select')].indexOf(document.activeElement as HTMLSelectElement);
      inUse.replaceChildren(
        ...(model ? modelControls(model as ImportedModel) : []),
        ...(panorama
          ? [removal(t('Remove the environment'), { panorama: undefined }, ({ hosts }) => hosts?.environment)]
          : []),
        ...(motion
          ? [removal(t('Remove the capture'), { motion: undefined }, ({ hosts }) => hosts?.motion?.options)]
          : []),
      );
      // The arrow keys must be able to go on through a list.
      inUse.querySelectorAll('select')[focused]?.focus();
    },
  };
}
