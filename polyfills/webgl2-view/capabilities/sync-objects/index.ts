// Fences. WebGL1 cannot ask how far the GPU has come, but every read waits for it anyway, so a
// fence is signalled as early as WebGL2 allows: once the page has returned to the event loop.

import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { type ObjectRecord, attach, createHandle, living, markDeleted, usable } from "../../context/objects";

interface Sync extends ObjectRecord {
  signaled: boolean;
}

const KIND = "WebGLSync";

export function plugin(context: ViewContext): void {
  const host = context.host;
  context.parameters.set(GL.MAX_CLIENT_WAIT_TIMEOUT_WEBGL, () => 0).set(GL.MAX_SERVER_WAIT_TIMEOUT, () => 0);

  const syncOf = (handle: object): Sync | undefined => {
    if (handle == null) throw new TypeError(`parameter is not of type '${KIND}'`);
    const sync = usable<Sync>(context, handle, KIND);
    return host.isContextLost() ? undefined : sync;
  };

  context.define({
    fenceSync(condition: GLenum, flags: number) {
      if (condition != GL.SYNC_GPU_COMMANDS_COMPLETE) return context.nullAfter(GL.INVALID_ENUM);
      if (flags || host.isContextLost()) return context.nullAfter(GL.INVALID_VALUE);
      context.approximate("sync-objects", "a fence is signalled without waiting for the GPU");
      const sync: Sync = { kind: KIND, owner: context.epoch, deleted: false, signaled: false };
      setTimeout(() => (sync.signaled = true));
      return attach(createHandle(KIND), sync);
    },
    isSync: (handle: object | null) => !!living(context, handle, KIND) && !host.isContextLost(),
    deleteSync(handle: object | null) {
      markDeleted(context, handle, KIND);
    },
    clientWaitSync(handle: object, flags: number, timeout: number) {
      const sync = syncOf(handle);
      if (!sync) return GL.WAIT_FAILED;
      if (timeout) context.error(GL.INVALID_OPERATION);
      else if (flags & ~GL.SYNC_FLUSH_COMMANDS_BIT) context.error(GL.INVALID_VALUE);
      else {
        if (flags) host.flush();
        return sync.signaled ? GL.CONDITION_SATISFIED : GL.TIMEOUT_EXPIRED;
      }
      return GL.WAIT_FAILED;
    },
    waitSync(handle: object, flags: number, timeout: number) {
      if (syncOf(handle) && (flags || timeout != GL.TIMEOUT_IGNORED)) context.error(GL.INVALID_VALUE);
    },
    getSyncParameter(handle: object, name: GLenum) {
      const sync = syncOf(handle);
      if (!sync) return null;
      switch (name) {
        case GL.OBJECT_TYPE:
          return GL.SYNC_FENCE;
        case GL.SYNC_STATUS:
          return sync.signaled ? GL.SIGNALED : GL.UNSIGNALED;
        case GL.SYNC_CONDITION:
          return GL.SYNC_GPU_COMMANDS_COMPLETE;
        case GL.SYNC_FLAGS:
          return 0;
      }
      return context.nullAfter(GL.INVALID_ENUM);
    },
  });
}
