// The WebGL2 view against native WebGL2, with what may differ between them.
import { host } from "harness";
import { EVERYTHING, NOTHING, PIXELS } from "./play.js";
import { hostContext } from "./side.js";
import { stated } from "./stated.js";
import { reportAllowances } from "./webgl2-reports.js";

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

/** Native WebGL2, with a deleted texture unbound as the specification has it. */
function native(side) {
  stated("Deleting a texture unbinds it from every unit");
  const gl = hostContext("webgl2", [], side);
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

/** `vocabularyFor` is given what the view offers. The host lacks the `hidden` extensions, beside those that the page's lacks. */
export function webgl2Subject(vocabularyFor, hidden = []) {
  const shimmed = (side) => {
    const gl = hostContext("webgl", hidden, side);
    return [gl, webglshim.asWebGL2(gl)];
  };
  // An app has to do without what the view says that it lacks, so the scripts do too.
  const [probe, view] = shimmed();
  const offer = {
    extensions: view.getSupportedExtensions(),
    drawBuffers: view.getParameter(view.MAX_DRAW_BUFFERS),
  };
  const reports = reportAllowances(probe.getSupportedExtensions(), host.device);
  probe.lossControl.loseContext();
  return {
    vocabulary: vocabularyFor(offer),
    native,
    shimmed,
    allowances: [...FROM_CHROME, ...reports],
  };
}
