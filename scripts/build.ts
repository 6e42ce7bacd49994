import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { writeSingleFile } from './single-file';

await build({ root: fileURLToPath(new URL('..', import.meta.url)), logLevel: 'error' });
await writeSingleFile(fileURLToPath(new URL('../dist', import.meta.url)));
console.log('Wrote dist/, and in it the self-contained lustro.html.');
