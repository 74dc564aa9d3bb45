// Textures, renderbuffers and framebuffers of the WebGL2 view. docs/textures.md describes the design.
import { GL } from "../../generated/gl";
import type { ViewContext } from "../context/context";
import { defineClears } from "./framebuffers/clear";
import { defineCopies } from "./upload/copy";
import { addDrawStep } from "./sampling/draw-step";
import { defineFramebufferQueries } from "./framebuffers/framebuffer-queries";
import { createFramebufferRecord, defineFramebuffers } from "./framebuffers/framebuffers";
import { defineMipmaps } from "./upload/mipmaps";
import { definePixelStore, initialPixelStore } from "./upload/pixel-store";
import { defineReadPixels } from "./framebuffers/read-pixels";
import { NEVER_READY, newKeyBase } from "./sampling/readiness";
import { defineRenderbuffers } from "./framebuffers/renderbuffers";
import { floatStorage, halfOrFloatStorage } from "./storage/storage";
import { markDirty, type Store, storeOf, TARGETS } from "./store";
import { defineTextureObjects } from "./texture-objects";
import { defineUploads } from "./upload/upload";

function reset(store: Store): void {
  const { context, host } = store;
  // A context that is lost from the start answers null.
  const limit = (name: GLenum): number => (host.getParameter(name) as number | null) || 1;
  store.clock = store.definitions = store.pass = store.edits = store.activeUnit = 0;
  store.hostUnit = -1;
  store.keyBase = newKeyBase();
  store.units = Array.from({ length: limit(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS) }, () => ({
    textures: TARGETS.map(() => null),
    sampler: null,
    involvedAt: 0,
    readyKey: NEVER_READY,
    readyTarget: 0,
    hostTextures: [undefined, undefined],
  }));
  store.renderbuffer = null;
  store.canvas = store.drawFramebuffer = store.readFramebuffer = createFramebufferRecord(store, {}, GL.BACK);
  store.scratch = host.createFramebuffer();
  store.stained = new Set();
  store.pixelStore = initialPixelStore();
  store.storages = new Map();
  store.maxSize = limit(GL.MAX_TEXTURE_SIZE);
  store.maxCubeSize = limit(GL.MAX_CUBE_MAP_TEXTURE_SIZE);
  store.maxDrawBuffers = context.hostExtension("WEBGL_draw_buffers")
    ? Math.min(limit(GL.MAX_DRAW_BUFFERS), limit(GL.MAX_COLOR_ATTACHMENTS))
    : 1;
  markDirty(store);
}

export function plugin(context: ViewContext): void {
  const store = storeOf(context);
  addDrawStep(store);
  context.onReset(() => reset(store));
  definePixelStore(store);
  defineTextureObjects(store);
  defineUploads(store);
  defineCopies(store);
  defineMipmaps(store);
  defineRenderbuffers(store);
  defineFramebuffers(store);
  defineFramebufferQueries(store);
  defineClears(store);
  defineReadPixels(store);

  // An extension can make a texture filterable, and so complete.
  const { getExtension } = context.view;
  context.define({
    getExtension(name: string) {
      markDirty(store);
      return getExtension(name);
    },
  });
  context.offerExtension("EXT_color_buffer_float", () => !!floatStorage(store)?.point);
  context.offerExtension(
    "EXT_color_buffer_half_float",
    () => !!halfOrFloatStorage(store)?.point,
    () => ({
      RGBA16F_EXT: GL.RGBA16F,
      RGB16F_EXT: GL.RGB16F,
      FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT: GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
      UNSIGNED_NORMALIZED_EXT: GL.UNSIGNED_NORMALIZED,
    }),
  );
}
