// What a draw does while transform feedback concerns it: fetch the captured bytes that it reads, check, capture.

import { GL } from "../../../generated/gl";
import type { Buffer } from "../../buffers/buffer";
import type { Draw, ViewContext } from "../../context/context";
import { attachTarget } from "../../images/framebuffers/draw-target";
import { imagesService } from "../../images/state";
import type { Executable } from "../../programs/program-types";
import { primitivesWritten } from "../queries/primitives-written";
import type { Capturer, DrawPass } from "./capturer";
import { canWrite, countBindings, type Feedback } from "./feedback";
import { MAX_BUFFERS } from "./outputs";

/** Floats count no further. */
const MAX_VERTICES = 2 ** 24;

function prepareInput(buffer: Buffer | null): boolean {
  if (!buffer || buffer.isBoundTwice()) return false;
  if (buffer.awaitsCapture) buffer.feedback!.deliver();
  return true;
}

/** False if a buffer that the program reads is missing, or is bound for feedback too. */
function prepareInputs(
  { vertexArray, buffers }: ViewContext,
  { attributeMask, blocks }: Executable,
): boolean {
  for (let mask = attributeMask & vertexArray.enabledMask; mask; mask &= mask - 1) {
    if (!prepareInput(vertexArray.attribute(31 - Math.clz32(mask & -mask)).buffer)) return false;
  }
  for (let i = 0; i < blocks.length; i++) {
    if (!prepareInput(buffers.ranges.get(GL.UNIFORM_BUFFER)![blocks[i].binding].buffer)) return false;
  }
  return true;
}

/** Gives the step's bit of `dirty`. Once raised, it stays so while a buffer is bound for feedback or awaits bytes. */
export function addFeedbackStep(context: ViewContext, capturer: Capturer, bound: () => Feedback): number {
  const images = imagesService.of(context)!;

  function drawAndCapture(program: Executable, draw: Draw, drawPass: DrawPass): boolean {
    const feedback = bound();
    const corners = draw.mode == GL.TRIANGLES ? 3 : draw.mode == GL.LINES ? 2 : 1;
    const count = draw.count - (draw.count % corners);
    const vertices = count * draw.instances;
    const isValid =
      !draw.type && draw.mode == feedback.primitiveMode && canWrite(context, feedback, vertices);
    if (context.rejects(!isValid && GL.INVALID_OPERATION)) return false;
    if (vertices && draw.first + vertices > MAX_VERTICES) {
      context.refuse("transform-feedback", "a draw captures at most 2^24 vertices", GL.OUT_OF_MEMORY);
      return false;
    }
    if (!(context.state.rasterizerDiscard ? attachTarget(images) : drawPass(null))) return false;
    draw.count = count;
    if (vertices && !capturer.capture(program, draw, drawPass, feedback)) return false;
    primitivesWritten.of(context)?.(vertices / corners);
    return true;
  }

  // It is the outermost step, so `pass` is null, and nothing reads `draw` after it.
  const step = context.addDrawStep({
    around(program, draw, pass, drawPass) {
      const holdsBuffers = countBindings(bound().ranges, null) < MAX_BUFFERS;
      const isReady = prepareInputs(context, program);
      if (context.capturing || holdsBuffers || capturer.pending?.count) context.dirty |= step;
      if (context.rejects(!isReady && GL.INVALID_OPERATION)) return false;
      return context.capturing ? drawAndCapture(program, draw, drawPass) : drawPass(pass);
    },
  });
  return step;
}
