// Creating and deleting textures, compressed images, and mipmaps.

import { refused } from "../core/report";
import { GL } from "../generated/gl";
import { defineImage, forgetImage } from "./attachments";
import { boundTexture, textureOfImage } from "./bindings";
import { fail } from "./errors";
import { describeFormat, isPowerOfTwo } from "./formats";
import { checkSize, requireArray } from "./image-checks";
import { UNPACK, clearPixelStore, restorePixelStore } from "./owner-state";
import { defaultSampling, isFilterable, syncSampling } from "./sampling";
import { Enum, type Methods, NO_ENUM, type ViewState, addImage, imageIndex } from "./state";

const NO_FLOAT_MIPMAPS =
  "the host cannot filter or render to these floats, so it makes no mipmaps; upload the levels";

export function textureMethods(state: ViewState): Methods {
  const { host } = state;
  const compressed = describeFormat([0, 0, 0]);

  function compressedFormat(format: number): number {
    return state.tracked.enums[format >>> 0] == Enum.CompressedFormat ? format : NO_ENUM;
  }

  /** WebGL2 makes mipmaps only of formats that it can filter and render to. */
  function canMipmapFloats(wide: boolean): boolean {
    const has = (name: string): boolean => !!host.getExtension(name);
    return wide
      ? has("OES_texture_float_linear") && has("EXT_color_buffer_float")
      : has("EXT_color_buffer_half_float") || has("EXT_color_buffer_float");
  }

  return {
    createTexture() {
      const handle = host.createTexture();
      if (handle) addImage(state, handle, 0, defaultSampling());
      return handle;
    },
    deleteTexture(handle) {
      host.deleteTexture(handle);
      forgetImage(state, handle);
    },
    compressedTexImage2D(target, level, format, width, height, border, data) {
      requireArray(data);
      const image = textureOfImage(state, target);
      format = compressedFormat(format);
      if (!image || (format != NO_ENUM && !checkSize(state, target, (level |= 0), width, height, border)))
        return;
      const saved = clearPixelStore(state, UNPACK, true);
      host.compressedTexImage2D(target, level, format, width, height, border, data);
      restorePixelStore(state, saved);
      if (format != NO_ENUM) defineImage(state, image, imageIndex(target, level), compressed, width, height);
    },
    compressedTexSubImage2D(target, level, x, y, width, height, format, data) {
      requireArray(data);
      const saved = clearPixelStore(state, UNPACK, true);
      host.compressedTexSubImage2D(target, level, x, y, width, height, compressedFormat(format), data);
      restorePixelStore(state, saved);
    },
    generateMipmap(target) {
      const image = boundTexture(state, target);
      if (!image) return;
      const { formats, width, height } = image;
      const format = formats[0];
      // Chrome wants filtering enabled only for float RGB and RGBA. The host wants it for all floats.
      const float = format?.type == GL.FLOAT;
      const unfilterable = float && format.elements > 2 && !isFilterable(state, format);
      if (image.sampling && (!isPowerOfTwo(width, height) || format?.srgb || unfilterable)) {
        return fail(
          state,
          GL.INVALID_OPERATION,
          "mipmaps need a power-of-two size and a filterable, linear format",
        );
      }
      if (image.sampling?.hostBaseLevel)
        host.texParameteri(target, GL.TEXTURE_BASE_LEVEL, (image.sampling.hostBaseLevel = 0));
      const possible = !format?.float || canMipmapFloats(float);
      host.generateMipmap(target);
      if (!possible && !host.isContextLost()) refused(host, "webgl1-on-webgl2", NO_FLOAT_MIPMAPS);
      const faces = target == GL.TEXTURE_2D ? 1 : 6;
      let complete = possible && format && format != compressed && !format.depth;
      for (let face = 1; face < faces; face++) complete &&= formats[face] == format;
      for (let level = 1; complete && (width | height) >> level; level++) {
        for (let face = 0; face < faces; face++) {
          if (formats[6 * level + face] != format) defineImage(state, image, 6 * level + face, format!, 0, 0);
        }
      }
      syncSampling(state, image, true);
    },
  };
}
