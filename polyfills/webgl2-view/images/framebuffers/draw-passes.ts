// Draws to several buffers by a pass for each: on a host without WEBGL_draw_buffers, and where one
// blending state and one colour mask cannot serve all of them. A buffer whose texels lie in words takes
// a pass for each word.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { type RenderState, setStencilMask } from "../../context/render-state";
import { addProgramData } from "../../programs/program-data";
import type { Executable, Pass } from "../../programs/program-types";
import type { Images } from "../state";
import { statusOf } from "./completeness";
import { attachTarget, markDrawn, masksSomeChannels, restoreBlankChannels } from "./draw-target";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";
import { bindForDrawing } from "./host-framebuffer";
import { checkOutputs, outputTypesOf } from "./outputs";
import {
  hasLaterColors,
  isDrawnApart,
  isDrawnInWords,
  type PassTarget,
  readTwins,
  writeTwins,
} from "./pass-targets";

type DrawPass = (pass: Pass | null) => boolean;

interface ProgramOutputs {
  /** As `outputTypesOf` gives them. */
  readonly types: number;
  /** Whether it has an output after the first, and so needs a variant for each. */
  readonly several: boolean;
}

const passes: Pass[] = [];

function passFor(drawBuffer: number, writesWord = false): Pass {
  return (passes[2 * drawBuffer + +writesWord] ||= { drawBuffer, writesWord });
}

/** The buffers, as `clear` names them, that a draw tests. */
function testedBuffers({ enabled, rasterizerDiscard }: RenderState, { slices }: Framebuffer): number {
  if (rasterizerDiscard) return 0;
  return (
    (enabled[GL.DEPTH_TEST] && slices[AttachmentPoint.Depth] ? GL.DEPTH_BUFFER_BIT : 0) |
    (enabled[GL.STENCIL_TEST] && slices[AttachmentPoint.Stencil] ? GL.STENCIL_BUFFER_BIT : 0)
  );
}

/** Those that it may change, if it tests them. */
function writableBuffers(state: RenderState): number {
  const stencil =
    (state.stencilBits && !state.stencilKeeps) || (state.stencilBackBits && !state.stencilBackKeeps);
  const depth = state.depthMask && state.depthFunc != GL.EQUAL && state.depthFunc != GL.NEVER;
  return (depth ? GL.DEPTH_BUFFER_BIT : 0) | (stencil ? GL.STENCIL_BUFFER_BIT : 0);
}

/** Whether a draw that writes depth leaves the same colours when it starts from the depth that it has left. */
function isRepeatable({ depthFunc, enabled }: RenderState): boolean {
  return depthFunc == GL.ALWAYS || (!enabled[GL.BLEND] && (depthFunc == GL.LEQUAL || depthFunc == GL.GEQUAL));
}

/** Changes the tracked state too, since the shim's own draws put that back. */
function setDepthWrites({ host, state }: ViewContext, depthFunc: GLenum, depthMask: boolean): void {
  host.depthFunc((state.depthFunc = depthFunc));
  host.depthMask((state.depthMask = depthMask));
}

export function addDrawPassStep(images: Images): void {
  const { context } = images;

  function drawTo(
    record: Framebuffer,
    { drawBuffer, word }: PassTarget,
    program: Executable,
    drawPass: DrawPass,
  ): boolean {
    bindForDrawing(images, record);
    return drawPass(outputsOf(program).several || word >= 0 ? passFor(drawBuffer, word >= 0) : null);
  }

  /** The exact way to write depth or stencil. A twin is kept in step even if its colour is not drawn to. */
  function drawWithTwins(
    { passTargets }: Framebuffer,
    tested: number,
    written: number,
    program: Executable,
    drawPass: DrawPass,
  ): boolean {
    for (let i = 0; i < passTargets.length; i++) {
      const target = passTargets[i];
      if (i && tested & ~target.inStep) target.inStep &= ~written;
      else if (!drawTo((target.twinned || target).framebuffer, target, program, drawPass)) return false;
    }
    return true;
  }

  /** So that only the last pass changes the stencil that all must test. */
  function drawUnwritten(target: PassTarget, program: Executable, drawPass: DrawPass): boolean {
    const { depthFunc, depthMask, stencilMask, stencilBackMask } = context.state;
    setDepthWrites(context, depthFunc, false);
    setStencilMask(context, GL.FRONT_AND_BACK, 0);
    const drawn = drawTo(target.framebuffer, target, program, drawPass);
    setDepthWrites(context, depthFunc, depthMask);
    setStencilMask(context, GL.FRONT, stencilMask);
    setStencilMask(context, GL.BACK, stencilBackMask);
    return drawn;
  }

  /** The depth that the first pass has written tells the others what is in front. */
  function drawAtFinalDepth(target: PassTarget, program: Executable, drawPass: DrawPass): boolean {
    const { depthFunc, depthMask } = context.state;
    setDepthWrites(context, GL.EQUAL, false);
    const drawn = drawTo(target.framebuffer, target, program, drawPass);
    setDepthWrites(context, depthFunc, depthMask);
    return drawn;
  }

  /** With the user's own depth and stencil in each pass. It is exact if the draw writes neither. */
  function drawWithOriginal(
    { passTargets, drawSlices }: Framebuffer,
    written: number,
    program: Executable,
    drawPass: DrawPass,
  ): boolean {
    let first = 0;
    let last = passTargets.length - 1;
    while (last > 0 && !drawSlices[passTargets[last].drawBuffer]) last--;
    while (first < last && !drawSlices[passTargets[first].drawBuffer]) first++;
    const writesStencil = (written & GL.STENCIL_BUFFER_BIT) != 0;
    const needsFinalDepth = written == GL.DEPTH_BUFFER_BIT && !isRepeatable(context.state);
    if (first < last && (writesStencil || needsFinalDepth)) {
      context.degrade(
        "textures",
        "triangles that overlap, or lie at the depth of earlier ones, may differ between draw buffers that are drawn to one by one; clear depth and stencil through the framebuffer that has those buffers",
      );
    }
    for (let i = 0; i < passTargets.length; i++) passTargets[i].inStep &= ~written;
    let drawn = true;
    for (let i = first; i <= last && drawn; i++) {
      const target = passTargets[i];
      if (i < last && !drawSlices[target.drawBuffer]) continue;
      if (writesStencil && i < last) drawn = drawUnwritten(target, program, drawPass);
      else if (needsFinalDepth && i > first) drawn = drawAtFinalDepth(target, program, drawPass);
      else drawn = drawTo(target.framebuffer, target, program, drawPass);
    }
    return drawn;
  }

  function drawApart(framebuffer: Framebuffer, program: Executable, drawPass: DrawPass): boolean {
    if (!attachTarget(images) || !checkOutputs(images, outputsOf(program).types)) return false;
    const { passTargets, drawSlices } = framebuffer;
    const tested = testedBuffers(context.state, framebuffer);
    const written = tested & writableBuffers(context.state);
    readTwins(framebuffer);
    markDrawn(images, true);
    let usesTwins = written != 0;
    for (let i = 1; i < passTargets.length; i++) {
      if (drawSlices[passTargets[i].drawBuffer] && tested & ~passTargets[i].inStep) usesTwins = false;
    }
    const drawn = usesTwins
      ? drawWithTwins(framebuffer, tested, written, program, drawPass)
      : drawWithOriginal(framebuffer, written, program, drawPass);
    bindForDrawing(images, framebuffer);
    writeTwins(framebuffer);
    return drawn;
  }

  /** From then on the framebuffer stays apart, so that its attachments keep their storages. */
  function noteUnevenDraw(framebuffer: Framebuffer): void {
    const blends = context.state.enabled[GL.BLEND];
    const masks = masksSomeChannels(context.state.colorMask);
    if (framebuffer.drawsApart || !(blends || masks)) return;
    if (statusOf(images, framebuffer) != GL.FRAMEBUFFER_COMPLETE) return;
    if (!(blends && framebuffer.blendsUnevenly) && !(masks && framebuffer.masksUnevenly)) return;
    // A draw or a clear of all attachments at once may have left one an alpha that its format lacks.
    restoreBlankChannels(images);
    framebuffer.drawsApart = true;
    images.staleness.attachmentsChanged();
  }

  const step = context.addDrawStep({
    split(program, pass, drawPass) {
      const { draw, hostHasDrawBuffers } = images.framebuffers;
      const needsVariant = !hostHasDrawBuffers && outputsOf(program).several;
      const hasSeveral = hasLaterColors(draw);
      const hasWords = isDrawnInWords(images, draw);
      if (hasSeveral || needsVariant || hasWords) context.dirty |= step;
      if (hasWords && context.state.enabled[GL.BLEND]) images.exactData!.noteBlending(draw);
      if (hasSeveral && hostHasDrawBuffers) noteUnevenDraw(draw);
      if (isDrawnApart(images, draw)) return drawApart(draw, program, drawPass);
      return drawPass(pass || (needsVariant ? passFor(0) : null));
    },
  });
  images.passSteps |= step;

  const outputsOf = addProgramData(context, (program): ProgramOutputs => {
    const several = program.declaredOutputs.some(({ location, size }) => location + size > 1);
    if (several && !images.framebuffers.hostHasDrawBuffers) program.steps |= step;
    return { types: outputTypesOf(program.version, program.declaredOutputs), several };
  });
}
