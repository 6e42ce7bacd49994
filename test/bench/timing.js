const counted = { drawCalls: 0, triangles: 0 };

// Counting at the WebGL calls treats every engine alike.
for (const [name, countAt, instancesAt] of [
  ['drawElements', 1],
  ['drawArrays', 2],
  ['drawElementsInstanced', 1, 4],
  ['drawArraysInstanced', 2, 3],
]) {
  const original = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...parameters) {
    counted.drawCalls++;
    counted.triangles += (parameters[countAt] / 3) * (parameters[instancesAt] ?? 1);
    original.apply(this, parameters);
  };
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
  Object.assign(counted, { drawCalls: 0, triangles: 0 });
  const started = performance.now();
  await draw(step);
  waitFor(gl);
  const milliseconds = performance.now() - started;
  const error = gl.getError();
  if (error) throw new Error(`WebGL reported error ${error}.`);
  return { milliseconds, ...counted };
}

/** Each contender draws each step in turn, and the turn starts with another each time. Every fourth step is first drawn to warm up. */
export async function race(contenders, path) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  const warmUp = path.filter((_, i) => i % 4 === 0);
  for (const [i, step] of [...warmUp, ...path].entries()) {
    for (const [k] of names.entries()) {
      const name = names[(i + k) % names.length];
      await contenders[name].prepare?.(step);
      const sample = await timed(contenders[name], step);
      if (i >= warmUp.length) samples[name].push(sample);
    }
  }
  const summary = (list) => {
    const at = (field, share) =>
      quantile(
        list.map((sample) => sample[field]),
        share,
      );
    return {
      median: at('milliseconds', 0.5),
      p95: at('milliseconds', 0.95),
      drawCalls: at('drawCalls', 0.5),
      triangles: Math.round(at('triangles', 0.5)),
    };
  };
  return Object.fromEntries(names.map((name) => [name, summary(samples[name])]));
}
