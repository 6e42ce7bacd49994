import type { FrameScheduler } from '../frame/scheduler';
import { t } from '../language/t';
import { notify } from './notices';

/** Runs something that loads the page again. The user's files would not outlast that, so with any it asks first. */
export function reopening({ requests }: FrameScheduler, run: () => void): void {
  if (!Object.values(requests.imports).some(Boolean)) return run();
  const lines = [t('Your own files must then be opened again.')];
  notify('reopening', t('This loads the page again.'), lines, { label: t('Go on'), run });
}
