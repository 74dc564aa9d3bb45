// Transform feedback: its objects, and the methods that start and stop a capture. docs/transform-feedback.md
// describes the design.

import { GL } from "../../../generated/gl";
import type { BufferFeedback } from "../../buffers/buffer";
import { createRanges, feedbackBinding } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { attach, createHandle, living, markDeleted, usable } from "../../context/objects";
import { Capturer } from "./capturer";
import { canBegin, countBindings, type Feedback, isBoundForOtherUse } from "./feedback";
import { addFeedbackStep } from "./draw-step";
import { MAX_BUFFERS, MAX_INTERLEAVED_COMPONENTS, MAX_SEPARATE_COMPONENTS } from "./outputs";
import { defineVaryings } from "./varyings";

const KIND = "WebGLTransformFeedback";

export function plugin(context: ViewContext): void {
  let defaultFeedback: Feedback;
  let bound: Feedback;
  /** Paused ones among them, which need not be bound. */
  const active: Feedback[] = [];
  const tilingOf = defineVaryings(context, (handle) => active.some(({ program }) => program == handle));
  const capturer = new Capturer(context);
  const step = addFeedbackStep(context, capturer, () => bound);
  const currentProgram = context.parameters.get(GL.CURRENT_PROGRAM) as () => WebGLProgram | null;
  const invalidOperation = (): undefined => context.error(GL.INVALID_OPERATION);

  function create(handle: object | null): Feedback {
    return {
      kind: KIND,
      owner: context.epoch,
      deleted: false,
      handle,
      ranges: createRanges(MAX_BUFFERS),
      wasBound: false,
      program: null,
      paused: false,
      primitiveMode: GL.POINTS,
      tiling: null,
      written: 0,
    };
  }

  function bind(feedback: Feedback): void {
    bound = feedback;
    feedback.wasBound = true;
    context.buffers.ranges.set(GL.TRANSFORM_FEEDBACK_BUFFER, feedback.ranges);
    if (countBindings(feedback.ranges, null) < MAX_BUFFERS) context.dirty |= step;
  }

  function setState(program: WebGLProgram | null, paused: boolean): void {
    bound.program = program;
    bound.paused = paused;
    context.capturing = !!program && !paused;
    if (context.capturing) context.dirty |= step;
  }

  const bufferFeedback: BufferFeedback = {
    isBoundTwice: (buffer) => countBindings(bound.ranges, buffer) > 0 && isBoundForOtherUse(context, buffer),
    isWrittenTo(buffer) {
      for (let i = 0; i < active.length; i++) if (countBindings(active[i].ranges, buffer)) return true;
      return false;
    },
    replacesAll: (buffer) => buffer.awaitsCapture && capturer.pending!.replacesAll(buffer),
    deliver: () => capturer.pending!.deliver(),
    forget: (buffer) => capturer.pending!.forget(buffer),
  };

  feedbackBinding.provide(context, (buffer) => {
    if (context.rejects(!!bound.program && GL.INVALID_OPERATION)) return false;
    if (!buffer) return true;
    buffer.feedback = bufferFeedback;
    context.dirty |= step;
    return true;
  });

  context.onReset(() => {
    active.length = 0;
    context.capturing = false;
    bind((defaultFeedback = create(null)));
  });
  context.parameters
    .set(GL.TRANSFORM_FEEDBACK_BINDING, () => bound.handle)
    .set(GL.TRANSFORM_FEEDBACK_ACTIVE, () => !!bound.program)
    .set(GL.TRANSFORM_FEEDBACK_PAUSED, () => bound.paused)
    .set(GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, () => MAX_BUFFERS)
    .set(GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, () => MAX_SEPARATE_COMPONENTS)
    .set(GL.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, () => MAX_INTERLEAVED_COMPONENTS);

  context.define({
    createTransformFeedback() {
      const handle = createHandle(KIND);
      return attach(handle, create(handle));
    },
    isTransformFeedback: (handle: object | null) =>
      !!living<Feedback>(context, handle, KIND)?.wasBound && !context.host.isContextLost(),
    deleteTransformFeedback(handle: object | null) {
      if (living<Feedback>(context, handle, KIND)?.program) invalidOperation();
      else if (markDeleted<Feedback>(context, handle, KIND) == bound) bind(defaultFeedback);
    },
    bindTransformFeedback(target: GLenum, handle: object | null) {
      const feedback = handle == null ? defaultFeedback : usable<Feedback>(context, handle, KIND);
      if (!feedback) return;
      if (target != GL.TRANSFORM_FEEDBACK) context.error(GL.INVALID_ENUM);
      else if (context.capturing) invalidOperation();
      else bind(feedback);
    },
    beginTransformFeedback(mode: GLenum) {
      if (mode != GL.POINTS && mode != GL.LINES && mode != GL.TRIANGLES)
        return context.error(GL.INVALID_ENUM);
      const program = currentProgram();
      const tiling = program && context.program && tilingOf(program);
      if (bound.program || !tiling || !canBegin(bound.ranges, tiling.outputs.strides))
        return invalidOperation();
      bound.primitiveMode = +mode;
      bound.tiling = tiling;
      bound.written = 0;
      active.push(bound);
      setState(program, false);
    },
    endTransformFeedback() {
      if (!bound.program) return invalidOperation();
      active[active.indexOf(bound)] = active[active.length - 1];
      active.pop();
      setState(null, false);
    },
    pauseTransformFeedback: () => (context.capturing ? setState(bound.program, true) : invalidOperation()),
    resumeTransformFeedback: () =>
      bound.paused && bound.program == currentProgram() ? setState(bound.program, false) : invalidOperation(),
  });
}
