// Rebuilds the models and textures in assets/generated: all of them, or those named on the command line.
import { mkdir, readdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../generated', import.meta.url));
const entries = await readdir(new URL('.', import.meta.url), { withFileTypes: true });
const programs = entries.filter((entry) => entry.isDirectory() && entry.name !== 'kit').map((entry) => entry.name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : programs;

const unknown = wanted.find((name) => !programs.includes(name));
if (unknown) {
  console.error(`There is no asset program "${unknown}". The programs are ${programs.join(', ')}.`);
  process.exit(1);
}

await mkdir(folder, { recursive: true });
for (const name of wanted) {
  const started = Date.now();
  const program: { build(folder: string): Promise<void> } = await import(`./${name}/index.ts`);
  await program.build(folder);
  console.log(`${name}: ${((Date.now() - started) / 1000).toFixed(0)} s`);
}
