import { t } from '../language/t';
import type { ToolHost } from '../tools/tool';
import { attempt } from '../ui/notices';

/** Files that are dropped anywhere on the page go to the Files tool. */
export function listenForDrops(host: ToolHost): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    // What was dropped can be read only while the event lasts.
    const files = [...(event.dataTransfer?.files ?? [])];
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!files.length) return;
    event.preventDefault();
    attempt(t('The files were not opened.'), async () =>
      (await import('../tools/files/dropped')).openFiles(host, files, entries),
    );
  });
}
