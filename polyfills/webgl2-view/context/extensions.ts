// The view's extensions: the host's that exist in WebGL2 too, and those that capabilities offer.

import { webgl1OnlyExtensions } from "../../generated/webgl1-only-extensions";
import type { ViewContext } from "./context";
import { trackExtensionState } from "./extension-state";

/** The host's own would go around the draw steps and the translator. */
const UNSUPPORTED = ["WEBGL_multi_draw", "WEBGL_blend_func_extended"];

function keyOf(name: string): string {
  return name.toLowerCase().replace(/^(webkit|moz)_/, "");
}

export function defineExtensions(context: ViewContext): void {
  const { host, offeredExtensions, enabledExtensions } = context;
  const hidden = new Set(webgl1OnlyExtensions.concat(UNSUPPORTED).map(keyOf));

  context.define({
    getSupportedExtensions() {
      const names = host
        .getSupportedExtensions()
        ?.filter((name) => !hidden.has(keyOf(name)) && !offeredExtensions.has(keyOf(name)));
      if (!names) return null;
      context.hasListedExtensions = true;
      offeredExtensions.forEach((offer) => offer.available() && names.push(offer.name));
      return names;
    },
    getExtension(name: string) {
      if (host.isContextLost()) return null;
      const key = keyOf((name = `${name}`));
      context.noteExtensionRequest(key);
      let extension: object | null | undefined = enabledExtensions.get(key);
      if (extension) return extension;
      const offer = offeredExtensions.get(key);
      if (offer) extension = offer.available() ? offer.create() : null;
      else extension = hidden.has(key) ? null : (host.getExtension(name) as object | null);
      if (!extension) return null;
      enabledExtensions.set(key, extension);
      trackExtensionState(context, key, extension);
      return extension;
    },
  });
}
