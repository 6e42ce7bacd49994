import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { SMALL } from '../../src/tools/check/cases';

const PATH = fileURLToPath(new URL('../../src/tools/check/reference', import.meta.url));

/** The pictures that Check this computer compares with, one under another, and their ids. */
export async function writeReference(page: Page): Promise<void> {
  await page.setViewportSize({ width: 16, height: 10 });
  const cases = await page.evaluate(async () =>
    (await window.lustro.check()).pictures.map(({ id, drawn, problem }) => {
      if (!drawn) throw new Error(`${id}: ${problem}`);
      return { id, bytes: [...drawn.data] };
    }),
  );
  const raw = { width: SMALL.width, height: cases.length * SMALL.height, channels: 4 } as const;
  await sharp(Buffer.concat(cases.map(({ bytes }) => Buffer.from(bytes))), { raw })
    .webp({ lossless: true })
    .toFile(`${PATH}.webp`);
  await writeFile(
    `${PATH}.json`,
    `${JSON.stringify(
      cases.map(({ id }) => id),
      null,
      2,
    )}\n`,
  );
}
