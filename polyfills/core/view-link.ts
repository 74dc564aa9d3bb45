import type { Context, Members } from "./context";

/** The buffers of a framebuffer that the browser keeps to itself. */
export interface BrowserBuffers {
  /** Null for the canvas. */
  handle: WebGLFramebuffer | null;
  width: number;
  height: number;
  alpha?: boolean;
  depth?: boolean;
  stencil?: boolean;
}

export type OpaqueFramebuffer = BrowserBuffers & { handle: WebGLFramebuffer };

/** How code that is handed a view gets behind it. Copies of the shim share this format. */
export interface ViewLink {
  host: Context;
  /** The view's own methods, which no patch of the page's reaches. */
  methods: Members;
  /** Lets the view bind a framebuffer that WebXR made on the host, if it could not otherwise. */
  adoptOpaqueFramebuffer?: (framebuffer: OpaqueFramebuffer) => void;
}

/** A member rather than a map's key, so that it is found through a debugger's wrapper too. */
export const VIEW_LINK = /* @__PURE__ */ Symbol.for("webglshim.view");

/** Undefined for anything but a view. */
export function linkOf(candidate: unknown): ViewLink | undefined {
  return (candidate as { [VIEW_LINK]?: ViewLink } | null | undefined)?.[VIEW_LINK];
}
