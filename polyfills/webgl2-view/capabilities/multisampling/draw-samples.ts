// Draws to a multisampled framebuffer: once into each sample's plane. The draw's other steps run only once,
// and the host's framebuffer stays bound, so a tiling GPU loads and stores nothing in between.
import { GL } from "../../../generated/gl";
import type { Draw } from "../../context/context";
import type { RenderState } from "../../context/render-state";
import { hasSamplePlanes } from "../../images/multisampler";
import type { Images } from "../../images/state";
import type { Slice } from "../../images/textures/texture";
import { describeHost } from "../../programs/host-limits";
import { addProgramData } from "../../programs/program-data";
import { shadesAtCenter } from "./place-samples";
import {
  multisampledSlice,
  planeX,
  planeY,
  SAMPLE_COUNT,
  SAMPLE_X,
  SAMPLE_Y,
  scissorInPlane,
} from "./planes";
import { describeSampleProgram, relinkForSamples, type SampleProgram } from "./programs";

/** By sample: the alpha from which a fragment covers it. GL asks only that coverage grow with alpha. */
const LEAST_ALPHAS = [0.2, 0.4, 0.6, 0.8].map((alpha) => Float32Array.of(alpha));

/** Where there is one sample, it is covered if half of the four would be. */
const MIDDLE_SAMPLE = 1;

const ALL_SAMPLES = (1 << SAMPLE_COUNT) - 1;

/** Whether the viewport alone keeps a draw in its plane. Points and wide lines can reach beyond it. */
function staysInPlane({ viewport }: RenderState, { width, height }: Slice, mode: GLenum): boolean {
  return (
    mode >= GL.TRIANGLES &&
    (viewport[0] | viewport[1]) >= 0 &&
    viewport[0] + viewport[2] <= width &&
    viewport[1] + viewport[3] <= height
  );
}

/** EXT_clip_control can turn clip space upside down. */
function isFlipped({ extensions }: RenderState): boolean {
  for (let i = 0; i < extensions.length; i++) if (extensions[i].current[0] == GL.UPPER_LEFT_EXT) return true;
  return false;
}

/** Returns the step's bit. The step keeps itself raised for as long as the draw framebuffer is multisampled. */
export function addSampleStep(images: Images): number {
  const { context } = images;
  const { host } = context;
  // Uniforms are sent from arrays, as a fraction that is an argument would be allocated.
  const shift = new Float32Array(2);
  const place = new Float32Array(4);
  const zero = new Float32Array(1);
  const box = new Int32Array(4);
  /** A bit for each sample that `sampleCoverage` leaves. */
  let coverage: number;
  let hasDrawn = false;
  let hasDrawnLines = false;
  // Of the draw in progress.
  let slice: Slice;
  let uniforms: SampleProgram;
  let request: Draw;

  function sendPlace(): void {
    if (uniforms.shift) host.uniform2fv(uniforms.shift, shift);
    if (uniforms.sample) host.uniform4fv(uniforms.sample, place);
  }

  function clearUniforms(): void {
    shift.fill(0);
    place.fill(0);
    sendPlace();
    if (uniforms.leastAlpha) host.uniform1fv(uniforms.leastAlpha, zero);
    uniforms.isPlaced = false;
  }

  function sendLeastAlpha(sample: number): void {
    const byAlpha = context.state.enabled[GL.SAMPLE_ALPHA_TO_COVERAGE];
    if (uniforms.leastAlpha) host.uniform1fv(uniforms.leastAlpha, byAlpha ? LEAST_ALPHAS[sample] : zero);
  }

  function moveToPlane(sample: number): void {
    const { viewport } = context.state;
    const x = planeX(slice, sample);
    const y = planeY(slice, sample);
    host.viewport(viewport[0] + x, viewport[1] + y, viewport[2], viewport[3]);
    shift[0] = (-2 * SAMPLE_X[sample]) / viewport[2];
    shift[1] = ((isFlipped(context.state) ? 2 : -2) * SAMPLE_Y[sample]) / viewport[3];
    place[0] = x;
    place[1] = y;
    place[2] = SAMPLE_X[sample];
    place[3] = SAMPLE_Y[sample];
    sendPlace();
    sendLeastAlpha(sample);
  }

  /** A sample that is not covered gets an empty scissor box, so that the host still checks the draw. */
  function drawSamples(issue: () => void): void {
    const { state } = context;
    const { scissor, scissorTest } = state;
    const hasPlanes = hasSamplePlanes(slice);
    let covered = state.enabled[GL.SAMPLE_COVERAGE] ? coverage : ALL_SAMPLES;
    const scissors =
      covered != ALL_SAMPLES || (hasPlanes && (scissorTest || !staysInPlane(state, slice, request.mode)));
    if (!hasPlanes) covered >>= MIDDLE_SAMPLE;
    if (scissors && !scissorTest) host.enable(GL.SCISSOR_TEST);
    // The first plane comes last, which leaves the host with the user's viewport.
    for (let sample = hasPlanes ? SAMPLE_COUNT - 1 : 0; sample >= 0; sample--) {
      if (hasPlanes) moveToPlane(sample);
      else sendLeastAlpha(MIDDLE_SAMPLE);
      if (scissors) {
        scissorInPlane(slice, sample, scissorTest ? scissor : null, box);
        host.scissor(box[0], box[1], (covered >> sample) & 1 ? box[2] : 0, box[3]);
      }
      issue();
    }
    if (scissors) host.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    if (scissors && !scissorTest) host.disable(GL.SCISSOR_TEST);
  }

  function reportDifferences(mode: GLenum): void {
    if (!hasDrawn && !shadesAtCenter(describeHost(context))) {
      context.degrade(
        "multisampling",
        "each sample is shaded by itself without OES_standard_derivatives or fragment highp, so textures and what a shader draws are a little softer",
      );
    }
    hasDrawn = true;
    if (hasDrawnLines || mode < GL.LINES || mode > GL.LINE_STRIP) return;
    hasDrawnLines = true;
    context.degrade(
      "multisampling",
      "a slanted line in a multisampled renderbuffer is as thin as one without samples, up to 29% less than natively; draw lines as triangles",
    );
  }

  const step = context.addDrawStep({
    before(program, draw) {
      const target = multisampledSlice(images.framebuffers.draw);
      const hasPlanes = !!target && hasSamplePlanes(target);
      uniforms = dataOf(program);
      if (!hasPlanes && uniforms.isPlaced) clearUniforms();
      if (!target) return true;
      context.dirty |= step;
      const byAlpha = context.state.enabled[GL.SAMPLE_ALPHA_TO_COVERAGE];
      // The steps run again for the new variant.
      if (relinkForSamples(context, program, uniforms, hasPlanes, byAlpha)) return true;
      if (hasPlanes) reportDifferences(draw.mode);
      uniforms.isPlaced = true;
      slice = target;
      request = draw;
      context.repeatDraw = drawSamples;
      return true;
    },
    after: () => void (context.repeatDraw = null),
  });

  const dataOf = addProgramData<SampleProgram>(context, (program, earlier) => {
    const data = describeSampleProgram(program, earlier);
    if (data.shift || data.sample || data.leastAlpha) program.steps |= step;
    return data;
  });

  context.onReset(() => (coverage = ALL_SAMPLES));
  context.define({
    sampleCoverage(value: number, invert: boolean) {
      host.sampleCoverage(value, invert);
      const count = Math.floor(Math.min(Math.max(value, 0), 1) * SAMPLE_COUNT);
      coverage = ((1 << count) - 1) ^ (invert ? ALL_SAMPLES : 0);
    },
  });
  return step;
}
