import { hasRenderer, launchBrowser } from '../../../scripts/browser';
import { serveBuild } from '../../../scripts/site';

/**
 * The flag that stops Chromium from loading its address bar's pop-ups, which take a second for each page of a test. It
 * replaces Playwright's own list of features, so it repeats that.
 */
async function withoutPopups() {
  const browser = await launchBrowser();
  const { commandLine } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getInfo');
  await browser.close();
  return `${/--disable-features=[\w,]+/.exec(commandLine)[0]},WebUIOmniboxPopup,WebUIOmniboxAimPopup`;
}

export default async function serve({ provide }) {
  provide('flags', [await withoutPopups()]);
  provide('hasMesa', await hasRenderer('mesa'));
  const [app, lab] = [await serveBuild(), await serveBuild('test/browser/lab/index.html')];
  provide('appUrl', app.url);
  provide('appFolder', app.folder);
  provide('labUrl', lab.url);
  return () => Promise.all([app.close(), lab.close()]);
}
