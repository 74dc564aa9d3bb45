// Transform feedback is refused. Its objects and bindings work, since engines set them up, and reset
// them, whether or not an app captures anything.

import { GL } from "../../../generated/gl";
import type { RangeBinding } from "../../buffers/buffer";
import { createRanges } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { type ObjectRecord, attach, createHandle, living, markDeleted, usable } from "../../context/objects";
import { programOf } from "../../programs/programs";

interface Feedback extends ObjectRecord {
  readonly handle: object | null;
  readonly ranges: RangeBinding[];
  wasBound: boolean;
}

const KIND = "WebGLTransformFeedback";
const BINDINGS = 4;
const REFUSAL = "WebGL1 cannot capture vertex outputs; render them to a texture";

export function plugin(context: ViewContext): void {
  let defaultFeedback: Feedback;
  let bound: Feedback;

  function create(handle: object | null): Feedback {
    return {
      kind: KIND,
      owner: context.epoch,
      deleted: false,
      handle,
      ranges: createRanges(BINDINGS),
      wasBound: false,
    };
  }

  function bind(feedback: Feedback): void {
    bound = feedback;
    feedback.wasBound = true;
    context.buffers.ranges.set(GL.TRANSFORM_FEEDBACK_BUFFER, feedback.ranges);
  }

  context.onReset(() => bind((defaultFeedback = create(null))));
  context.parameters
    .set(GL.TRANSFORM_FEEDBACK_BINDING, () => bound.handle)
    .set(GL.TRANSFORM_FEEDBACK_ACTIVE, () => false)
    .set(GL.TRANSFORM_FEEDBACK_PAUSED, () => false)
    .set(GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, () => BINDINGS)
    .set(GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, () => 0)
    .set(GL.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, () => 0);

  /** The programs that have been given varyings to capture. */
  const capturing = new WeakSet<WebGLProgram>();
  context.linkChecks.push((program) =>
    capturing.has(program) ? `webglshim: transform-feedback: ${REFUSAL}` : undefined,
  );

  const notActive = (): void => context.error(GL.INVALID_OPERATION);
  context.define({
    createTransformFeedback() {
      const handle = createHandle(KIND);
      return attach(handle, create(handle));
    },
    isTransformFeedback: (handle: object | null) =>
      !!living<Feedback>(context, handle, KIND)?.wasBound && !context.host.isContextLost(),
    deleteTransformFeedback(handle: object | null) {
      if (markDeleted<Feedback>(context, handle, KIND) == bound) bind(defaultFeedback);
    },
    bindTransformFeedback(target: GLenum, handle: object | null) {
      const feedback = handle == null ? defaultFeedback : usable<Feedback>(context, handle, KIND);
      if (feedback && target == GL.TRANSFORM_FEEDBACK) bind(feedback);
      else if (feedback) context.error(GL.INVALID_ENUM);
    },
    transformFeedbackVaryings(handle: object, varyings: string[], mode: GLenum) {
      const program = programOf(context, handle);
      if (!program) return;
      if (mode != GL.INTERLEAVED_ATTRIBS && mode != GL.SEPARATE_ATTRIBS)
        return context.error(GL.INVALID_ENUM);
      if (varyings.length) capturing.add(handle);
      else capturing.delete(handle);
      if (varyings.length) context.refuse("transform-feedback", REFUSAL, GL.NO_ERROR);
    },
    getTransformFeedbackVarying: (handle: object) =>
      programOf(context, handle) ? context.nullAfter(GL.INVALID_VALUE) : null,
    beginTransformFeedback: () => context.refuse("transform-feedback", REFUSAL),
    endTransformFeedback: notActive,
    pauseTransformFeedback: notActive,
    resumeTransformFeedback: notActive,
  });
}
