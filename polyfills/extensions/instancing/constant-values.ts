import { type Method, membersOf, setMember } from "../../core/context";
import { onRestore } from "../../core/restore";
import { type Attribute, bytesPerComponent } from "../vertex-array";
import { GL } from "../../generated/gl";

/** Lends the constant values of attributes to instances, and gives them back to the app. */
export interface ConstantValues {
  save(index: number): void;
  load(index: number, attribute: Attribute, element: number): void;
  restore(index: number): void;
}

export function startOf(attribute: Attribute, element: number): number {
  return attribute.offset + element * (attribute.stride || lengthOf(attribute));
}

export function lengthOf({ size, type }: Attribute): number {
  return size * bytesPerComponent(type);
}

export function borrowConstantValues(gl: WebGLRenderingContext): ConstantValues {
  const setValue = gl.vertexAttrib4fv.bind(gl);
  const value = new Float32Array(4);
  /** The app's values, each read from the host once after it changed. */
  let saved: Array<Float32Array | undefined> = [];
  onRestore(gl, () => (saved = []));

  for (const suffix of ["1f", "2f", "3f", "4f", "1fv", "2fv", "3fv", "4fv"]) {
    const method = (membersOf(gl)["vertexAttrib" + suffix] as Method).bind(gl);
    setMember(
      gl,
      "vertexAttrib" + suffix,
      (index: number, x: unknown, y: unknown, z: unknown, w: unknown) => {
        method(index, x, y, z, w);
        if (saved[index >>> 0]) saved[index >>> 0] = undefined;
      },
    );
  }

  return {
    save(index) {
      saved[index] ||= gl.getVertexAttrib(index, GL.CURRENT_VERTEX_ATTRIB) as Float32Array;
    },
    load(index, attribute, element) {
      const { size, type, normalized } = attribute;
      const bytes = attribute.buffer!.bytes!;
      const width = bytesPerComponent(type);
      const signed = type == GL.BYTE || type == GL.SHORT;
      const largest = (1 << (width * 8 - +signed)) - 1;
      value[1] = value[2] = 0;
      value[3] = 1;
      for (let i = 0, at = startOf(attribute, element); i < size; i++, at += width) {
        if (width == 4) {
          value[i] = bytes.getFloat32(at, true);
        } else {
          let integer = width == 2 ? bytes.getUint16(at, true) : bytes.getUint8(at);
          if (integer > largest) integer -= 1 << (width * 8);
          value[i] = normalized ? Math.max(integer / largest, -1) : integer;
        }
      }
      setValue(index, value);
    },
    restore(index) {
      if (saved[index]) setValue(index, saved[index]);
    },
  };
}
