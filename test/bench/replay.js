// The limit of a wait: the same WebGL calls from an empty page, which has nothing to download, decode or work out.

/** Keeps in `window.calls` every call that changes something, in a form that can be taken to another browser. */
export function recordCalls() {
  const { prototype } = WebGL2RenderingContext;
  const objects = new Map();
  const portable = (value) => {
    if (objects.has(value)) return { object: objects.get(value) };
    if (value?.getContext) return { canvas: [value.width, value.height] };
    // Large pictures are left out, so their uploads are free.
    if (value?.byteLength > 4e6) return null;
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

/** The seconds from opening the page to having a context. */
function makeContext() {
  const canvas = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
  window.gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
  window.contextSeconds = performance.now() / 1000;
}

function makeCalls(calls) {
  const { gl, contextSeconds } = window;
  const [startedAt, results] = [performance.now(), []];
  const revived = (value) => {
    if (value?.canvas) return new ImageData(...value.canvas);
    return value?.object === undefined ? value : results[value.object];
  };
  for (const [name, given] of calls) results.push(gl[name](...given.map(revived)));
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  if (gl.getError()) throw new Error('WebGL refused a recorded call.');
  return contextSeconds + (performance.now() - startedAt) / 1000;
}

/** The seconds that a new page takes to finish the calls, less the time to hand them over. */
export async function replay(page, calls) {
  await page.goto(`data:text/html,<script>(${encodeURIComponent(makeContext)})()</script>`);
  return page.evaluate(makeCalls, calls);
}
