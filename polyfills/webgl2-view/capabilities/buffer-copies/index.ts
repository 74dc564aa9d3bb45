// Reading buffers back, and copying between them.

import { GL } from "../../../generated/gl";
import { bufferReadback, sliceOf } from "../../buffers/buffer";
import { accessibleBuffer, elementSize, selectedLength, toInteger } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { recoverBuffer } from "./recover";

export function plugin(context: ViewContext): void {
  bufferReadback.provide(context, (buffer, into) => recoverBuffer(context, buffer, into));
  context.define({
    copyBufferSubData(
      readTarget: GLenum,
      writeTarget: GLenum,
      readOffset: number,
      writeOffset: number,
      length: number,
    ) {
      const from = toInteger(readOffset);
      const to = toInteger(writeOffset);
      const size = toInteger(length);
      if (from < 0 || to < 0 || size < 0) return context.error(GL.INVALID_VALUE);
      const source = accessibleBuffer(context, readTarget);
      const destination = source && accessibleBuffer(context, writeTarget);
      if (!destination) return;
      if (from + size > source.size || to + size > destination.size) return context.error(GL.INVALID_VALUE);
      if (source.target != destination.target) return context.error(GL.INVALID_OPERATION);
      if (source == destination && Math.abs(from - to) < size) return context.error(GL.INVALID_VALUE);
      if (size) destination.update(writeTarget, to, source.read(), from, size);
    },
    getBufferSubData(
      target: GLenum,
      offset: number,
      into: ArrayBufferView,
      intoOffset?: number,
      length?: number,
    ) {
      if (!ArrayBuffer.isView(into)) throw new TypeError("parameter is not of type 'ArrayBufferView'");
      const from = toInteger(offset);
      const size = selectedLength(into, intoOffset, length);
      if (from < 0 || size < 0) return context.error(GL.INVALID_VALUE);
      const buffer = accessibleBuffer(context, target);
      if (!buffer || context.host.isContextLost()) return;
      if (target == GL.TRANSFORM_FEEDBACK_BUFFER && context.parameters.get(GL.TRANSFORM_FEEDBACK_ACTIVE)?.())
        return context.error(GL.INVALID_OPERATION);
      if (from + size > buffer.size) return context.error(GL.INVALID_VALUE);
      const start = toInteger(intoOffset) * elementSize(into);
      if (size) sliceOf(into, start, size).set(buffer.read().subarray(from, from + size));
    },
  });
}
