// Before a draw, uploads each block whose buffer, range or contents changed since this program last drew.

import { GL } from "../../../generated/gl";
import type { Buffer, Copy, RangeBinding } from "../../buffers/buffer";
import type { ViewContext } from "../../context/context";
import { addProgramData } from "../../programs/program-data";
import type { ActiveBlock, Executable } from "../../programs/program-types";

/** One uniform array of the host, which holds some 16-byte rows of a block. */
interface Upload {
  location: WebGLUniformLocation;
  rows: number[];
  /** The gathered rows. Words move as integers, which keeps every bit. */
  ints: Int32Array;
  /** The same memory, or null for an integer array. */
  floats: Float32Array | null;
}

interface Feed {
  block: ActiveBlock;
  uploads: Upload[];
  // What the host's uniforms hold.
  buffer: Buffer | null;
  version: number;
  offset: number;
}

function createFeed(program: Executable, block: ActiveBlock): Feed {
  const uploads: Upload[] = [];
  for (const stage of program.variant.reflections) {
    const layout = stage.blocks.find((candidate) => candidate.name == block.layout.name);
    for (const { outputName, integer, rows } of layout ? layout.storage : []) {
      const location = program.hostUniform(outputName);
      const ints = new Int32Array(4 * rows.length);
      if (location)
        uploads.push({ location, rows, ints, floats: integer ? null : new Float32Array(ints.buffer) });
    }
  }
  return { block, uploads, buffer: null, version: 0, offset: 0 };
}

function send(host: WebGLRenderingContext, upload: Upload, copy: Copy, offset: number): void {
  const { rows, ints } = upload;
  const words = copy.ints;
  for (let row = 0, to = 0; row < rows.length; row++, to += 4) {
    const from = (offset >> 2) + 4 * rows[row];
    ints[to] = words[from];
    ints[to + 1] = words[from + 1];
    ints[to + 2] = words[from + 2];
    ints[to + 3] = words[from + 3];
  }
  if (upload.floats) host.uniform4fv(upload.location, upload.floats);
  else host.uniform4iv(upload.location, ints);
}

export function feedBlocks(context: ViewContext): void {
  const host = context.host;
  let ranges: RangeBinding[];
  context.onReset(() => (ranges = context.buffers.ranges.get(GL.UNIFORM_BUFFER)!));

  const step = context.addDrawStep({
    before(program) {
      const feeds = feedsOf(program);
      if (!feeds.length) return true;
      // Comparing at each draw costs less than having every write find the programs that it affects.
      context.dirty |= step;
      for (let i = 0; i < feeds.length; i++) {
        const feed = feeds[i];
        const { buffer, offset, size } = ranges[feed.block.binding];
        const needed = feed.block.layout.size;
        if (!buffer || buffer.size - offset < needed || (size && size < needed)) {
          context.error(GL.INVALID_OPERATION);
          return false;
        }
        if (buffer === feed.buffer && buffer.version === feed.version && offset === feed.offset) continue;
        const copy = buffer.contents();
        for (let j = 0; j < feed.uploads.length; j++) send(host, feed.uploads[j], copy, offset);
        feed.buffer = buffer;
        feed.version = buffer.version;
        feed.offset = offset;
      }
      return true;
    },
  });

  const feedsOf = addProgramData(context, (program): Feed[] => {
    if (program.blocks.length) program.steps |= step;
    return program.blocks.map((block) => createFeed(program, block));
  });
}
