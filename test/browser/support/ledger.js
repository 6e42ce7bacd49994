// Scripts to run in a page before Lustro does. They watch from outside, at the browser's own interfaces.

/** Gives the page `ledger()`: what is alive just now, and the bytes that it takes on the GPU. */
export function keepLedger() {
  const gl = WebGL2RenderingContext.prototype;
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...parameters) {
      const result = original.apply(this, parameters);
      note(this, parameters, result);
      return result;
    };
  };

  const live = {};
  const [sizes, attached] = [new Map(), new WeakSet()];
  for (const kind of ['Texture', 'Buffer', 'Program', 'Shader', 'Framebuffer', 'Renderbuffer', 'VertexArray']) {
    const objects = (live[`${kind.toLowerCase()}s`] = new Set());
    after(gl, `create${kind}`, (_, __, object) => objects.add(object));
    after(gl, `delete${kind}`, (_, [object]) => objects.delete(object) && sizes.delete(object));
  }
  const texelBytes = (format) => ({ [gl.RGBA32F]: 16, [gl.RGBA16F]: 8 })[format] ?? 4;
  const bound = (context, target) =>
    context.getParameter(
      { [gl.TEXTURE_2D]: gl.TEXTURE_BINDING_2D, [gl.TEXTURE_2D_ARRAY]: gl.TEXTURE_BINDING_2D_ARRAY }[target] ??
        gl.TEXTURE_BINDING_CUBE_MAP,
    );
  const texture = (context, target, format, texels) =>
    sizes.set(bound(context, target), { bytes: texels * texelBytes(format), mipmaps: 1 });
  after(gl, 'texImage2D', (context, [target, level, format, ...rest]) => {
    const [width, height] = rest.length > 3 ? rest : [rest[2].width, rest[2].height];
    if (!level) texture(context, target, format, width * height * (target === gl.TEXTURE_2D ? 1 : 6));
  });
  after(gl, 'texImage3D', (context, [target, , format, x, y, z]) => texture(context, target, format, x * y * z));
  after(gl, 'generateMipmap', (context, [target]) =>
    Object.assign(sizes.get(bound(context, target)) ?? {}, { mipmaps: 4 / 3 }),
  );
  after(gl, 'framebufferTexture2D', (_, [, , , object]) => object && attached.add(object));
  const renderbuffer = (context, samples, format, width, height) => {
    const object = context.getParameter(gl.RENDERBUFFER_BINDING);
    if (!object) return;
    sizes.set(object, { bytes: (samples || 1) * width * height * texelBytes(format), mipmaps: 1 });
    attached.add(object);
  };
  after(gl, 'renderbufferStorage', (context, [, ...rest]) => renderbuffer(context, 1, ...rest));
  after(gl, 'renderbufferStorageMultisample', (context, [, ...rest]) => renderbuffer(context, ...rest));
  after(gl, 'bufferData', (context, [target, data]) => {
    const object = context.getParameter(
      target === gl.ARRAY_BUFFER ? gl.ARRAY_BUFFER_BINDING : gl.ELEMENT_ARRAY_BUFFER_BINDING,
    );
    sizes.set(object, { bytes: data.byteLength ?? data, mipmaps: 1 });
  });

  live.workers = new Set();
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      live.workers.add(this);
    }
    terminate() {
      live.workers.delete(this);
      super.terminate();
    }
  };

  let listeners = [];
  const isSame = (entry, target, [type, listener]) =>
    entry[0].deref() === target && entry[1] === type && entry[2] === listener;
  const forget = (target, parameters) =>
    (listeners = listeners.filter((entry) => !isSame(entry, target ?? window, parameters)));
  after(EventTarget.prototype, 'removeEventListener', forget);
  after(EventTarget.prototype, 'addEventListener', (target, parameters) =>
    forget(target, parameters).push([new WeakRef(target ?? window), ...parameters]),
  );

  window.ledger = () => {
    const total = (which) =>
      [...sizes].reduce((sum, [object, size]) => sum + which(object) * size.bytes * size.mipmaps, 0);
    const lasting = listeners.filter(([target]) => target.deref() === window || target.deref()?.isConnected);
    return {
      counts: {
        ...Object.fromEntries(Object.entries(live).map(([kind, set]) => [kind, set.size])),
        listeners: lasting.length,
      },
      gpuBytes: Math.round(total(() => 1)),
      targetBytes: Math.round(total((object) => attached.has(object))),
    };
  };
}

/** Reads the linear picture each time it is resolved, as tone mapping would turn a NaN into an innocent black. */
export function watchForNaN() {
  const { blitFramebuffer } = WebGL2RenderingContext.prototype;
  window.notNumbers = [];
  WebGL2RenderingContext.prototype.blitFramebuffer = function (...parameters) {
    blitFramebuffer.apply(this, parameters);
    const [source, target] = [this.READ_FRAMEBUFFER_BINDING, this.DRAW_FRAMEBUFFER_BINDING].map((name) =>
      this.getParameter(name),
    );
    if (!target) return;
    const [, , width, height] = parameters;
    const light = new Float32Array(4 * width * height);
    this.bindFramebuffer(this.READ_FRAMEBUFFER, target);
    this.readPixels(0, 0, width, height, this.RGBA, this.FLOAT, light);
    this.bindFramebuffer(this.READ_FRAMEBUFFER, source);
    window.notNumbers.push(light.filter((value) => !Number.isFinite(value)).length);
  };
}

/** Hides the extensions whose names match. Without the one that names the renderer, Lustro draws as on a real GPU. */
export function hideExtensions(pattern) {
  const { getExtension } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getExtension = function (name) {
    return new RegExp(pattern).test(name) ? null : getExtension.call(this, name);
  };
}
