// The limit of a wait: a bare page that shows the loading notice, loads Babylon, and makes the same WebGL calls one after
// another. It has none of our start-up. It decodes nothing and lays out no GUI, so its textures and its GUI are blank.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import { firstChunks } from '../../scripts/chunks';
import { serveBuild } from '../../scripts/site';

/** Keeps in `window.calls` every call that changes something, in a form that can be taken to another browser. */
export function recordCalls() {
  const { prototype } = WebGL2RenderingContext;
  const objects = new Map();
  const portable = (name, value) => {
    if (objects.has(value)) return { object: objects.get(value) };
    if (value?.getContext) return { canvas: [value.width, value.height] };
    if (name.startsWith('tex') && ArrayBuffer.isView(value)) return { blank: [value.constructor.name, value.length] };
    return value?.slice?.() ?? value;
  };
  window.calls = [];
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const { value: call } = Object.getOwnPropertyDescriptor(prototype, name);
    if (typeof call !== 'function' || /^(constructor|is|get(?!UniformLocation|Extension))|Sync/.test(name)) continue;
    prototype[name] = function (...given) {
      const result = call.apply(this, given);
      if (result && typeof result === 'object') objects.set(result, window.calls.length);
      window.calls.push([name, given.map((value) => portable(name, value))]);
      return result;
    };
  }
}

const BABYLON = normalizePath(fileURLToPath(new URL('bare-babylon.js', import.meta.url)));

const bareScript = {
  name: 'bare-script',
  // Babylon is in one file, as on the real page.
  outputOptions: (options) => ({ ...options, codeSplitting: { groups: firstChunks(BABYLON) } }),
  transformIndexHtml: { order: 'pre', handler: (html) => html.replace('src/main.ts', 'test/bench/bare-page.js') },
};

/** Serves the bare page for some calls. Its `window.seconds` is a promise. */
export async function serveCalls(calls) {
  const arrays = [];
  let offset = 0;
  const json = JSON.stringify(calls, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const place = { array: value.constructor.name, offset, length: value.length };
    const padded = Buffer.alloc(4 * Math.ceil(value.byteLength / 4));
    padded.set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    arrays.push(padded);
    offset += padded.length;
    return place;
  });
  const site = await serveBuild('index.html', [bareScript]);
  await writeFile(join(site.folder, 'calls.json'), json);
  await writeFile(join(site.folder, 'arrays.bin'), arrays);
  return site;
}
