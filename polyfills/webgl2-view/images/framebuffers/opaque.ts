// WebXR's opaque framebuffers. Like the canvas, one has buffers that are no textures or renderbuffers.
import type { OpaqueFramebuffer } from "../../../core/view-link";
import { GL } from "../../../generated/gl";
import { attach, recordOf } from "../../context/objects";
import type { Images } from "../state";
import { browserBuffers } from "./completeness";
import { createFramebufferRecord } from "./framebuffer";

export function adoptOpaqueFramebuffer(images: Images, description: OpaqueFramebuffer): void {
  const { handle } = description;
  if (recordOf(handle)) return;
  const framebuffer = createFramebufferRecord(images.context, handle, GL.COLOR_ATTACHMENT0);
  framebuffer.opaque = true;
  framebuffer.target = GL.FRAMEBUFFER;
  framebuffer.slices = browserBuffers(images, description);
  attach(handle, framebuffer);
}
