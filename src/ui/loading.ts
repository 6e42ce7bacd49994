import type { LevelSource } from '../frame/level-loader';
import { t } from '../language/t';
import { dismiss, hideProgress, messageOf, notify, RELOAD, showProgress } from './notices';

/** What the page says while a level loads, or its shaders compile. */
export const LOADING_NOTICES: Omit<LevelSource, 'load'> = {
  onProgress({ title }, progress) {
    dismiss('load');
    showProgress(t('Loading {title}…', { title }), 0.1 + 0.8 * progress);
  },
  onFailure({ title }, error) {
    hideProgress();
    notify('load', t('The level "{title}" did not load.', { title }), [messageOf(error)], RELOAD);
  },
  onCompiling: () => showProgress(t('Compiling shaders…'), 0.95),
  onShown: hideProgress,
};
