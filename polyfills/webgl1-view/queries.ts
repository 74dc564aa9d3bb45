import { GL } from "../generated/gl";
import { attachedFormat } from "./attachments";
import { readAttachment } from "./reads";
import { type Methods, type ViewState, webgl1Enum } from "./state";

export function queryMethods(state: ViewState): Methods {
  const { host } = state;
  return {
    getError: state.errors.next,
    getVertexAttrib: (index, name): unknown => host.getVertexAttrib(index, webgl1Enum(state, name)),
    getParameter(name): unknown {
      const value: unknown = host.getParameter(webgl1Enum(state, name));
      if (!value) return value;
      switch (name >>> 0) {
        case GL.VERSION:
          return (value as string).replace("2.0", "1.0").replace("ES 3.0", "ES 2.0");
        case GL.SHADING_LANGUAGE_VERSION:
          return (value as string).replace(/ES 3\.00?/g, "ES 1.0");
        case GL.COMPRESSED_TEXTURE_FORMATS:
          return (value as Uint32Array).filter((format) => state.tracked.enums[format]);
        case GL.IMPLEMENTATION_COLOR_READ_TYPE:
          return value == GL.HALF_FLOAT ? GL.HALF_FLOAT_OES : value;
        case GL.ALPHA_BITS:
          return attachedFormat(readAttachment(state))?.storedAsRGBA ? 0 : value;
        default:
          return value;
      }
    },
  };
}
