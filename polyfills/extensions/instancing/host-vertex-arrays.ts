import { membersOf } from "../../core/context";
import { interceptExtension } from "../offer-extension";
import type { VertexArray } from "../vertex-array";
import type { VertexState } from "../vertex-state";
import { GL } from "../../generated/gl";

const NAME = "OES_vertex_array_object";

/**
 * Keeps `state.current` in step with the host's own vertex arrays, which hold the divisors.
 * The result does so for an app that got the extension before this polyfill came.
 */
export function followHostVertexArrays(gl: WebGLRenderingContext, state: VertexState): () => void {
  let followed: unknown;

  function follow(extension: OES_vertex_array_object): void {
    const bind = extension.bindVertexArrayOES.bind(extension);
    const remove = extension.deleteVertexArrayOES.bind(extension);
    const arrays = new WeakMap<WebGLVertexArrayObjectOES, VertexArray>();
    const boundOnHost = (): WebGLVertexArrayObjectOES | null =>
      gl.getParameter(GL.VERTEX_ARRAY_BINDING) as object | null;

    const alreadyBound = boundOnHost();
    if (alreadyBound) {
      arrays.set(alreadyBound, state.current);
      bind(null);
      state.defaultArray = state.readArray();
      bind(alreadyBound);
    }

    extension.bindVertexArrayOES = (handle) => {
      bind(handle);
      if (handle && !arrays.has(handle) && boundOnHost() == handle) arrays.set(handle, state.readArray());
      state.current = handle ? arrays.get(handle) || state.current : state.defaultArray;
    };
    extension.deleteVertexArrayOES = (handle) => {
      remove(handle);
      const array = arrays.get(handle!);
      if (!array) return;
      arrays.delete(handle!);
      if (state.current == array) state.current = state.defaultArray;
      state.detach(array);
    };
    if ("bindVertexArray" in gl) {
      membersOf(gl).bindVertexArray = extension.bindVertexArrayOES;
      membersOf(gl).deleteVertexArray = extension.deleteVertexArrayOES;
    }
  }

  interceptExtension(gl, NAME, (extension) => {
    if (extension && extension != followed) follow((followed = extension) as OES_vertex_array_object);
    return extension;
  });
  return () => gl.getExtension(NAME);
}
