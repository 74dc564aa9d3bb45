// Textures, renderbuffers and framebuffers of the WebGL2 view. docs/textures.md describes the design.
import { linkOf } from "../../core/view-link";
import { GL } from "../../generated/gl";
import type { ViewContext } from "../context/context";
import { addImagesStep } from "./draw-step";
import { defineClears } from "./framebuffers/clear";
import { offerColorBufferExtensions } from "./framebuffers/color-buffer-extensions";
import { addDrawPassStep } from "./framebuffers/draw-passes";
import { createFramebufferBindings } from "./framebuffers/framebuffer";
import { defineFramebufferQueries } from "./framebuffers/framebuffer-queries";
import { defineFramebuffers } from "./framebuffers/framebuffers";
import { adoptOpaqueFramebuffer } from "./framebuffers/opaque";
import { addPackedDepthSteps } from "./framebuffers/packed-depth";
import { defineReadPixels } from "./framebuffers/read-pixels";
import { defineRenderbuffers } from "./framebuffers/renderbuffers";
import { provideOwnTextures } from "./own-textures";
import { definePixelStore, initialPixelStore } from "./pixel-store";
import { Staleness } from "./staleness";
import { type Images, imagesService } from "./state";
import { hostLimit, SurfaceHost } from "./storage/surface-host";
import { defineTextureObjects } from "./texture-objects";
import { createUnits } from "./textures/units";
import { defineCopies } from "./upload/copy";
import { defineMipmaps } from "./upload/mipmaps";
import { defineUploads } from "./upload/upload";

export function plugin(context: ViewContext): void {
  const staleness = new Staleness(context);
  const images = { context, staleness, passSteps: 0 } as Images;
  imagesService.provide(context, images);
  addDrawPassStep(images);
  addImagesStep(images);
  addPackedDepthSteps(images);
  context.onReset(() => {
    images.surfaces = new SurfaceHost(context, staleness);
    images.units = createUnits(hostLimit(context.host, GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS));
    images.framebuffers = createFramebufferBindings(context);
    images.pixelStore = initialPixelStore();
    staleness.dropReadyMarks();
  });
  definePixelStore(images);
  defineTextureObjects(images);
  defineUploads(images);
  defineCopies(images);
  defineMipmaps(images);
  defineRenderbuffers(images);
  defineFramebuffers(images);
  defineFramebufferQueries(images);
  defineClears(images);
  defineReadPixels(images);
  offerColorBufferExtensions(images);
  provideOwnTextures(images);
  linkOf(context.view)!.adoptOpaqueFramebuffer = (framebuffer) => adoptOpaqueFramebuffer(images, framebuffer);

  // An extension can make a texture filterable, and so complete.
  const { getExtension } = context.view;
  context.define({
    getExtension(name: string) {
      staleness.bindingsChanged();
      return getExtension(name);
    },
  });
}
