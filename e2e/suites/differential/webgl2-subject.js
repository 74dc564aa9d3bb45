// The WebGL2 view against native WebGL2, with what may differ between them.
import { EVERYTHING, NOTHING, PIXELS } from "./play.js";
import { hostContext } from "./side.js";
import { stated } from "./stated.js";
import { webgl2Calls } from "./webgl2-calls.js";

const OPTIONAL = ["EXT_color_buffer_float", "OES_texture_float_linear"];

/** Whether a colour attachment of the draw framebuffer is not among its draw buffers. */
function hasIdleAttachment(gl) {
  const type = (index) =>
    gl.getFramebufferAttachmentParameter(
      gl.DRAW_FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0 + index,
      gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
    );
  return (
    gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) &&
    [0, 1].some((index) => type(index) && !gl.getParameter(gl.DRAW_BUFFER0 + index))
  );
}

const FROM_CHROME = [
  {
    states: "breaks several rules",
    explains: ({ code, wanted, got, gl }) =>
      code.startsWith("gl.draw") &&
      `${wanted.errors} ${got.errors}` == "INVALID_OPERATION INVALID_FRAMEBUFFER_OPERATION" &&
      gl.checkFramebufferStatus(gl.DRAW_FRAMEBUFFER) != gl.FRAMEBUFFER_COMPLETE,
    spoils: NOTHING,
  },
  {
    states: "lets it pass in a draw of no instances",
    explains: ({ code, wanted, got }) =>
      /^gl\.drawElementsInstanced.*, 1, 0\)$/.test(code) &&
      !wanted.errors.length &&
      got.errors == "INVALID_OPERATION",
    spoils: NOTHING,
  },
  {
    states: "A query that raises an error gives null",
    explains: ({ wanted, got }) =>
      got.errors.length &&
      `${wanted.errors}` == `${got.errors}` &&
      [0, -1].includes(wanted.value) &&
      got.value === null,
    spoils: NOTHING,
  },
  {
    states: "`DRAW_BUFFER1` and above",
    explains: ({ code, wanted, got, gl }) =>
      code.includes("DRAW_BUFFER1") && wanted.value == gl.BACK && got.value === gl.NONE,
    spoils: NOTHING,
  },
  {
    states: "still checks the pixel-store state of 3D uploads",
    explains: ({ code, got, gl }) => gl.isContextLost() && code.includes("Image3D") && !got.errors.length,
    spoils: NOTHING,
  },
  {
    states: "with a `textarget` of 0",
    explains: ({ code, got }) =>
      /^attach\("framebufferTexture2D", \S+ \S+ 0, texture/.test(code) &&
      ["INVALID_ENUM", "1"].includes(`${got.value}`),
    spoils: EVERYTHING,
  },
  {
    states: "can hold it to the type of one that is not among the draw buffers",
    explains: ({ code, wanted, gl }) =>
      /^gl\.clear(Buffer\w+)?\(/.test(code) && wanted.errors == "INVALID_OPERATION" && hasIdleAttachment(gl),
    spoils: PIXELS,
  },
];

const APPROXIMATIONS = [
  ["Packed formats", /packed or widened attachment|packed format's precision/, PIXELS],
  ["A cube map with mipmaps whose size", /cube map with mipmaps is resampled/, PIXELS],
  ["is not applied to arrays of integers", /integers are not premultiplied/, PIXELS],
  ["An integer draw buffer is blended", /integer draw buffer is blended/, PIXELS],
  ["An integer attribute beyond 2^24", /integer attribute beyond/, PIXELS],
  ["Copying depth or stencil from the canvas", /^copying (depth|stencil)/, PIXELS],
];

const UNFILTERED = ["Without OES_texture_float_linear", /cannot filter floats/, PIXELS];

/** What may be reported only by a host that lacks the extension. */
const WITHOUT = {
  EXT_blend_minmax: [["Without EXT_blend_minmax", /need EXT_blend_minmax/, EVERYTHING]],
  OES_texture_float: [["Without OES_texture_float,", /lacks a working OES_texture_float/, PIXELS]],
  OES_texture_float_linear: [UNFILTERED],
  OES_texture_half_float_linear: [UNFILTERED],
  OES_standard_derivatives: [
    ["Without OES_standard_derivatives,", /^choosing this texture's mip level/, PIXELS],
  ],
  EXT_shader_texture_lod: [["Without EXT_shader_texture_lod,", /cube map's explicit level/, PIXELS]],
  WEBGL_color_buffer_float: [["Without WEBGL_color_buffer_float,", /^copies and mipmaps of floats/, PIXELS]],
  WEBGL_depth_texture: [["Without WEBGL_depth_texture,", /^sampling depth needs/, PIXELS]],
  WEBGL_draw_buffers: [["Without WEBGL_draw_buffers", /need WEBGL_draw_buffers/, EVERYTHING]],
};

/** Native WebGL2, with a deleted texture unbound as the specification has it. */
function native() {
  stated("Deleting a texture unbinds it from every unit");
  const gl = hostContext("webgl2");
  const { deleteTexture } = gl;
  gl.deleteTexture = (texture) => {
    const active = gl.getParameter(gl.ACTIVE_TEXTURE);
    for (const unit of [gl.TEXTURE0, gl.TEXTURE1]) {
      gl.activeTexture(unit);
      for (const target of ["2D", "CUBE_MAP", "3D", "2D_ARRAY"]) {
        if (gl.getParameter(gl[`TEXTURE_BINDING_${target}`]) == texture)
          gl.bindTexture(gl[`TEXTURE_${target}`], null);
      }
    }
    gl.activeTexture(active);
    deleteTexture.call(gl, texture);
  };
  return [gl, gl];
}

/** The host lacks the `hidden` extensions. `calls` narrows the vocabulary. */
export function webgl2Subject({ hidden = [], calls } = {}) {
  const shimmed = () => {
    const gl = hostContext("webgl", hidden);
    return [gl, webglshim.asWebGL2(gl)];
  };
  // An app has to do without what the view says that it lacks, so the scripts do too.
  const [probe, view] = shimmed();
  const offered = OPTIONAL.filter((name) => view.getExtension(name));
  const drawBuffers = view.getParameter(view.MAX_DRAW_BUFFERS);
  probe.lossControl.loseContext();
  const reports = [...APPROXIMATIONS, ...hidden.flatMap((name) => WITHOUT[name] ?? [])];
  return {
    vocabulary: webgl2Calls(offered, drawBuffers, calls),
    native,
    shimmed,
    allowances: [
      ...FROM_CHROME,
      ...reports.map(([states, reported, spoils]) => ({ states, reported, spoils })),
    ],
  };
}
