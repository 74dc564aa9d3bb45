// Fetches a vertex buffer from the GPU, which WebGL1 has no call for: every four bytes are drawn as
// the colour of a point, and the pixels are read. So vertex data needs no copy until it is read.

import { GL } from "../../../generated/gl";
import type { Buffer } from "../../buffers/buffer";
import type { ViewContext } from "../../context/context";
import { internalProgram, withNeutralState } from "../../draws/internal-draw";
import fragmentSource from "./bytes-as-points.frag.glsl";
import vertexSource from "./bytes-as-points.vert.glsl";

/** One pass draws a square of this side, in which a byte is a coordinate. */
const SIDE = 256;

export function recoverBuffer(context: ViewContext, buffer: Buffer, into: Uint8Array): void {
  readAsColors(context, buffer.handle, GL.UNSIGNED_BYTE, into);
}

/** Gives each byte of the host's buffer as a normalized attribute of `type` reads it. */
export function readAsColors(
  context: ViewContext,
  buffer: WebGLBuffer,
  type: GLenum,
  into: Uint8Array,
): void {
  const { host, hostArrays } = context;
  if (host.isContextLost()) return;
  const userFramebuffer: WebGLFramebuffer | null = host.getParameter(GL.FRAMEBUFFER_BINDING);
  const userTexture: WebGLTexture | null = host.getParameter(GL.TEXTURE_BINDING_2D);
  const userAlignment: number = host.getParameter(GL.PACK_ALIGNMENT);
  const rows = Math.min(Math.ceil(into.length / (4 * SIDE)), SIDE);

  const texture = host.createTexture();
  host.bindTexture(GL.TEXTURE_2D, texture);
  host.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, SIDE, rows, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
  host.bindTexture(GL.TEXTURE_2D, userTexture);
  const framebuffer = host.createFramebuffer();
  host.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
  host.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
  host.pixelStorei(GL.PACK_ALIGNMENT, 4);

  withNeutralState(context, false, () => {
    const array = hostArrays.createVertexArrayOES();
    const positions = host.createBuffer();
    hostArrays.bindVertexArrayOES(array);
    host.bindBuffer(GL.ARRAY_BUFFER, positions);
    host.bufferData(
      GL.ARRAY_BUFFER,
      new Uint8Array(2 * SIDE * rows).map((_, i) => i >> (i & 1 ? 9 : 1)),
      GL.STATIC_DRAW,
    );
    host.vertexAttribPointer(0, 2, GL.UNSIGNED_BYTE, false, 0, 0);
    host.enableVertexAttribArray(0);
    host.bindBuffer(GL.ARRAY_BUFFER, buffer);
    drawBytes(context, type, rows, into);
    hostArrays.deleteVertexArrayOES(array);
    host.deleteBuffer(positions);
  });

  host.pixelStorei(GL.PACK_ALIGNMENT, userAlignment);
  host.bindFramebuffer(GL.FRAMEBUFFER, userFramebuffer);
  host.deleteFramebuffer(framebuffer);
  host.deleteTexture(texture);
}

function drawBytes(context: ViewContext, type: GLenum, rows: number, into: Uint8Array): void {
  const host = context.host;
  const program = internalProgram(context, vertexSource, fragmentSource);
  const location = host.getAttribLocation(program, "bytes");
  const pixels = new Uint8Array(4 * SIDE * rows);
  host.useProgram(program);
  host.viewport(0, 0, SIDE, SIDE);
  host.enableVertexAttribArray(location);
  for (let offset = 0; offset < into.length;) {
    // The last one to three bytes take a pass of their own.
    const width = Math.min(into.length - offset, 4);
    const points = Math.min(Math.floor((into.length - offset) / width), SIDE * rows);
    host.vertexAttribPointer(location, width, type, true, 0, offset);
    host.drawArrays(GL.POINTS, 0, points);
    host.readPixels(0, 0, SIDE, Math.ceil(points / SIDE), GL.RGBA, GL.UNSIGNED_BYTE, pixels);
    into.set(pixels.subarray(0, points * width), offset);
    offset += points * width;
  }
}
