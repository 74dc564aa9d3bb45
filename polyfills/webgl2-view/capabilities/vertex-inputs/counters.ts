// gl_VertexID and gl_InstanceID: hidden attributes that read a buffer of 0, 1, 2, …
// They borrow their locations in the user's vertex array for the length of one draw.

import { GL } from "../../../generated/gl";
import type { ViewContext, Draw } from "../../context/context";
import { shiftVertexCounter } from "../../draws/index-batches";
import { indexRange } from "../../draws/indices";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { type Executable, PER_VERTEX_ATTRIBUTE } from "../../programs/program-types";
import { restorePointer } from "../../buffers/vertex-array";

/** Attribute locations, or -1. */
export interface CounterLocations {
  vertexCounter: number;
  instanceCounter: number;
}

export interface Counters {
  /** False if the draw is refused. */
  attach(locations: CounterLocations, draw: Draw): boolean;
  detach: () => void;
}

/** Floats count no further. */
const MAX_COUNT = 2 ** 24;

export function locateCounters(context: ViewContext, program: Executable): CounterLocations {
  const locate = (name: string | undefined): number =>
    name ? context.host.getAttribLocation(program.host, name) : -1;
  const hidden = (purpose: string): string | undefined =>
    program.vertex?.reflection!.hidden.find((input) => input.purpose == purpose)?.outputName;
  return {
    vertexCounter: Math.max(locate(hidden("gl_VertexID")), locate(PER_VERTEX_ATTRIBUTE)),
    instanceCounter: locate(hidden("gl_InstanceID")),
  };
}

export function createCounters(context: ViewContext): Counters {
  const host = context.host;
  let sequence: WebGLBuffer | null;
  let length: number;
  let attached: CounterLocations | null = null;
  context.onReset(() => {
    sequence = null;
    length = 0;
  });

  function bindSequence(needed: number): void {
    host.bindBuffer(GL.ARRAY_BUFFER, (sequence ||= host.createBuffer()));
    if (needed <= length) return;
    length = Math.min(Math.max(needed, 2 * length, 1024), MAX_COUNT);
    host.bufferData(
      GL.ARRAY_BUFFER,
      new Float32Array(length).map((_, index) => index),
      GL.STATIC_DRAW,
    );
  }

  function borrow(location: number, divisor: number): void {
    if (location < 0) return;
    const array = context.vertexArray;
    host.vertexAttribPointer(location, 1, GL.FLOAT, false, 0, 0);
    if (!((array.enabledMask >> location) & 1)) host.enableVertexAttribArray(location);
    if (array.attribute(location).divisor != divisor)
      context.hostInstancing.vertexAttribDivisorANGLE(location, divisor);
  }

  function giveBack(location: number, divisor: number): void {
    if (location < 0) return;
    const array = context.vertexArray;
    const attribute = array.attribute(location);
    restorePointer(context, location);
    if (!((array.enabledMask >> location) & 1)) host.disableVertexAttribArray(location);
    if (attribute.divisor != divisor)
      context.hostInstancing.vertexAttribDivisorANGLE(location, attribute.divisor);
  }

  function vertexCount(draw: Draw): number {
    if (!draw.count) return 0;
    return draw.type
      ? indexRange(context.vertexArray.elements.buffer!, draw).highest + 1
      : draw.first + draw.count;
  }

  shiftVertexCounter.provide(context, (baseVertex) => {
    if (!attached || attached.vertexCounter < 0) return;
    host.bindBuffer(GL.ARRAY_BUFFER, sequence);
    host.vertexAttribPointer(attached.vertexCounter, 1, GL.FLOAT, false, 0, 4 * baseVertex);
  });

  return {
    attach(locations, draw) {
      const { vertexCounter, instanceCounter } = locations;
      if (vertexCounter < 0 && instanceCounter < 0) return true;
      const needed = Math.max(
        vertexCounter < 0 ? 1 : vertexCount(draw),
        instanceCounter < 0 ? 1 : draw.instances,
      );
      if (needed > MAX_COUNT) {
        context.refuse("vertex-inputs", "gl_VertexID and gl_InstanceID end at 2^24 - 1", GL.OUT_OF_MEMORY);
        return false;
      }
      bindSequence(needed);
      borrow(vertexCounter, 0);
      borrow(instanceCounter, 1);
      attached = locations;
      return true;
    },
    detach() {
      if (!attached) return;
      giveBack(attached.vertexCounter, 0);
      giveBack(attached.instanceCounter, 1);
      restoreBufferBinding(context, GL.ARRAY_BUFFER);
      attached = null;
    },
  };
}
