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
import { Placement } from "./placement";
import { multisampledSlice, planeX, planeY, SAMPLE_COUNT, scissorInPlane } from "./planes";
import { describeSampleProgram, relinkForSamples, type SampleProgram } from "./programs";

/** By sample: the alpha from which a fragment covers it. GL asks only that coverage grow with alpha. */
const LEAST_ALPHAS = /* @__PURE__ */ [0.2, 0.4, 0.6, 0.8].map((alpha) => new Float32Array([alpha]));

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

/** Returns the step's bit. The step keeps itself raised for as long as the draw framebuffer is multisampled. */
export function addSampleStep(images: Images): number {
  const { context } = images;
  const { host } = context;
  const placement = new Placement();
  const box = new Int32Array(4);
  /** A bit for each sample that `sampleCoverage` leaves. */
  let coverage: number;
  let hasDrawn = false;
  let hasDrawnLines = false;
  // Of the draw in progress.
  let slice: Slice;
  let uniforms: SampleProgram;
  let request: Draw;

  function clearUniforms(): void {
    if (uniforms.shift) host.uniform2f(uniforms.shift, 0, 0);
    if (uniforms.sample) host.uniform4f(uniforms.sample, 0, 0, 0, 0);
    if (uniforms.leastAlpha) host.uniform1f(uniforms.leastAlpha, 0);
    uniforms.isPlaced = false;
  }

  function sendLeastAlpha(sample: number): void {
    if (!uniforms.leastAlpha) return;
    if (!context.state.enabled[GL.SAMPLE_ALPHA_TO_COVERAGE]) host.uniform1f(uniforms.leastAlpha, 0);
    else host.uniform1fv(uniforms.leastAlpha, LEAST_ALPHAS[sample]);
  }

  function moveToPlane(sample: number): void {
    const { viewport } = context.state;
    const x = planeX(slice, sample);
    const y = planeY(slice, sample);
    host.viewport(viewport[0] + x, viewport[1] + y, viewport[2], viewport[3]);
    if (uniforms.shift) host.uniform2fv(uniforms.shift, placement.shift(context.state, sample));
    if (uniforms.sample) host.uniform4fv(uniforms.sample, placement.sample(x, y, sample));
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
