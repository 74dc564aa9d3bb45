// OpenGL ES 2.0 maps a normalized signed integer c to (2c + 1) / (2^b - 1), which has no 0 (section 2.1.2).
// 3.0 maps it to c / (2^(b - 1) - 1). A WebGL1 host follows whichever its GPU does.

import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { readAsColors } from "../buffer-copies/recover";

/** Draws a signed 0 as a colour. It waits for the GPU. */
export function missesSignedZero(context: ViewContext): boolean {
  const { host } = context;
  const zeros = host.createBuffer();
  const color = new Uint8Array(4);
  host.bindBuffer(GL.ARRAY_BUFFER, zeros);
  host.bufferData(GL.ARRAY_BUFFER, color, GL.STATIC_DRAW);
  readAsColors(context, zeros, GL.BYTE, color);
  host.deleteBuffer(zeros);
  restoreBufferBinding(context, GL.ARRAY_BUFFER);
  return color[0] > 0;
}
