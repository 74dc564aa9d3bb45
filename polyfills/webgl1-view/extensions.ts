// Which extensions the view offers, and what enabling one changes.

import { membersOf } from "../core/context";
import { GL } from "../generated/gl";
import { impliedExtensions } from "../generated/implied-extensions";
import { rebuiltExtensions, webgl2OnlyExtensions } from "../generated/webgl1-extensions";
import { renderbufferFormatRows, textureFormatRows } from "../generated/webgl1-formats";
import { extensionFunctions } from "./extension-functions";
import { describeFormat } from "./formats";
import { syncSampling } from "./sampling";
import { Enum, type Methods, type TrackedState, type ViewState } from "./state";

/** Makes the constants of `members` valid, and the formats of that extension, or of the core. */
export function enableEnums(tracked: TrackedState, members: object, extension?: string): void {
  for (const key in members) {
    const value = /^[A-Z]/.test(key) && membersOf(members)[key];
    if (typeof value == "number") {
      tracked.enums[value] = extension && key.startsWith("COMPRESSED_") ? Enum.CompressedFormat : Enum.Known;
    }
  }
  for (const row of textureFormatRows) {
    const [format, type, , needed] = row;
    if (needed != extension) continue;
    const byType = tracked.textureFormats.get(format) || new Map();
    tracked.textureFormats.set(format, byType.set(type, describeFormat(row)));
    tracked.textureTypes.add(type);
  }
  for (const row of renderbufferFormatRows) {
    if (row[3] == extension) tracked.renderbufferFormats.set(row[2], describeFormat(row));
  }
}

export function extensionMethods(state: ViewState): Methods {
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
    const { tracked } = state;
    if (host.isContextLost()) return null;
    const lowerCase = `${requested}`.toLowerCase();
    const name = tracked.extensions.has(requested)
      ? requested
      : getSupportedExtensions()?.find((supported) => supported.toLowerCase() == lowerCase);
    if (!name) return null;
    if (tracked.extensions.has(name)) return tracked.extensions.get(name)!;

    const extension = create(name);
    if (!extension) return null;
    tracked.extensions.set(name, extension);
    enableEnums(tracked, extension, name);
    if (name == "OES_element_index_uint") tracked.wideIndices = true;
    if (name == "WEBGL_draw_buffers") tracked.drawBuffers = host.getParameter(GL.MAX_DRAW_BUFFERS) as number;
    tracked.unfilterable.forEach((image) => syncSampling(state, image, false));
    const implied = impliedExtensions[name];
    if (implied) getExtension(implied);
    return extension;
  }

  return { getSupportedExtensions, getExtension: getExtension as WebGLRenderingContext["getExtension"] };
}
