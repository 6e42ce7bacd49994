import { t } from '../../language/t';
import { dismiss, notify, notifyFailure } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { readTourFile } from '../tour/read-file';
import { formatTour } from '../tour/tour';
import { draftOf } from '../tour/draft';

/** Makes a tour file the tour in progress. The one that it replaces can be had back. */
export async function openTourFile(host: ToolHost, file: File): Promise<void> {
  const { levels } = host.store;
  dismiss('tour');
  try {
    const { tour, warnings } = await readTourFile(levels, file);
    const draft = draftOf(levels);
    const before = draft.tour;
    const keep = (): void => void draft.change({ steps: [...draft.tour.steps, ...before.steps] }, 'restoring');
    if (!draft.change(tour, 'opening')) return;
    if (before.steps.length && formatTour(before) !== formatTour(tour)) {
      notify(
        'tour',
        t('"{file}" has replaced the tour in progress.', { file: file.name }),
        [t('That is kept, under Earlier versions.'), ...warnings],
        {
          label: t('{count, plural, one {Add its # step back} other {Add its # steps back}}', {
            count: before.steps.length,
          }),
          run: keep,
        },
      );
    } else if (warnings.length) notify('tour', t('"{file}" is open, with warnings.', { file: file.name }), warnings);
    await host.tools.open('recorder');
  } catch (error) {
    notifyFailure('tour', t('The tour was not opened.'), error);
  }
}
