import { readdir } from 'node:fs/promises';
import type { Level } from '../../src/level/level';

export async function readLevels(): Promise<Level[]> {
  const folders = await readdir(new URL('../../levels', import.meta.url));
  const levels: Level[] = await Promise.all(
    folders.map(async (folder) => (await import(`../../levels/${folder}/level.ts`)).default),
  );
  return levels.sort((a, b) => a.order - b.order);
}
