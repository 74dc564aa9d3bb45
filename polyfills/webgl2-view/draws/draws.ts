// The draw calls. One that needs no emulation is a test or two and the host's call.

import { GL } from "../../generated/gl";
import { ANY_TYPE, indexSize } from "../buffers/buffer";
import type { ViewContext, Draw } from "../context/context";
import { refuseLeftOut } from "../context/left-out";
import type { Executable, Pass } from "../programs/program-types";
import { shiftPointers } from "./index-batches";
import { prepareIndices } from "./indices";
import { restoreBufferBinding } from "./internal-draw";

function copyDraw(from: Draw, to: Draw): void {
  to.mode = from.mode;
  to.first = from.first;
  to.count = from.count;
  to.type = from.type;
  to.instanced = from.instanced;
  to.instances = from.instances;
}

export function defineDraws(context: ViewContext): void {
  const { host, drawSteps } = context;
  const draw: Draw = { mode: 0, first: 0, count: 0, type: 0, instanced: false, instances: 0 };
  /** The draw as the user made it. The steps of each pass may rewrite `draw`. */
  const request: Draw = Object.assign({}, draw);
  let hostTypes: number;
  context.onReset(() => {
    const wide = context.hostExtension("OES_element_index_uint");
    hostTypes = context.plainTypes = wide ? ANY_TYPE : ANY_TYPE & ~(1 << GL.UNSIGNED_INT);
  });

  function issueOnce(): void {
    const { mode, first, count, type } = draw;
    if (draw.instanced) {
      if (type) context.hostInstancing.drawElementsInstancedANGLE(mode, count, type, first, draw.instances);
      else context.hostInstancing.drawArraysInstancedANGLE(mode, first, count, draw.instances);
    } else if (type) host.drawElements(mode, count, type, first);
    else host.drawArrays(mode, first, count);
  }

  function issue(): void {
    if (context.repeatDraw) context.repeatDraw(issueOnce);
    else issueOnce();
  }

  function issueIndexed(): void {
    const batches = prepareIndices(context, context.vertexArray.elements.buffer!, draw);
    if (!batches) return issue();
    let baseVertex = 0;
    for (let i = 0; i < batches.length; i++) {
      if (batches[i].baseVertex !== baseVertex) shiftPointers(context, (baseVertex = batches[i].baseVertex));
      draw.first = batches[i].first;
      draw.count = batches[i].count;
      issue();
    }
    if (baseVertex) shiftPointers(context, 0);
    restoreBufferBinding(context, GL.ELEMENT_ARRAY_BUFFER);
  }

  /** Runs the pending steps around one draw of the host. False if a step dropped it. */
  function runSteps(program: Executable): boolean {
    copyDraw(request, draw);
    const linked = program.host;
    let ran = 0;
    let accepted = true;
    for (let index = 0; context.dirty >> index && accepted && program.host === linked; index++) {
      const bit = 1 << index;
      if (!(context.dirty & ~context.splittingSteps & bit)) continue;
      context.dirty &= ~bit;
      accepted = drawSteps[index].before!(program, draw);
      if (accepted) ran |= bit;
      else context.dirty |= bit;
    }
    const relinked = program.host !== linked;
    if (accepted && !relinked) {
      if (draw.type) issueIndexed();
      else issue();
    }
    for (let index = 31 - Math.clz32(ran); index >= 0; index--) {
      if ((ran >> index) & 1) drawSteps[index].after?.();
    }
    if (!accepted || !relinked) return accepted;
    // What the steps have done so far was done for the variant that has just been replaced.
    context.dirty |= ran;
    return runSteps(program);
  }

  /** The steps that split this draw and have yet to be entered. */
  let splitsLeft = 0;

  function drawPass(pass: Pass | null): boolean {
    const program = context.program!;
    if (!splitsLeft) return selectPass(program, pass) && runSteps(program);
    const outer = splitsLeft & context.surroundingSteps;
    const index = 31 - Math.clz32(outer || splitsLeft & -splitsLeft);
    const bit = 1 << index;
    splitsLeft &= ~bit;
    context.dirty &= ~bit;
    const step = drawSteps[index];
    const drawn = outer
      ? step.around!(program, request, pass, drawPass)
      : step.split!(program, pass, drawPass, request);
    splitsLeft |= bit;
    return drawn;
  }

  function selectPass(program: Executable, pass: Pass | null): boolean {
    if (program.selectPass(pass)) return true;
    context.refuse(
      "webgl2-on-webgl1",
      program.whyRejected() || "the host cannot link a program for an extra pass",
    );
    return false;
  }

  /** Runs a valid draw with the steps that are pending. `type` is 0 if there are no indices. */
  function emulate(
    mode: GLenum,
    first: number,
    count: number,
    type: GLenum,
    instanced: boolean,
    instances: number,
  ): void {
    // Browsers check nothing more of such a draw.
    if (!instances && !type && count >= 0 && context.program) return;
    if (mode > GL.TRIANGLE_FAN) return context.error(GL.INVALID_ENUM);
    if (first < 0 || count < 0 || instances < 0) return context.error(GL.INVALID_VALUE);
    const program = context.program;
    if (!program) return context.error(GL.INVALID_OPERATION);
    request.mode = mode;
    request.first = first;
    request.count = count;
    request.type = type;
    request.instanced = instanced;
    request.instances = instances;
    splitsLeft = context.dirty & context.splittingSteps;
    if (!splitsLeft) return void runSteps(program);
    drawPass(null);
    program.selectPass(null);
  }

  function emulateIndexed(
    mode: GLenum,
    count: number,
    type: GLenum,
    offset: number,
    instanced: boolean,
    instances: number,
  ): void {
    const buffer = context.vertexArray.elements.buffer;
    if (!buffer) return context.error(GL.INVALID_OPERATION);
    if (
      mode > GL.TRIANGLE_FAN ||
      (type != GL.UNSIGNED_BYTE && type != GL.UNSIGNED_SHORT && type != GL.UNSIGNED_INT)
    ) {
      return context.error(GL.INVALID_ENUM);
    }
    if (offset < 0 || count < 0 || instances < 0) return context.error(GL.INVALID_VALUE);
    const size = indexSize(type);
    if (offset & (size - 1) || (count && instances && offset + count * size > buffer.size)) {
      return context.error(GL.INVALID_OPERATION);
    }
    const empty = !count || !instances;
    emulate(mode, empty ? 0 : offset | 0, empty ? 0 : count, type, instanced, instances);
  }

  function hasPlainIndices(type: GLenum): boolean {
    if (context.plainTypes & (1 << type)) return true;
    const { buffer } = context.vertexArray.elements;
    return !!(buffer && buffer.plainTypes & hostTypes & (1 << type));
  }

  /** WebGL1's instancing needs an array that advances with each vertex; an attribute step adds one. */
  function isPlainInstancing(): boolean {
    const { program, vertexArray } = context;
    if (!program) return false;
    if (!(program.attributeMask & vertexArray.enabledMask & ~vertexArray.divisorMask)) {
      context.dirty |= context.attributeSteps;
      // The host raises the error.
      if (!(program.attributeMask & ~vertexArray.divisorMask)) {
        refuseLeftOut(context, "drawArraysInstanced", GL.NO_ERROR);
      }
    }
    return context.dirty === 0;
  }

  function examineElements(mode: GLenum, count: number, type: GLenum, offset: number): void {
    if (context.dirty === 0 && hasPlainIndices(type)) host.drawElements(mode, count, type, offset);
    else emulateIndexed(mode >>> 0, count | 0, type >>> 0, +offset, false, 1);
  }

  function drawElements(mode: GLenum, count: number, type: GLenum, offset: number): void {
    if (context.dirty === 0 && context.plainTypes & (1 << type)) host.drawElements(mode, count, type, offset);
    else examineElements(mode, count, type, offset);
  }

  context.define({
    drawElements,
    drawArrays(mode: GLenum, first: number, count: number) {
      if (context.dirty === 0) host.drawArrays(mode, first, count);
      else emulate(mode >>> 0, first | 0, count | 0, 0, false, 1);
    },
    drawRangeElements(mode: GLenum, start: number, end: number, count: number, type: GLenum, offset: number) {
      if (end >>> 0 < start >>> 0) context.error(GL.INVALID_VALUE);
      else drawElements(mode, count, type, offset);
    },
    drawArraysInstanced(mode: GLenum, first: number, count: number, instances: number) {
      if (isPlainInstancing()) context.hostInstancing.drawArraysInstancedANGLE(mode, first, count, instances);
      else emulate(mode >>> 0, first | 0, count | 0, 0, true, instances | 0);
    },
    drawElementsInstanced(mode: GLenum, count: number, type: GLenum, offset: number, instances: number) {
      if (isPlainInstancing() && hasPlainIndices(type)) {
        context.hostInstancing.drawElementsInstancedANGLE(mode, count, type, offset, instances);
      } else emulateIndexed(mode >>> 0, count | 0, type >>> 0, +offset, true, instances | 0);
    },
  });
}
