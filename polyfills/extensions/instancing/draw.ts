import { refused } from "../../core/report";
import type { VertexState } from "../vertex-state";
import { GL } from "../../generated/gl";
import { borrowConstantValues, lengthOf, startOf } from "./constant-values";
import { trackConsumedAttributes } from "./consumed-attributes";

/** Either of the host's draws. `a` and `b` are `first`, or `type` and `offset`. */
type HostDraw = (mode: number, count: number, a: number, b: number) => void;

type InstancedDraw = (
  hostDraw: HostDraw,
  mode: number,
  count: number,
  a: number,
  b: number,
  instances: number,
  isInstancedCall: boolean,
) => void;

export function createInstancedDraw(gl: WebGLRenderingContext, state: VertexState): InstancedDraw {
  const consumedAttributes = trackConsumedAttributes(gl);
  const constants = borrowConstantValues(gl);
  /** The indices of the arrays that advance by instance. Reused from draw to draw. */
  const stepping: number[] = [];

  /** Fills `stepping` and returns its count, or -1 if the draw is invalid. */
  function findStepping(instances: number, isInstancedCall: boolean): number {
    const { attributes } = state.current;
    const consumed = consumedAttributes();
    let found = 0;
    let anyPerVertex = false;
    for (let index = 0; index < consumed.length; index++) {
      if (!consumed[index]) continue;
      const attribute = index < attributes.length ? attributes[index] : undefined;
      if (!attribute || !attribute.divisor) {
        anyPerVertex = true;
      } else if (attribute.enabled) {
        if (!attribute.buffer) return -1;
        const { bytes } = attribute.buffer;
        if (!bytes) {
          refused(
            gl,
            "instancing",
            "a buffer with a divisor has no data, or got it before polyfillExtensions; call that first",
          );
          return -1;
        }
        const last = Math.floor((instances - 1) / attribute.divisor);
        if (startOf(attribute, last) + lengthOf(attribute) > bytes.byteLength) return -1;
        stepping[found++] = index;
      }
    }
    return anyPerVertex || !isInstancedCall ? found : -1;
  }

  return (hostDraw, mode, count, a, b, instances, isInstancedCall) => {
    if (instances < 0) return state.errors.raise(GL.INVALID_VALUE);
    // An empty draw still has the host check the state. With no instances, Chrome skips the `mode` and `first` of arrays.
    if (!instances) return hostDraw(GL.POINTS, Math.min(count | 0, 0), Math.max(a, 0), b);
    if ((count | 0) <= 0 || mode >>> 0 > GL.TRIANGLE_FAN) return hostDraw(mode, count, a, b);
    const found = findStepping(instances, isInstancedCall);
    if (found < 0) return state.errors.raise(GL.INVALID_OPERATION);

    const { attributes } = state.current;
    for (let i = 0; i < found; i++) {
      constants.save(stepping[i]);
      state.hostDisable(stepping[i]);
    }
    for (let instance = 0; instance < instances; instance++) {
      for (let i = 0; i < found; i++) {
        const attribute = attributes[stepping[i]];
        if (instance % attribute.divisor == 0)
          constants.load(stepping[i], attribute, instance / attribute.divisor);
      }
      hostDraw(mode, count, a, b);
    }
    for (let i = 0; i < found; i++) {
      constants.restore(stepping[i]);
      state.hostEnable(stepping[i]);
    }
  };
}
