// WEBGL_multi_draw, on any host: each draw of a list is one of the view's own, and gl_DrawID is a hidden uniform.

import { GL } from "../../../generated/gl";
import { indexSize } from "../../buffers/buffer";
import { toInteger } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { describeHost } from "../../programs/host-limits";
import { addProgramData } from "../../programs/program-data";

const NAME = "WEBGL_multi_draw";

type List = Int32Array | Iterable<number>;

/** A list as the user gave it, and where in it the draws start. */
class Column {
  private values: ArrayLike<number> = [];
  private start = 0;

  /** Converts as Web IDL does. False if the list has too few entries. */
  take(list: List, offset: number, drawCount: number): boolean {
    if (typeof list != "object" || !list || !(Symbol.iterator in list))
      throw new TypeError("parameter is not of type '(Int32Array or sequence<long>)'");
    this.values = list instanceof Int32Array || Array.isArray(list) ? list : Array.from(list);
    this.start = toInteger(offset);
    return this.start >= 0 && this.start + Math.max(drawCount, 1) <= this.values.length;
  }

  at(draw: number): number {
    return this.values[this.start + draw] | 0;
  }
}

export function plugin(context: ViewContext): void {
  const { view } = context;
  /** First vertices, or the offsets of first indices. */
  const firsts = new Column();
  const counts = new Column();
  const instances = new Column();
  let drawId = 0;

  const step = context.addDrawStep({
    before(program) {
      const uniform = drawIdOf(program);
      if (!uniform || uniform.values[0] === drawId) return true;
      uniform.values[0] = drawId;
      uniform.send();
      return true;
    },
  });

  const drawIdOf = addProgramData(context, (program) => {
    const input = program.vertex?.reflection!.hidden.find(({ purpose }) => purpose == "gl_DrawID");
    if (input) program.steps |= step;
    return input && program.hiddenUniform(input.outputName, GL.FLOAT);
  });

  function setDrawId(id: number): void {
    drawId = id;
    if (context.program) context.dirty |= context.program.steps & step;
  }

  /** The error that only some draws of the list have, and that must keep the others from being made. */
  function findError(drawCount: number, type: GLenum | null, instanced: boolean): GLenum {
    const elements = context.vertexArray.elements.buffer;
    const hasIndices = type == GL.UNSIGNED_BYTE || type == GL.UNSIGNED_SHORT || type == GL.UNSIGNED_INT;
    const size = hasIndices ? indexSize(type) : 1;
    for (let draw = 0; draw < drawCount; draw++) {
      const first = firsts.at(draw);
      const count = counts.at(draw);
      const instanceCount = instanced ? instances.at(draw) : 1;
      if ((first | count | instanceCount) < 0) return GL.INVALID_VALUE;
      const overruns =
        hasIndices && elements && count && instanceCount && first + count * size > elements.size;
      if (overruns || first % size) return GL.INVALID_OPERATION;
    }
    return GL.NO_ERROR;
  }

  /** `type` is null if there are no indices, and `instanceList` if there are no instances. */
  function multiDraw(
    mode: GLenum,
    type: GLenum | null,
    firstList: List,
    firstOffset: number,
    countList: List,
    countOffset: number,
    instanceList: List | null,
    instanceOffset: number,
    drawCount: number,
  ): void {
    const instanced = instanceList !== null;
    const hasFirsts = firsts.take(firstList, firstOffset, drawCount);
    const hasCounts = counts.take(countList, countOffset, drawCount);
    const hasInstances = !instanced || instances.take(instanceList, instanceOffset, drawCount);
    if (!context.isExtensionEnabled(NAME) || context.host.isContextLost()) return;
    if (drawCount < 0) return context.error(GL.INVALID_VALUE);
    if (!hasFirsts || !hasCounts || !hasInstances) return context.error(GL.INVALID_OPERATION);
    if (context.rejects(findError(drawCount, type, instanced))) return;
    for (let draw = 0; draw < drawCount; draw++) {
      const first = firsts.at(draw);
      const count = counts.at(draw);
      setDrawId(draw);
      if (type === null) {
        if (instanced) view.drawArraysInstanced(mode, first, count, instances.at(draw));
        else view.drawArrays(mode, first, count);
      } else if (instanced) view.drawElementsInstanced(mode, count, type, first, instances.at(draw));
      else view.drawElements(mode, count, type, first);
    }
    setDrawId(0);
  }

  function enable(): WEBGL_multi_draw {
    const options = describeHost(context);
    options.extensions = options.extensions!.concat(NAME);
    return {
      multiDrawArraysWEBGL(mode, firstList, firstOffset, countList, countOffset, drawCount) {
        multiDraw(mode, null, firstList, firstOffset, countList, countOffset, null, 0, drawCount | 0);
      },
      multiDrawElementsWEBGL(mode, countList, countOffset, type, offsets, offsetsOffset, drawCount) {
        multiDraw(mode, type >>> 0, offsets, offsetsOffset, countList, countOffset, null, 0, drawCount | 0);
      },
      multiDrawArraysInstancedWEBGL(
        mode,
        firstList,
        firstOffset,
        countList,
        countOffset,
        list,
        offset,
        drawCount,
      ) {
        multiDraw(mode, null, firstList, firstOffset, countList, countOffset, list, offset, drawCount | 0);
      },
      multiDrawElementsInstancedWEBGL(
        mode,
        countList,
        countOffset,
        type,
        offsets,
        offsetsOffset,
        list,
        offset,
        drawCount,
      ) {
        multiDraw(
          mode,
          type >>> 0,
          offsets,
          offsetsOffset,
          countList,
          countOffset,
          list,
          offset,
          drawCount | 0,
        );
      },
    };
  }

  context.offerExtension(NAME, () => true, enable);
}
