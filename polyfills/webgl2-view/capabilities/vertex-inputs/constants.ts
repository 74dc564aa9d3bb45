// The values of attributes whose array is off. WebGL2 gives each a type; the host has only floats.

import { type Method, membersOf } from "../../../core/context";
import { GL } from "../../../generated/gl";
import type { ViewContext, Methods } from "../../context/context";
import { withBit } from "../../buffers/vertex-array";
import { restOf } from "./convert";

export interface Constants {
  signedMask: number;
  unsignedMask: number;
  /** The integer attributes that have any of the `rests`, of which each attribute has four. */
  roundedMask: number;
  readonly rests: Int16Array;
}

export function trackConstants(context: ViewContext): Constants {
  const host = context.host;
  const constants: Constants = {
    signedMask: 0,
    unsignedMask: 0,
    roundedMask: 0,
    rests: new Int16Array(4 * 32),
  };
  const integers = new Int32Array(4 * 32);
  context.onReset(() => (constants.signedMask = constants.unsignedMask = constants.roundedMask = 0));

  function setType(index: number, signed: boolean, unsigned: boolean): boolean {
    if (index >>> 0 >= context.maxAttributes) return false;
    constants.signedMask = withBit(constants.signedMask, index, signed);
    constants.unsignedMask = withBit(constants.unsignedMask, index, unsigned);
    constants.roundedMask &= ~(1 << index);
    return true;
  }

  function store(slot: number, value: number, signed: boolean): number {
    integers[slot] = value;
    const integer = signed ? value | 0 : value >>> 0;
    constants.rests[slot] = restOf(integer);
    if (constants.rests[slot]) constants.roundedMask |= 1 << (slot >> 2);
    return integer;
  }

  const methods: Methods = {};
  for (const signed of [true, false]) {
    const set = (index: number, x: number, y: number, z: number, w: number): void => {
      if (!setType(index, signed, !signed)) return context.error(GL.INVALID_VALUE);
      const at = 4 * index;
      host.vertexAttrib4f(
        index,
        store(at, x, signed),
        store(at + 1, y, signed),
        store(at + 2, z, signed),
        store(at + 3, w, signed),
      );
      context.dirty |= context.attributeSteps;
    };
    const name = signed ? "vertexAttribI4i" : "vertexAttribI4ui";
    methods[name] = set;
    methods[`${name}v`] = (index: number, values: number[]) =>
      values.length < 4
        ? context.error(GL.INVALID_VALUE)
        : set(index, values[0], values[1], values[2], values[3]);
  }

  const hostMethods = membersOf(host) as Record<string, Method>;
  for (let size = 1; size <= 4; size++) {
    const scalars = `vertexAttrib${size}f`;
    const vector = `${scalars}v`;
    methods[scalars] = (index: number, x: number, y: number, z: number, w: number) => {
      hostMethods[scalars](index, x, y, z, w);
      setType(index, false, false);
    };
    methods[vector] = (index: number, values: number[]) => {
      hostMethods[vector](index, values);
      if (values.length >= size) setType(index, false, false);
    };
  }

  const getVertexAttrib = context.view.getVertexAttrib;
  methods["getVertexAttrib"] = (index: number, name: GLenum) => {
    const value: unknown = getVertexAttrib(index, name);
    if (!value || name != GL.CURRENT_VERTEX_ATTRIB) return value;
    const stored = integers.slice(4 * index, 4 * index + 4);
    if ((constants.unsignedMask >> index) & 1) return new Uint32Array(stored.buffer);
    return (constants.signedMask >> index) & 1 ? stored : value;
  };
  context.define(methods);
  return constants;
}
