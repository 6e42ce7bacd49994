// A script to run in a page before Lustro does.

/**
 * Gives the page `driver`. A program whose source matches `driver.slow` does not finish compiling. It lists the
 * programs that were `linked` and `drawn`, by their fragment source, and those whose result was asked for too soon.
 */
export function watchDriver({ parallel }) {
  const COMPLETION_STATUS_KHR = 0x91b1;
  const gl = WebGL2RenderingContext.prototype;
  const driver = (window.driver = { slow: undefined, linked: [], drawn: new Set(), blocked: [], onLink() {} });
  const sources = new WeakMap();
  const isSlow = (object) => driver.slow?.test(sources.get(object)) ?? false;
  const around = (name, wrap) => {
    const original = gl[name];
    gl[name] = function (...parameters) {
      return wrap(() => original.apply(this, parameters), ...parameters);
    };
  };
  let current;
  around('getExtension', (call, name) =>
    name === 'KHR_parallel_shader_compile' ? (parallel ? { COMPLETION_STATUS_KHR } : null) : call(),
  );
  around('shaderSource', (call, shader, text) => (sources.set(shader, text), call()));
  around('attachShader', (call, program, shader) => (sources.set(program, sources.get(shader)), call()));
  around('linkProgram', (call, program) => (driver.linked.push(sources.get(program)), driver.onLink(), call()));
  around('useProgram', (call, program) => ((current = program), call()));
  around('drawElements', (call) => (driver.drawn.add(sources.get(current)), call()));
  for (const getter of ['getProgramParameter', 'getShaderParameter'])
    around(getter, (call, object, name) => {
      if (name === COMPLETION_STATUS_KHR) return !isSlow(object);
      if (isSlow(object)) driver.blocked.push(sources.get(object));
      return call();
    });
}
