// Which extensions the view offers, and what enabling one changes.

import { membersOf } from "../core/context";
import { GL } from "../generated/gl";
import { rebuiltExtensions, webgl2OnlyExtensions } from "../generated/webgl1-extensions";
import { renderbufferFormatRows, textureFormatRows } from "../generated/webgl1-formats";
import { extensionFunctions } from "./extension-functions";
import { describeFormat } from "./formats";
import { syncSampling } from "./sampling";
import { Enum, type Methods, type Session, type State } from "./state";

/** Enabling the first also enables the second, as their specifications say. */
const IMPLIED = [
  ["OES_texture_float", "WEBGL_color_buffer_float"],
  ["OES_texture_half_float", "EXT_color_buffer_half_float"],
  ["WEBGL_color_buffer_float", "EXT_float_blend"],
  ["WEBGL_multi_draw", "ANGLE_instanced_arrays"],
];

/** Makes the constants of `members` valid, and the formats of that extension, or of the core. */
export function unlock(session: Session, members: object, extension?: string): void {
  for (const key in members) {
    const value = /^[A-Z]/.test(key) && membersOf(members)[key];
    if (typeof value == "number") {
      session.enums[value] = extension && key.startsWith("COMPRESSED_") ? Enum.CompressedFormat : Enum.Known;
    }
  }
  for (const row of textureFormatRows) {
    const [format, type, , needed] = row;
    if (needed != extension) continue;
    const byType = session.textureFormats.get(format) || new Map();
    session.textureFormats.set(format, byType.set(type, describeFormat(row)));
    session.textureTypes.add(type);
  }
  for (const row of renderbufferFormatRows) {
    if (row[3] == extension) session.renderbufferFormats.set(row[2], describeFormat(row));
  }
}

export function extensionMethods(state: State): Methods {
  const { host } = state;

  function getSupportedExtensions(): string[] | null {
    const listed = host.getSupportedExtensions();
    if (!listed) return null;
    const rebuilt = Object.keys(rebuiltExtensions).filter((name) => {
      const successor = rebuiltExtensions[name][1];
      return listed.indexOf(name) < 0 && (!successor || listed.indexOf(successor) >= 0);
    });
    return listed
      .filter((name) => webgl2OnlyExtensions.indexOf(name) < 0)
      .concat(rebuilt)
      .sort();
  }

  function create(name: string): object | null {
    const [constants, successor] = rebuiltExtensions[name] || [];
    const backing =
      constants && !successor
        ? host
        : ((host.getExtension(name) || (successor && host.getExtension(successor))) as object | null);
    if (!backing) return null;
    const functions = extensionFunctions(state, name, backing);
    return constants || functions ? Object.assign({}, constants, functions) : backing;
  }

  function getExtension(requested: string): object | null {
    const { session } = state;
    if (host.isContextLost()) return null;
    const lowerCase = `${requested}`.toLowerCase();
    const name = session.extensions.has(requested)
      ? requested
      : getSupportedExtensions()?.find((supported) => supported.toLowerCase() == lowerCase);
    if (!name) return null;
    if (session.extensions.has(name)) return session.extensions.get(name)!;

    const extension = create(name);
    if (!extension) return null;
    session.extensions.set(name, extension);
    unlock(session, extension, name);
    if (name == "OES_element_index_uint") session.wideIndices = true;
    if (name == "WEBGL_draw_buffers") session.drawBuffers = host.getParameter(GL.MAX_DRAW_BUFFERS) as number;
    session.unfilterable.forEach((image) => syncSampling(state, image, false));
    for (const [cause, implied] of IMPLIED) if (cause == name) getExtension(implied);
    return extension;
  }

  return { getSupportedExtensions, getExtension: getExtension as WebGLRenderingContext["getExtension"] };
}
