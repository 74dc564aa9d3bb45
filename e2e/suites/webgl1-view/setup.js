import { context, errors, host, pixel, quad, quadProgram } from "harness";

export const FLOAT = "precision highp float;";

/** Both ways to a view: alone on a canvas, and beside the owner of a WebGL2 context. */
export const views = {
  installed: (options) => context("webgl", options),
  shared: (options) =>
    host.reference ? context("webgl", options) : webglshim.asWebGL1(context("webgl2", options)),
};

export function enable(gl, ...names) {
  return Object.assign(
    {},
    ...names.map((name) => {
      const extension = gl.getExtension(name);
      if (!extension) throw new Error(`${name} is missing`);
      const members = {};
      for (const key in extension) members[key] = extension[key].bind?.(extension) ?? extension[key];
      return members;
    }),
  );
}

/** A clamped, unfiltered texture, left bound. */
export function texture(gl, format, type, size = 1, data = null) {
  const made = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, made);
  gl.texImage2D(gl.TEXTURE_2D, 0, format, size, size, 0, format, type, data);
  parameters(gl, {
    MIN_FILTER: "NEAREST",
    MAG_FILTER: "NEAREST",
    WRAP_S: "CLAMP_TO_EDGE",
    WRAP_T: "CLAMP_TO_EDGE",
  });
  return made;
}

export function parameters(gl, values) {
  for (const [name, value] of Object.entries(values)) {
    gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], gl[value]);
  }
}

/** A framebuffer of those colour textures, left bound. */
export function target(gl, ...textures) {
  const made = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, made);
  textures.forEach((color, index) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, color, 0),
  );
  return made;
}

export function renderbuffer(gl, format, size = 1) {
  const made = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, made);
  gl.renderbufferStorage(gl.RENDERBUFFER, format, size, size);
  return made;
}

export function floats(gl, size = 1) {
  const values = new Float32Array(4 * size * size);
  gl.readPixels(0, 0, size, size, gl.RGBA, gl.FLOAT, values);
  return Array.from(values);
}

export function fill(gl, color) {
  quad(gl, `${FLOAT} void main() { gl_FragColor = ${color}; }`);
}

const showPrograms = new WeakMap();

/** Draws the texture on unit 0 to the canvas. */
export function show(gl) {
  if (!showPrograms.has(gl) || !gl.isProgram(showPrograms.get(gl))) {
    const fragment = `${FLOAT} uniform sampler2D map; varying vec2 uv; void main() { gl_FragColor = texture2D(map, uv); }`;
    showPrograms.set(gl, quadProgram(gl, fragment));
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.useProgram(showPrograms.get(gl));
  quad(gl);
}

/** The pending errors, then the colour in each quarter of the texture on unit 0. */
export function sample(gl) {
  const pending = errors(gl);
  show(gl);
  return [pending, pixel(gl, 8, 8), pixel(gl, 56, 8), pixel(gl, 8, 56), pixel(gl, 56, 56)];
}

/** Runs each call, and gives its result and errors under its text. */
export function outcomes(gl, calls) {
  return Object.fromEntries(
    calls.map((call) => {
      try {
        return [call, [call() ?? null, errors(gl)]];
      } catch (error) {
        return [call, error.name];
      }
    }),
  );
}

/**
 * Wraps the methods of a WebGL2 context, or of its prototype, before a view is made. The function
 * that it returns counts, by name, the calls that reach them while `work` runs.
 */
export function spyOn(object) {
  const { prototype } = WebGL2RenderingContext;
  let counts;
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof method !== "function" || name === "constructor") continue;
    object[name] = function (...args) {
      if (counts) counts[name] = (counts[name] ?? 0) + 1;
      return method.apply(this, args);
    };
  }
  return (work) => {
    const counted = (counts = {});
    work();
    counts = undefined;
    return counted;
  };
}
