import { attempt } from './notices';

export const toggleFullScreen = (): void =>
  attempt('The browser did not allow full screen.', () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
  );
