// The script that takes the place of Lustro's in index.html. It makes the calls that replay.js recorded.
import { contextOf } from '../../src/render/context';
import '../../src/ui/fonts.css';

/** Resolves to the seconds since the page was opened. */
async function makeCalls() {
  // As on the real page, these download while the driver makes the context.
  const downloads = Promise.all([
    fetch('calls.json').then((response) => response.json()),
    fetch('arrays.bin').then((response) => response.arrayBuffer()),
    import('./bare-babylon.js'),
  ]);
  const gl = contextOf(Object.assign(document.querySelector('canvas'), { width: innerWidth, height: innerHeight }));
  const [calls, arrays, babylon] = await downloads;
  window.babylon = babylon; // Or the bundler would drop it.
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

window.seconds = makeCalls();
