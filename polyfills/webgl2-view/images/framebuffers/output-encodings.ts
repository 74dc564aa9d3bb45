// Tells a program's integer outputs how the storages of their draw buffers hold a texel.
import { GL } from "../../../generated/gl";
import type { Executable, HiddenUniform } from "../../programs/program-types";
import type { Framebuffer } from "./framebuffer";

export interface OutputEncoding {
  readonly drawBuffer: number;
  readonly uniform: HiddenUniform;
}

export function describeOutputEncodings(program: Executable): OutputEncoding[] {
  const encodings: OutputEncoding[] = [];
  for (const { purpose, outputName, location } of program.fragment?.reflection!.hidden || []) {
    const uniform = purpose == "encoding" && program.hiddenUniform(outputName, GL.FLOAT);
    if (uniform) encodings.push({ drawBuffer: location!, uniform });
  }
  return encodings;
}

export function sendOutputEncodings({ drawSlices }: Framebuffer, encodings: OutputEncoding[]): void {
  for (let i = 0; i < encodings.length; i++) {
    const { drawBuffer, uniform } = encodings[i];
    const slice = drawSlices[drawBuffer];
    if (!slice || uniform.values[0] == slice.surface.storage.encoding) continue;
    uniform.values[0] = slice.surface.storage.encoding;
    uniform.send();
  }
}
