// The WebGL1 view against native WebGL1, with what may differ between them.
import { EVERYTHING, PIXELS } from "./play.js";
import { hostContext } from "./side.js";

const HALF_FLOAT = 0x8d61;

/** Native WebGL1, with notes for the allowances: which textures were ever of floats or attached, and whether depth was sampled. */
function native(hidden, side) {
  const gl = hostContext("webgl", hidden, side);
  gl.floatTextures = new Set();
  gl.attachedTextures = new Set();
  const depthTextures = new Set();
  const bound = () => gl.getParameter(gl.TEXTURE_BINDING_2D);
  const { texImage2D, framebufferTexture2D } = gl;
  gl.framebufferTexture2D = (...args) => {
    if (args[3]) gl.attachedTextures.add(args[3]);
    framebufferTexture2D.apply(gl, args);
  };
  gl.texImage2D = (...args) => {
    if (args[2] == gl.DEPTH_COMPONENT || args[2] == gl.DEPTH_STENCIL) depthTextures.add(bound());
    if ([gl.FLOAT, HALF_FLOAT].includes(args.at(-2)))
      gl.floatTextures.add(args[0] == gl.TEXTURE_2D ? bound() : gl.getParameter(gl.TEXTURE_BINDING_CUBE_MAP));
    texImage2D.apply(gl, args);
  };
  for (const name of ["drawArrays", "drawElements"]) {
    const draw = gl[name];
    gl[name] = (...args) => {
      const active = gl.getParameter(gl.ACTIVE_TEXTURE);
      for (const unit of depthTextures.size && active ? [gl.TEXTURE0, gl.TEXTURE1, active] : []) {
        gl.activeTexture(unit);
        gl.sampledDepth ||= depthTextures.has(bound());
      }
      draw.apply(gl, args);
    };
  }
  return [gl, gl];
}

const allowances = [
  { states: "with a LINEAR filter is sampled as NEAREST", reported: /sampled as NEAREST/, spoils: PIXELS },
  {
    states: "is sampled normally while a framebuffer holds it",
    reported: /attached texture that WebGL1 calls incomplete/,
    spoils: EVERYTHING,
  },
  {
    states: "An RGBA16F renderbuffer needs either",
    explains: ({ code, wanted, got }) =>
      /renderbufferStorage.*0x881a/.test(code) &&
      wanted.errors == "INVALID_ENUM" &&
      got.errors != "INVALID_ENUM",
    spoils: EVERYTHING,
  },
  {
    states: "A depth texture's green and blue are 0",
    explains: ({ code, wanted, got, gl }) =>
      gl.sampledDepth &&
      /^picture|readPixels/.test(code) &&
      `${wanted.errors}` == `${got.errors}` &&
      wanted.value.every(
        (value, at) =>
          at % 4 == 1 || at % 4 == 2 || Math.abs(value - got.value[at]) <= (code == "picture()" ? 2 : 0.01),
      ),
    spoils: PIXELS,
  },
];

/** Native WebGL1 renders to floats even where that extension is hidden. */
const floatTarget = {
  states: "Without EXT_color_buffer_float,",
  met: ({ code, gl }) =>
    /renderbufferStorage.*0x881[4a]/.test(code) ||
    [...gl.floatTextures].some((texture) => gl.attachedTextures.has(texture)),
  spoils: EVERYTHING,
};

const floatMipmaps = {
  states: "generateMipmap is refused for floats",
  reported: /so it makes no mipmaps/,
  spoils: EVERYTHING,
};

export function besideOwner(gl) {
  return webglshim.asWebGL1(gl);
}

/** This view tracks its bindings, where the other asks the host. */
export function installed(gl) {
  const uninstall = webglshim.install();
  const view = gl.canvas.getContext("webgl");
  uninstall();
  return view;
}

/** `viewOf` is one of the two above. The host lacks the `hidden` extensions. */
export function webgl1Subject(vocabulary, viewOf, hidden = []) {
  const shimmed = (side) => {
    const gl = hostContext("webgl2", hidden, side);
    return [gl, viewOf(gl)];
  };
  const lacksFloatTargets = hidden.includes("EXT_color_buffer_float");
  // The oracle hides what the view cannot offer.
  const [probe, view] = shimmed();
  const lacking = [...hidden, "WEBGL_color_buffer_float"].filter((name) => !view.getExtension(name));
  probe.lossControl.loseContext();
  return {
    vocabulary,
    native: (side) => native(lacking, side),
    shimmed,
    allowances: allowances.concat(hidden.length ? floatMipmaps : [], lacksFloatTargets ? floatTarget : []),
  };
}
