// Points locations of the bound vertex array at gathered values, for one draw. The view's record of the array
// changes with the host's, so that those values are converted as the user's would be.

import { GL } from "../../../generated/gl";
import type { Buffer } from "../../buffers/buffer";
import { type Attribute, restorePointer, vertexBytes, withBit } from "../../buffers/vertex-array";
import type { ViewContext } from "../../context/context";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { paddedBytes } from "./streams";

export class BorrowedPointers {
  /** By location. */
  private readonly users: Attribute[] = [];
  private readonly standIns: Attribute[] = [];
  private borrowedMask = 0;
  // As the user has them.
  private enabledMask = 0;
  private divisorMask = 0;
  private signedMask = 0;
  private unsignedMask = 0;
  private convertedMask = 0;

  constructor(private readonly context: ViewContext) {}

  begin(): void {
    const array = this.context.vertexArray;
    this.enabledMask = array.enabledMask;
    this.divisorMask = array.divisorMask;
    this.signedMask = array.signedMask;
    this.unsignedMask = array.unsignedMask;
    this.convertedMask = array.convertedMask;
  }

  /** `source` is the user's pointer at `sourceLocation`, or one of floats if that is -1. */
  borrow(location: number, values: Buffer, source: Attribute, sourceLocation: number): void {
    const { context } = this;
    const array = context.vertexArray;
    const user = (this.users[location] = array.attribute(location));
    const standIn = (this.standIns[location] ||= Object.assign({}, user));
    standIn.buffer = values;
    standIn.size = source.size;
    standIn.type = source.type;
    standIn.normalized = source.normalized;
    standIn.integer = source.integer;
    standIn.stride = paddedBytes(vertexBytes(source));
    standIn.offset = standIn.divisor = 0;
    array.attributes[location] = standIn;
    const isConverted = sourceLocation >= 0 && !!((this.convertedMask >> sourceLocation) & 1);
    array.convertedMask = withBit(array.convertedMask, location, isConverted);
    restorePointer(context, location);
    this.borrowedMask |= 1 << location;
    if (location == sourceLocation) return;
    // The program declares no type here for the array's to be checked against.
    array.signedMask = withBit(array.signedMask, location, false);
    array.unsignedMask = withBit(array.unsignedMask, location, false);
    array.divisorMask = withBit(array.divisorMask, location, false);
    array.enabledMask |= 1 << location;
    context.host.enableVertexAttribArray(location);
    if (user.divisor) context.hostInstancing.vertexAttribDivisorANGLE(location, 0);
  }

  giveBack(): void {
    const { context } = this;
    const array = context.vertexArray;
    array.enabledMask = this.enabledMask;
    array.divisorMask = this.divisorMask;
    array.signedMask = this.signedMask;
    array.unsignedMask = this.unsignedMask;
    array.convertedMask = this.convertedMask;
    for (let location = 0; location < array.attributes.length; location++) {
      if (!((this.borrowedMask >> location) & 1)) continue;
      const user = (array.attributes[location] = this.users[location]);
      this.standIns[location].buffer = null;
      restorePointer(context, location);
      if (!((this.enabledMask >> location) & 1)) context.host.disableVertexAttribArray(location);
      if (user.divisor) context.hostInstancing.vertexAttribDivisorANGLE(location, user.divisor);
    }
    this.borrowedMask = 0;
    restoreBufferBinding(context, GL.ARRAY_BUFFER);
  }
}
