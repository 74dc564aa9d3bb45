// Draws the vertices of a user's draw as tiles, with the user's attributes, uniforms and textures.

import { GL } from "../../../generated/gl";
import type { RangeBinding } from "../../buffers/buffer";
import type { Draw, ViewContext } from "../../context/context";
import { neutralizeState, restoreState } from "../../draws/internal-draw";
import { bindForDrawing } from "../../images/framebuffers/host-framebuffer";
import { type Images, imagesService } from "../../images/state";
import { addProgramData } from "../../programs/program-data";
import type { Executable, HiddenUniform, Pass } from "../../programs/program-types";
import { Counters, GRID, type Tiling, WINDOW } from "./capture-passes";
import { PendingWrites } from "./pending-writes";
import { Sheet } from "./sheet";

export type DrawPass = (pass: Pass | null) => boolean;

/** Where the vertices of a capture go. */
export interface Destination {
  readonly ranges: RangeBinding[];
  tiling: Tiling | null;
  /** The vertices that the ranges have had since `beginTransformFeedback`. */
  written: number;
}

function hiddenUniformFor(program: Executable, purpose: string, type: GLenum): HiddenUniform | null {
  const input = program.vertex?.reflection!.hidden.find((candidate) => candidate.purpose == purpose);
  return input ? program.hiddenUniform(input.outputName, type) : null;
}

export class Capturer {
  /** Null until the first capture. */
  pending: PendingWrites | null = null;
  private readonly images: Images;
  private readonly step: number;
  /** As `ws_tilePosition` takes it. */
  private readonly window = new Float32Array(4);
  /** Of the tiles that are being drawn. */
  private side = 0;

  constructor(private readonly context: ViewContext) {
    this.images = imagesService.of(context)!;
    context.onReset(() => (this.pending = null));
    const uniformsOf = addProgramData(context, (program) => ({
      window: hiddenUniformFor(program, WINDOW, GL.FLOAT_VEC4),
      grid: hiddenUniformFor(program, GRID, GL.FLOAT_VEC2),
    }));
    // Earlier steps may make draws of their own, which put the user's state back.
    this.step = context.addDrawStep({
      before: (program) => {
        const { window, grid } = uniformsOf(program);
        this.aimAtSheet(window!, grid!);
        return true;
      },
      after: () => restoreState(context),
    });
  }

  /** Captures `draw`, which has whole primitives, and rewrites it on the way. False if it was dropped. */
  capture(program: Executable, draw: Draw, drawPass: DrawPass, destination: Destination): boolean {
    const { context, images } = this;
    const { state, dirty } = context;
    const { rasterizerDiscard } = state;
    const userFramebuffer = images.framebuffers.draw;
    const { sheet } = (this.pending ||= new PendingWrites(new Sheet(images)));
    bindForDrawing(images, sheet.framebuffer);
    state.rasterizerDiscard = false;
    this.side = destination.tiling!.side;
    const drawn = this.drawInParts(program, draw, drawPass, destination);
    state.rasterizerDiscard = rasterizerDiscard;
    bindForDrawing(images, userFramebuffer);
    // The steps that found nothing to do for the sheet have their work to do for the user's next draw.
    context.dirty = (context.dirty | dirty) & ~this.step;
    return drawn;
  }

  /**
   * One part is all that it takes, unless the sheet is too small or a counter is lacking. WebGL1 draws instances
   * only from the first on, so the window hides the earlier ones; without their counter, the last overwrites them.
   */
  private drawInParts(
    program: Executable,
    draw: Draw,
    drawPass: DrawPass,
    destination: Destination,
  ): boolean {
    const { context, window, side } = this;
    const pending = this.pending!;
    const { sheet } = pending;
    const tiling = destination.tiling!;
    const { first, count } = draw;
    const total = count * draw.instances;
    let counters: Counters = draw.instances > 1 ? Counters.VertexAndInstance : Counters.Vertex;
    while (counters && !program.selectPass(tiling.passes[counters][0])) counters--;
    const passes = tiling.passes[counters];
    const largestPart = counters ? Math.floor(sheet.capacityFor(side) / passes.length) : 1;
    const countsInstances = counters == Counters.VertexAndInstance;

    draw.mode = GL.POINTS;
    for (let done = 0, vertices = 0; done < total; done += vertices) {
      const vertex = done % count;
      vertices = Math.min(countsInstances ? total - done : count - vertex, largestPart);
      const isInOneInstance = vertex + vertices <= count;
      draw.first = isInOneInstance ? first + vertex : first;
      draw.count = isInOneInstance ? vertices : count;
      draw.instances = Math.ceil((done + vertices) / count);
      let firstTile: number;
      while ((firstTile = sheet.take(side, vertices * passes.length)) < 0) pending.deliver();
      window[0] = counters ? first + (countsInstances ? done : vertex) : 0;
      window[1] = count;
      window[2] = vertices;
      for (let i = 0; i < passes.length; i++) {
        window[3] = firstTile + i * vertices;
        context.dirty |= this.step;
        if (!drawPass(passes[i])) return false;
      }
      pending.add(tiling, firstTile, vertices, destination.ranges, destination.written);
      destination.written += vertices;
    }
    return true;
  }

  private aimAtSheet(window: HiddenUniform, grid: HiddenUniform): void {
    const { context, side } = this;
    const { sheet } = this.pending!;
    const columns = (grid.values[0] = sheet.columnsOf(side));
    const rows = (grid.values[1] = Math.floor(sheet.height / side));
    window.values.set(this.window);
    window.send();
    grid.send();
    neutralizeState(context, false);
    context.host.viewport(0, 0, columns * side, rows * side);
  }
}
