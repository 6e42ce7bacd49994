import type { Page } from 'playwright-core';
import { ownOptions, type Exhibit, type Level } from '../../src/level/level';
import { differences } from '../../src/optics/lab';
import { valuesOf, type Settings } from '../../src/state/options';
import { GENERATED, table } from './option-pages';

const PICTURE = { width: 240, height: 150 };
const THUMBNAIL = { width: 32, height: 20 };
const TIMED = { width: 480, height: 300 };
const ROUNDS = 5;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function exhibitRows(page: Page, level: Level, exhibit: Exhibit, ids: string[]): Promise<string[][]> {
  const show = (options: Settings, time = exhibit.time): Promise<void> =>
    page.evaluate((change) => window.lustro.apply(change), {
      level: level.id,
      camera: exhibit.camera,
      time,
      playing: false,
      options,
    });
  const picture = async (options: Settings, size = PICTURE): Promise<number[]> => {
    await show(options);
    return page.evaluate(async (own) => [...(await window.lustro.capture(own)).data], size);
  };
  /** The second of two frames at new moments, so that only what must be drawn in every frame counts. */
  const frame = async (
    options: Settings,
    round: number,
  ): Promise<{ milliseconds: number; drawCalls: number; triangles: number }> => {
    await show(options, exhibit.time + round / 50);
    return page.evaluate(async () => {
      const gl = document.querySelector('canvas')?.getContext('webgl2') as WebGL2RenderingContext;
      const wait = (): void => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      wait();
      const started = performance.now();
      await window.lustro.apply({ time: window.lustro.state().time + 0.01 });
      wait();
      return { milliseconds: performance.now() - started, ...window.lustro.stats() };
    });
  };

  // Some values change the scene too, such as a board that shows their map. A thumbnail tells, and is quick to trace.
  const truths = new Map<string, number[]>();
  const truthOf = async (options: Settings): Promise<number[]> => {
    const traced = { ...options, renderer: 'traced' };
    const thumbnail = `${await picture(traced, THUMBNAIL)}`;
    const truth = truths.get(thumbnail) ?? (await picture(traced));
    truths.set(thumbnail, truth);
    return truth;
  };
  const rows: string[][] = [];
  for (const id of ids) {
    const values = valuesOf(level.options[id]);
    const frames = values.map((): Awaited<ReturnType<typeof frame>>[] => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [i, value] of values.entries()) frames[i].push(await frame({ [id]: value }, round));
    const times = frames.map((each) => median(each.map(({ milliseconds }) => milliseconds)));
    for (const [i, value] of values.entries()) {
      const errors = differences(await picture({ [id]: value }), await truthOf({ [id]: value })).sort();
      const figures = [
        errors.reduce((a, b) => a + b) / errors.length,
        errors[Math.floor(0.95 * errors.length)],
        times[i] / times[values.indexOf(level.options[id].default)],
      ];
      const [{ drawCalls, triangles }] = frames[i];
      rows.push([
        i ? '' : `\`${id}\` (${exhibit.title})`,
        `\`${value}\``,
        figures[0].toFixed(2),
        figures[1].toFixed(1),
        `${figures[2].toFixed(1)}×`,
        `${drawCalls}`,
        triangles.toLocaleString('en'),
      ]);
    }
  }
  return rows;
}

/** Each technique's distance from the ray-traced picture, and what it costs. */
export async function errorPage(page: Page, levels: Level[], browser: string): Promise<string> {
  await page.setViewportSize(TIMED);
  await page.keyboard.press('h');
  const sections: string[] = [];
  for (const level of levels) {
    const rows: string[][] = [];
    for (const exhibit of level.exhibits) {
      const ids = ownOptions(exhibit).filter((id) => 'imitates' in level.options[id]);
      if (ids.length) rows.push(...(await exhibitRows(page, level, exhibit, ids)));
    }
    console.log(`${level.id}: ${rows.length} rows`);
    sections.push(
      `## ${level.title}`,
      table(['Option', 'Value', 'Mean ΔE', '95th percentile', 'Frame time', 'Draw calls', 'Triangles'], rows),
    );
  }
  const method = [
    `**Error** is CIE76 ΔE\\*ab from the ray-traced picture of the same frame, over the whole of a ${PICTURE.width}×${PICTURE.height} picture from the exhibit's viewpoint, with every other option at its default. No row reaches zero: the other tricks in view have their errors too, and the two renderers smooth edges differently. Compare rows within one option.`,
    `ΔE compares pixel with pixel, so a bright detail that is slightly out of place counts twice, and can score worse than its absence. That blurs the ranking on busy subjects, such as the ninja and the brilliant. The tests rank the chrome's maps on a ball.`,
    `**Frame time** is relative to the option's default value: the median of ${ROUNDS} interleaved frames at ${TIMED.width}×${TIMED.height}, waiting for the GPU each time. It was measured in Chromium ${browser} on SwiftShader, a software renderer, where differences under about 20% are noise. A real GPU will give other ratios.`,
  ];
  return `${[GENERATED, '# Error and cost of each technique', ...method, ...sections].join('\n\n')}\n`;
}
