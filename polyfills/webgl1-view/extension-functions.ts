// The functions of the extensions that the view builds, or must stand in front of.

import { type Members, membersOf } from "../core/context";
import { GL } from "../generated/gl";
import { type HostDraw, drawWithWork, indexType } from "./draws";
import { instancingFunctions } from "./instancing";
import { NO_ENUM, type ViewState } from "./state";

function vertexArrayFunctions(state: ViewState): Partial<OES_vertex_array_object> {
  const { host } = state;
  return {
    createVertexArrayOES: () => host.createVertexArray(),
    isVertexArrayOES: (array) => host.isVertexArray(array),
    bindVertexArrayOES(array) {
      host.bindVertexArray(array || null);
      state.tracked.vertexArray = array;
      state.tracked.indicesMayRestart = true;
    },
    deleteVertexArrayOES(array) {
      host.deleteVertexArray(array);
      if (state.tracked.vertexArray == array) state.tracked.vertexArray = null;
      state.tracked.indicesMayRestart = true;
    },
  };
}

function timerFunctions({ host }: ViewState, timer: Members): Members {
  const timed = (target: number): number =>
    target == GL.TIME_ELAPSED_EXT || target == GL.TIMESTAMP_EXT ? target : NO_ENUM;
  return {
    createQueryEXT: () => host.createQuery(),
    deleteQueryEXT: (query: WebGLQuery) => host.deleteQuery(query),
    isQueryEXT: (query: WebGLQuery) => host.isQuery(query),
    beginQueryEXT: (target: number, query: WebGLQuery) => host.beginQuery(timed(target), query),
    endQueryEXT: (target: number) => host.endQuery(timed(target)),
    queryCounterEXT: (timer.queryCounterEXT as () => void).bind(timer),
    getQueryEXT: (target: number, name: number) => host.getQuery(timed(target), name),
    getQueryObjectEXT: (query: WebGLQuery, name: number): unknown => host.getQueryParameter(query, name),
  };
}

/** In both functions that take indices, the type is the fourth argument and the offsets are the fifth. */
const hostMultiDraw: HostDraw<Members, string, unknown[], unknown> = (
  _host,
  type,
  scale,
  extension,
  name,
  args,
) => {
  if (type) args[3] = type;
  if (scale > 1) args[4] = Array.from(args[4] as number[], (offset) => offset * scale);
  (extension[name] as () => void).apply(extension, args as []);
};

function multiDrawFunctions(state: ViewState, extension: Members): Members {
  const functions: Members = {};
  for (const name in extension) {
    const indexed = /Elements/.test(name);
    functions[name] = (...args: unknown[]) =>
      drawWithWork(
        state,
        hostMultiDraw,
        indexed ? indexType(state, args[3] as number) : 0,
        extension,
        name,
        args,
        0,
      );
  }
  return functions;
}

/** `backing` is the host's extension that does the work. Undefined if the view adds no function. */
export function extensionFunctions(state: ViewState, name: string, backing: object): object | undefined {
  switch (name) {
    case "ANGLE_instanced_arrays":
      return instancingFunctions(state);
    case "OES_vertex_array_object":
      return vertexArrayFunctions(state);
    case "WEBGL_draw_buffers":
      return { drawBuffersWEBGL: state.host.drawBuffers.bind(state.host) };
    case "EXT_disjoint_timer_query":
      return timerFunctions(state, membersOf(backing));
    case "WEBGL_multi_draw":
      return multiDrawFunctions(state, membersOf(backing));
    default:
      return undefined;
  }
}
