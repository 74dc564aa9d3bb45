// A flat varying has the value of its primitive's last vertex (OpenGL ES 3.0.6, section 2.16). WebGL1 can only
// interpolate, so all of a primitive's vertices must give that value. Where the data does not see to that, the
// draw is made as separate lines or triangles, whose vertices read the last one's attributes.

import { GL } from "../../../generated/gl";
import { Buffer } from "../../buffers/buffer";
import { type Attribute, VertexArray, vertexBytes } from "../../buffers/vertex-array";
import type { Draw, ViewContext } from "../../context/context";
import { indexRange, listMode } from "../../draws/indices";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { addProgramData } from "../../programs/program-data";
import type { Executable, Pass } from "../../programs/program-types";
import { BorrowedPointers } from "./borrowed-pointers";
import { describeFlatProgram, type FlatProgram, type Plan, planFor } from "./plans";
import { Streams } from "./streams";

type DrawPass = (pass: Pass | null) => boolean;

/** As far as gl_VertexID counts. */
const MOST_VERTICES = 2 ** 24;

export function plugin(context: ViewContext): void {
  const pointers = new BorrowedPointers(context);
  let streams: Streams;
  /** Reads 0, 1, 2, … from a buffer in memory, from which gl_VertexID is gathered like an attribute. */
  let vertexIds: Attribute;
  context.onReset(() => {
    streams = new Streams(context);
    vertexIds = new VertexArray(context.epoch, null, null).attribute(0);
    vertexIds.size = 1;
    vertexIds.buffer = new Buffer(context, {});
  });

  function extendVertexIds(needed: number): void {
    const ids = new Float32Array(Math.min(2 * needed, MOST_VERTICES)).map((_, index) => index);
    vertexIds.buffer!.allocate(0, ids.byteLength, GL.STATIC_DRAW, ids, 0);
  }

  /** How many vertices the draw reaches; -1 if it overruns one of the arrays in `mask`, or one has no buffer. */
  function reachOf(draw: Draw, mask: number): number {
    const { attributes, elements } = context.vertexArray;
    const reach = draw.type ? indexRange(elements.buffer!, draw).highest + 1 : draw.first + draw.count;
    for (let location = 0; location < context.maxAttributes; location++) {
      if ((mask >> location) & 1 && !holdsVertices(attributes[location], reach)) return -1;
    }
    return reach;
  }

  /** The locations among `mask` whose values differ within some primitive. */
  function findDiffering(draw: Draw, mask: number): number {
    const { attributes } = context.vertexArray;
    let differing = 0;
    for (let location = 0; location < attributes.length; location++) {
      if ((mask >> location) & 1 && streams.find(draw, attributes[location], location, true).differs)
        differing |= 1 << location;
    }
    return differing;
  }

  /** Gives the number of vertices. */
  function feed(draw: Draw, location: number, sourceLocation: number, isLast: boolean): number {
    const source = sourceLocation < 0 ? vertexIds : context.vertexArray.attributes[sourceLocation];
    const stream = streams.find(draw, source, sourceLocation & 63, isLast);
    pointers.borrow(location, streams.gather(draw, stream, source, isLast), source, sourceLocation);
    return stream.count;
  }

  /** The locations in `lastMask` read the last vertex's value in place of their own. */
  function drawApart(
    program: Executable,
    draw: Draw,
    { added }: Plan,
    vertexMask: number,
    lastMask: number,
    pass: Pass | null,
    drawPass: DrawPass,
  ): boolean {
    const { attributes } = context.vertexArray;
    const { attributeMask } = program;
    const { mode, first, count, type } = draw;
    let vertices = 0;
    pointers.begin();
    // These come first, while their sources are still the user's.
    for (let i = 0; i < added.length; i++) {
      vertices = feed(draw, added[i].location, added[i].sourceLocation, added[i].isLast);
      program.attributeMask |= 1 << added[i].location;
    }
    for (let location = 0; location < attributes.length; location++) {
      if ((vertexMask >> location) & 1)
        vertices = feed(draw, location, location, !!((lastMask >> location) & 1));
    }
    restoreBufferBinding(context, GL.ARRAY_BUFFER);
    setDraw(draw, listMode(mode), 0, vertices, 0);
    context.dirty |= context.vertexArray.steps;
    const drawn = drawPass(pass);
    setDraw(draw, mode, first, count, type);
    program.attributeMask = attributeMask;
    pointers.giveBack();
    for (let location = 0; location < attributes.length; location++) {
      if ((vertexMask >> location) & 1) streams.trim(attributes[location].buffer!);
    }
    streams.trim(vertexIds.buffer!);
    return drawn;
  }

  function drawFlat(
    program: Executable,
    flat: FlatProgram,
    draw: Draw,
    pass: Pass | null,
    drawPass: DrawPass,
  ): boolean {
    const { attributeMask, sharedMask, readsVertexId } = flat.sources;
    const { enabledMask, divisorMask } = context.vertexArray;
    const vertexMask = program.attributeMask & enabledMask & ~divisorMask;
    if (!readsVertexId && !(attributeMask & vertexMask)) return drawPass(pass);
    const reach = reachOf(draw, vertexMask);
    // The host, or a later step, has the answer to such a draw.
    if (reach < 0 || reach > MOST_VERTICES) return drawPass(pass);
    const differing = findDiffering(draw, attributeMask & vertexMask);
    if (!readsVertexId && !differing) return drawPass(pass);
    const plan = planFor(context, program, flat, differing & sharedMask);
    if (!plan) {
      context.degrade(
        "flat-varyings",
        "a flat varying is blended, as no attribute location is free for the last vertex's values; use fewer attributes",
      );
      return drawPass(pass);
    }
    if (plan.countsVertices && vertexIds.buffer!.size < 4 * reach) extendVertexIds(reach);
    return drawApart(program, draw, plan, vertexMask, differing & ~sharedMask, plan.passFor(pass), drawPass);
  }

  const step = context.addDrawStep({
    split(program, pass, drawPass, draw) {
      const flat = flatOf(program);
      if (flat) context.dirty |= step;
      const isShown = draw.count > 0 && !pass?.capture && !context.state.rasterizerDiscard;
      return flat && isShown && draw.mode != GL.POINTS
        ? drawFlat(program, flat, draw, pass, drawPass)
        : drawPass(pass);
    },
  });

  const flatOf = addProgramData<FlatProgram | null>(context, (program, earlier) => {
    const flat = describeFlatProgram(context, program, earlier);
    if (flat) program.steps |= step;
    return flat;
  });
}

function holdsVertices(attribute: Attribute | undefined, count: number): boolean {
  if (!attribute?.buffer) return false;
  const bytes = vertexBytes(attribute);
  return attribute.offset + (count - 1) * (attribute.stride || bytes) + bytes <= attribute.buffer.size;
}

function setDraw(draw: Draw, mode: GLenum, first: number, count: number, type: GLenum): void {
  draw.mode = mode;
  draw.first = first;
  draw.count = count;
  draw.type = type;
}
