// Makes the framebuffers incomplete that the device cannot render to, and limits what is done with floats.

import { constant, type Profile } from "../../../pagescript/kit/profile";
import { GL, guard, guardExtensions, intercept, native, type Check } from "./calls";
import { formatKeys, formatOf } from "./images";

const DRAWS = ["drawArrays", "drawElements"];
const EXTENSION_DRAWS = [
  "drawArraysInstancedANGLE",
  "drawElementsInstancedANGLE",
  "multiDrawArraysWEBGL",
  "multiDrawElementsWEBGL",
  "multiDrawArraysInstancedWEBGL",
  "multiDrawElementsInstancedWEBGL",
];

/** The format of what the bound framebuffer has at an attachment point. */
function attached(gl: GL, point: number): string | undefined {
  const ask = (name: number): unknown =>
    native.getFramebufferAttachmentParameter.call(gl, GL.FRAMEBUFFER, point, name);
  if (!ask(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)) return undefined;
  return formatOf(ask(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) as object);
}

const isOffscreen = (gl: GL): boolean => !!native.getParameter.call(gl, GL.FRAMEBUFFER_BINDING);

export function limitFramebuffers(device: Profile): void {
  const attachments = formatKeys(device.attachments);
  const fullFloats = formatKeys(["RGBA/FLOAT", "RGB/FLOAT", "RGBA32F_EXT"]);

  /** The status that the device gives a framebuffer which the browser finds complete. */
  function status(gl: GL): number {
    if (!isOffscreen(gl)) return GL.FRAMEBUFFER_COMPLETE;
    const color = attached(gl, GL.COLOR_ATTACHMENT0);
    if (color && !attachments.has(color)) return GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    const others = [GL.DEPTH_ATTACHMENT, GL.STENCIL_ATTACHMENT, GL.DEPTH_STENCIL_ATTACHMENT].map((point) =>
      attached(gl, point),
    );
    const isSupported =
      (color || device.depthOnly) && others.every((format) => !format || attachments.has(format));
    return isSupported ? GL.FRAMEBUFFER_COMPLETE : GL.FRAMEBUFFER_UNSUPPORTED;
  }

  const complete: Check = (gl) =>
    status(gl) !== GL.FRAMEBUFFER_COMPLETE && {
      error: "INVALID_FRAMEBUFFER_OPERATION",
      reason: "it cannot render to these attachments",
    };
  const blendable: Check = (gl) =>
    !device.blendsFloats &&
    isOffscreen(gl) &&
    fullFloats.has(attached(gl, GL.COLOR_ATTACHMENT0) ?? "") &&
    native.isEnabled.call(gl, GL.BLEND) && {
      error: "INVALID_OPERATION",
      reason: "it cannot blend 32-bit floats",
    };
  const drawable: Check = (gl, args) => complete(gl, args) || blendable(gl, args);

  if (!device.readsFloats) refuseFloatReads();
  intercept("checkFramebufferStatus", (gl, args, proceed) => {
    const own = proceed(args);
    return own === GL.FRAMEBUFFER_COMPLETE ? status(gl) : own;
  });
  guard(["clear", "readPixels", "copyTexImage2D", "copyTexSubImage2D"], complete);
  guard(DRAWS, drawable);
  guardExtensions(EXTENSION_DRAWS, drawable);
}

function refuseFloatReads(): void {
  const isFloat = (type: unknown): boolean => type === GL.FLOAT || type === constant("HALF_FLOAT_OES");
  guard(
    ["readPixels"],
    (_, args) => isFloat(args[5]) && { error: "INVALID_ENUM", reason: "it cannot read floats" },
  );
  intercept("getParameter", (_, args, proceed) => {
    const value = proceed(args);
    return args[0] === GL.IMPLEMENTATION_COLOR_READ_TYPE && isFloat(value) ? GL.UNSIGNED_BYTE : value;
  });
}
