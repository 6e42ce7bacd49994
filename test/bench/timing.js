// Megapixels add up the viewport each time that a target is drawn to, and uploads include uniforms.
// Lustro's garbage is each frame's new list of passes.
const NOTHING = { drawCalls: 0, vertices: 0, pixels: 0, bytes: 0 };
const counted = { ...NOTHING };
/** Set while script is timed: the GPU then gets no work, and so takes no core from the script. */
let isDry = false;

// Counting at the WebGL calls treats every engine alike.
const gl2 = WebGL2RenderingContext.prototype;
const originals = new Map();
function watch(name, note, isWork = false) {
  const original = gl2[name];
  originals.set(name, {
    original,
    isWork,
    counting(...parameters) {
      note(parameters, this);
      original.apply(this, parameters);
    },
  });
}

/** Whether the framebuffer, or the face attached to it, has changed since the last draw. */
let isNewTarget = true;
for (const name of ['bindFramebuffer', 'framebufferTexture2D']) watch(name, () => (isNewTarget = true));
for (const [name, countAt, instancesAt] of [
  ['drawElements', 1],
  ['drawArrays', 2],
  ['drawElementsInstanced', 1, 4],
  ['drawArraysInstanced', 2, 3],
])
  // prettier-ignore
  watch(name, (parameters, gl) => {
    counted.drawCalls++;
    counted.vertices += parameters[countAt] * (parameters[instancesAt] ?? 1);
    const [, , width, height] = isNewTarget ? gl.getParameter(gl.VIEWPORT) : [0, 0, 0, 0];
    counted.pixels += width * height;
    isNewTarget = false;
  }, true);
for (const name of ['clear', 'blitFramebuffer']) watch(name, () => {}, true);
const bytesOf = (value) => value?.byteLength ?? (value?.width ? 4 * value.width * value.height : 0);
for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'])
  watch(name, (parameters) => (counted.bytes += parameters.reduce((sum, each) => sum + bytesOf(each), 0)));
for (const name of Object.getOwnPropertyNames(gl2).filter((each) => /^uniform(\d|Matrix)/.test(each)))
  watch(
    name,
    ([, ...values]) =>
      (counted.bytes += 4 * values.flatMap((each) => (each.length ? [...each] : each === false ? [] : each)).length),
  );

// A flat texture makes its mipmaps once, as it is first used, and must keep them.
const { generateMipmap } = gl2;
gl2.generateMipmap = function (target) {
  if (!isDry || target !== gl2.TEXTURE_CUBE_MAP) generateMipmap.call(this, target);
};

function setMode(mode) {
  for (const [name, { original, counting, isWork }] of originals)
    gl2[name] = mode === 'counting' ? counting : mode === 'dry' && isWork ? () => {} : original;
  isDry = mode === 'dry';
}

export async function dry(work) {
  setMode('dry');
  await work();
  setMode('plain');
}

const pixel = new Uint8Array(4);

/** Reading a pixel of the canvas returns only when the GPU has drawn it. */
export function waitFor(gl) {
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
}

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export async function timed({ gl, draw }, step) {
  Object.assign(counted, NOTHING);
  const heap = performance.memory.usedJSHeapSize;
  const started = performance.now();
  await draw(step);
  const script = performance.now() - started;
  const garbage = performance.memory.usedJSHeapSize - heap;
  waitFor(gl);
  const milliseconds = performance.now() - started;
  const error = gl.getError();
  if (error) throw new Error(`WebGL reported error ${error}.`);
  return { milliseconds: isDry ? script : milliseconds, garbage, ...counted };
}

/** Each contender draws each step in turn, and the turn starts with another each time. */
async function lap(contenders, path, mode) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  setMode(mode);
  for (const [i, step] of path.entries()) {
    for (const [k] of names.entries()) {
      const name = names[(i + k) % names.length];
      await contenders[name].prepare?.(step);
      samples[name].push(await timed(contenders[name], step));
    }
  }
  setMode('plain');
  return (name, field) => samples[name].map((sample) => sample[field]);
}

/** Warms up at some steps, counts at some others, and then times them all. */
export async function race(contenders, path) {
  await lap(
    contenders,
    path.filter((_, i) => i % 10 === 5 || path.length < 6),
    'plain',
  );
  const counts = await lap(
    contenders,
    path.filter((_, i) => i % 7 === 0),
    'counting',
  );
  const times = await lap(contenders, path, 'plain');
  const summary = (name) => ({
    median: quantile(times(name, 'milliseconds'), 0.5),
    p95: quantile(times(name, 'milliseconds'), 0.95),
    ...Object.fromEntries(Object.keys(NOTHING).map((field) => [field, quantile(counts(name, field), 0.5)])),
  });
  return Object.fromEntries(Object.keys(contenders).map((name) => [name, summary(name)]));
}

const SCRIPT_LAPS = 10;

/** The script's milliseconds and bytes of garbage a frame, once it is warm, with every draw, clear and resolve dropped. */
export async function raceScripts(contenders, path) {
  const laps = Array.from({ length: SCRIPT_LAPS }, () => path).flat();
  await lap(contenders, laps, 'dry');
  const samples = await lap(contenders, laps, 'dry');
  // The clock ticks in tenths of a millisecond, so this is the mean of the middle half. A collection makes the heap shrink.
  const middle = (values) => values.toSorted((a, b) => a - b).slice(values.length / 4, (3 * values.length) / 4);
  const summary = (name) => ({
    script: middle(samples(name, 'milliseconds')).reduce((sum, each, _, all) => sum + each / all.length, 0),
    garbage: quantile(
      samples(name, 'garbage').filter((bytes) => bytes >= 0),
      0.5,
    ),
  });
  return Object.fromEntries(Object.keys(contenders).map((name) => [name, summary(name)]));
}
