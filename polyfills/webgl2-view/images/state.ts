// The parts of a context that hold its textures, renderbuffers and framebuffers.
import type { ViewContext } from "../context/context";
import { Service } from "../context/service";
import type { ExactData } from "./exact-data";
import type { FramebufferBindings } from "./framebuffers/framebuffer";
import type { Multisampler } from "./multisampler";
import type { PixelStore } from "./pixel-store";
import type { Staleness } from "./staleness";
import type { SurfaceHost } from "./storage/surface-host";
import type { TextureUnit } from "./textures/units";

/** All but the first five are made anew when the context is restored. */
export interface Images {
  readonly context: ViewContext;
  readonly staleness: Staleness;
  /** The bits of `context.dirty` for the steps that may draw in passes. */
  passSteps: number;
  /** Undefined if the bundle lacks the feature. */
  multisampler?: Multisampler;
  /** Likewise. */
  exactData?: ExactData;
  surfaces: SurfaceHost;
  units: TextureUnit[];
  framebuffers: FramebufferBindings;
  pixelStore: PixelStore;
}

/** For the capabilities that build on the feature `textures`. */
export const imagesService = /* @__PURE__ */ new Service<Images>();
