// The limit of a wait: the same WebGL calls, made one after another with nothing to download, decode or work out.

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

function makeCalls(calls) {
  const canvas = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
  const made = (value) => {
    if (value?.canvas) return new ImageData(...value.canvas);
    return value?.blank ? new window[value.blank[0]](value.blank[1]) : value;
  };
  const ready = calls.map(([name, given]) => [name, given.map(made)]);
  const [startedAt, results] = [performance.now(), []];
  const revived = (value) => (value?.object === undefined ? value : results[value.object]);
  for (const [name, given] of ready) results.push(gl[name](...given.map(revived)));
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  if (gl.getError()) throw new Error('WebGL refused a recorded call.');
  return (performance.now() - startedAt) / 1000;
}

/** The seconds that an empty page with a context takes to finish the calls. */
export const replay = (page, calls) => page.evaluate(makeCalls, calls);
