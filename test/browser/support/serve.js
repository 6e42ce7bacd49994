import { hasRenderer } from '../../../scripts/browser';
import { serveBuild } from '../../../scripts/site';

export default async function serve({ provide }) {
  provide('hasMesa', await hasRenderer('mesa'));
  const [app, lab] = [await serveBuild(), await serveBuild('test/browser/lab/index.html')];
  provide('appUrl', app.url);
  provide('appFolder', app.folder);
  provide('labUrl', lab.url);
  return () => Promise.all([app.close(), lab.close()]);
}
