import { describe, expect, inject, test } from 'vitest';
import { RENDERERS } from '../../../scripts/browser';
import { levels } from '../../levels';
import { useBrowser } from '../support/page';

describe.for(Object.keys(RENDERERS))('on %s', (renderer) => {
  const isInstalled = renderer !== 'mesa' || inject('hasMesa');
  const { open } = useBrowser(isInstalled ? renderer : undefined);

  test.runIf(isInstalled)('every picture of lustro.check() is right', { timeout: 480_000 }, async () => {
    // Neither a language nor a course may make a right picture count as wrong.
    const query = renderer === 'mesa' ? '?lang=hu&course=jet.shadow:none' : '';
    const page = await open(`${query}#/jet?time=0`, { viewport: { width: 64, height: 36 } });
    const { report, pictures } = await page.evaluate(() => lustro.check());
    expect(report).toContain(RENDERERS[renderer].name);
    expect(pictures).toHaveLength(levels.reduce((sum, { exhibits }) => sum + exhibits.length + 1, 0));
    expect(pictures.filter(({ problem }) => problem)).toEqual([]);
    await page.close();
  });
});
