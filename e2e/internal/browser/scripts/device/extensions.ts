// Offers the device's extensions only, and takes back what the browser turns on along with them.

import { constant, LINEAR_EXTENSIONS, type Profile } from "../../../pagescript/kit/profile";
import { withoutAlias } from "../wrap";
import { adoptExtension, guard, intercept, kept, native, type GL } from "./calls";

const COMPONENT_TYPE = 0x8211;

/** The type of texel that each extension brings. */
const TEXEL_TYPES: Record<string, string | undefined> = {
  OES_texture_float: "FLOAT",
  OES_texture_half_float: "HALF_FLOAT_OES",
};

export function limitExtensions(device: Profile): void {
  const offered = (name: unknown): string | undefined =>
    device.extensions.find((each) => withoutAlias(each) === withoutAlias(name));
  const enable = native.getExtension as (this: GL, name: string) => unknown;
  const filtering = device.filtered.map((type) => LINEAR_EXTENSIONS[type]);

  intercept("getSupportedExtensions", (_, args, proceed) => (proceed(args) as string[]).filter(offered));
  intercept("getExtension", (gl, args, proceed) => {
    const name = offered(args[0]);
    if (!name) return null;
    const extension = proceed(args);
    if (!extension) return null;
    kept(gl).enabled.add(name);
    adoptExtension(gl, extension as Parameters<typeof adoptExtension>[1]);
    // Some devices filter a type with no extension that says so.
    const linear = LINEAR_EXTENSIONS[TEXEL_TYPES[name] ?? ""];
    if (filtering.indexOf(linear) >= 0 && !offered(linear)) enable.call(gl, linear);
    return extension;
  });

  // Chrome turns the colour-buffer extensions on with the float textures.
  const halves = offered("EXT_color_buffer_half_float");
  const floats = offered("WEBGL_color_buffer_float");
  const hidden = [...(halves ? [] : ["RGB16F_EXT", "RGBA16F_EXT"]), ...(floats ? [] : ["RGBA32F_EXT"])].map(
    constant,
  );
  const unknown = { error: "INVALID_ENUM", reason: "it needs a colour-buffer extension" } as const;
  guard(["renderbufferStorage"], (_, [, format]) => hidden.indexOf(format) >= 0 && unknown);
  if (!halves && !floats) {
    guard(["getFramebufferAttachmentParameter"], (_, [, , name]) => name === COMPONENT_TYPE && unknown, null);
  }
}
