// The limit of a wait: a bare page that makes the same WebGL calls one after another. It has no Babylon, no code of ours
// and no message to show. It decodes and lays out nothing, and its large textures and its GUI are blank.
import { createServer } from 'node:http';

/** Keeps in `window.calls` every call that changes something, in a form that can be taken to another browser. */
export function recordCalls() {
  const { prototype } = WebGL2RenderingContext;
  const objects = new Map();
  const portable = (value) => {
    if (objects.has(value)) return { object: objects.get(value) };
    if (value?.getContext) return { canvas: [value.width, value.height] };
    if (value?.byteLength > 4e6) return { blank: [value.constructor.name, value.length] };
    return value?.slice?.() ?? value;
  };
  window.calls = [];
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const { value: call } = Object.getOwnPropertyDescriptor(prototype, name);
    if (typeof call !== 'function' || /^(constructor|is|get(?!UniformLocation|Extension))|Sync/.test(name)) continue;
    prototype[name] = function (...given) {
      const result = call.apply(this, given);
      if (result && typeof result === 'object') objects.set(result, window.calls.length);
      window.calls.push([name, given.map(portable)]);
      return result;
    };
  }
}

/** The bare page's script. It resolves to the seconds since the page was opened. */
async function makeCalls() {
  const fetched = Promise.all([
    fetch('calls').then((response) => response.json()),
    fetch('arrays').then((response) => response.arrayBuffer()),
  ]);
  const canvas = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
  const [calls, arrays] = await fetched;
  const results = [];
  const revived = (value) => {
    if (value?.canvas) return new ImageData(...value.canvas);
    if (value?.blank) return new window[value.blank[0]](value.blank[1]);
    if (value?.array) return new window[value.array](arrays, value.offset, value.length);
    return value?.object === undefined ? value : results[value.object];
  };
  for (const [name, given] of calls) results.push(gl[name](...given.map(revived)));
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  if (gl.getError()) throw new Error('WebGL refused a recorded call.');
  return performance.now() / 1000;
}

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
  const files = {
    '/': `<!doctype html><script>window.seconds = (${makeCalls})()</script>`,
    '/calls': json,
    '/arrays': Buffer.concat(arrays),
  };
  const server = createServer(({ url }, response) => response.end(files[url]));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
