// WebGL1 cannot count samples. So each draw of an occlusion query is first made once more, with its tests as they
// are, writing neither depth nor stencil, and with a shader that leaves a mark where the user's leaves a colour.

import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { statusOf } from "../../images/framebuffers/completeness";
import { attachTarget } from "../../images/framebuffers/draw-target";
import { imagesService } from "../../images/state";
import { derivePass } from "../../programs/derive-pass";
import type { Pass } from "../../programs/program-types";
import { areaOf, CanvasMarks, type MarkTarget, TextureMarks } from "./marks";
import { Tallies, type Tally } from "./tallies";

export interface Occlusion {
  begin(isConservative: boolean): Tally;
  end(): void;
  /** It may wait for the GPU. */
  resultOf(tally: Tally): boolean;
}

/** Once the draws of one task have searched this many pixels, conservative queries report theirs as seen. */
const MOST_PIXELS = 2 ** 24;

/** The user's shader still runs, for its `discard` and its depth. */
function markingPass(channels: string): (pass: Pass | null) => Pass {
  return derivePass({
    editFragment(code) {
      const color = /\bgl_FragData\b/.test(code) ? "gl_FragData[0]" : "gl_FragColor";
      const mark = `${color}.${channels} = vec${channels.length}(1);`;
      return `${code.replace(/\bvoid main\b/g, "void ws_unmarked")}\nvoid main() { ws_unmarked(); ${mark} }`;
    },
  });
}

export function addOcclusionSteps(context: ViewContext): Occlusion {
  const { host } = context;
  const images = imagesService.of(context)!;
  const marking = markingPass("rgba");
  const markingByAlpha = markingPass("rgb");
  /** Made for the first draw of a query. */
  let parts: { tallies: Tallies; texture: TextureMarks; canvas: CanvasMarks } | undefined;
  let tally: Tally | undefined;
  let target: MarkTarget;
  /** Whether the user's draw has been tested. Of several passes, only the first meets the depth that it did. */
  let isTested = false;
  let searchedPixels = 0;
  context.onReset(() => (parts = tally = undefined));

  function createParts(): NonNullable<typeof parts> {
    const { surfaces } = images;
    const tallies = new Tallies(surfaces);
    return {
      tallies,
      texture: new TextureMarks(surfaces, tallies),
      canvas: new CanvasMarks(surfaces, tallies),
    };
  }

  /** False if the draw is dropped. */
  function test(current: Tally, pass: Pass | null, drawPass: (pass: Pass | null) => boolean): boolean {
    const { draw: framebuffer, canvas } = images.framebuffers;
    if (host.isContextLost() || !attachTarget(images)) return false;
    // The canvas may have been resized.
    statusOf(images, framebuffer);
    if (current.isConservative && searchedPixels >= MOST_PIXELS) {
      context.approximate(
        "queries",
        "of many conservative occlusion queries in one frame, the later ones give 1",
      );
      return (current.passed = true);
    }
    const { width, height } = areaOf(framebuffer);
    if (!searchedPixels) setTimeout(() => (searchedPixels = 0));
    searchedPixels += width * height;

    parts ||= createParts();
    target = framebuffer === canvas || framebuffer.opaque ? parts.canvas : parts.texture;
    target.prepare(framebuffer, current);
    context.dirty |= markStep;
    const drawn = drawPass(
      (context.state.enabled[GL.SAMPLE_ALPHA_TO_COVERAGE] ? markingByAlpha : marking)(pass),
    );
    context.dirty &= ~markStep;
    target.finish(current);
    return drawn;
  }

  const markStep = context.addDrawStep({
    before() {
      target.bind();
      host.disable(GL.BLEND);
      host.depthMask(false);
      host.stencilMask(0);
      return true;
    },
    after() {
      const { colorMask, enabled, depthMask, stencilMask, stencilBackMask } = context.state;
      target.unbind();
      host.colorMask(colorMask[0], colorMask[1], colorMask[2], colorMask[3]);
      if (enabled[GL.BLEND]) host.enable(GL.BLEND);
      host.depthMask(depthMask);
      host.stencilMaskSeparate(GL.FRONT, stencilMask);
      host.stencilMaskSeparate(GL.BACK, stencilBackMask);
    },
  });

  const testStep = context.addDrawStep({
    split(_program, pass, drawPass, draw) {
      if (isTested || !tally || tally.passed || !draw.count || context.state.rasterizerDiscard)
        return drawPass(pass);
      isTested = true;
      return test(tally, pass, drawPass) && drawPass(pass);
    },
  });

  const startStep = context.addDrawStep({
    around(_program, _draw, pass, drawPass) {
      isTested = !!pass?.capture;
      const drawn = drawPass(pass);
      if (tally) context.dirty |= startStep | testStep;
      return drawn;
    },
  });

  return {
    begin(isConservative) {
      context.dirty |= startStep | testStep;
      return (tally = { passed: false, cell: -1, isConservative });
    },
    end() {
      parts?.texture.count(tally!);
      tally = undefined;
    },
    resultOf(ended) {
      if (!ended.passed && ended.cell >= 0) parts!.tallies.read();
      return ended.passed;
    },
  };
}
