// Captured bytes that are still on the sheet, and their way from there into the buffers.

import type { Buffer, RangeBinding } from "../../buffers/buffer";
import type { Tiling } from "./capture-passes";
import type { Sheet } from "./sheet";

/** Vertices that one buffer awaits. Each pass has drawn a run of tiles for them, and the runs follow each other. */
interface Write {
  /** Null once the write is done or dropped. */
  buffer: Buffer | null;
  /** In bytes. */
  offset: number;
  vertices: number;
  tiling: Tiling;
  firstTile: number;
  /** The words of a vertex that go to this buffer. */
  firstWord: number;
  stride: number;
}

function byteLengthOf({ vertices, stride }: Write): number {
  return 4 * vertices * stride;
}

/** Copies a write's words from their tiles, in the order of its buffer. */
function gather(sheet: Sheet, pixels: Int32Array, write: Write, into: Int32Array): void {
  const { vertices, stride, firstWord } = write;
  const { side, wordsPerPass } = write.tiling;
  const columns = sheet.columnsOf(side);
  const rowStep = side * sheet.width;
  // A step is a run of words that lie side by side in each tile.
  for (let word = 0, run = 0; word < stride; word += run) {
    const inPass = (firstWord + word) % wordsPerPass;
    const tile = write.firstTile + ((firstWord + word - inPass) / wordsPerPass) * vertices;
    run = Math.min(side - (inPass % side), wordsPerPass - inPass, stride - word);
    let column = tile % columns;
    let rowStart = ((tile / columns) | 0) * rowStep + ((inPass / side) | 0) * sheet.width + (inPass % side);
    for (let to = word, end = vertices * stride; to < end; to += stride) {
      const from = rowStart + column * side;
      for (let i = 0; i < run; i++) into[to + i] = pixels[from + i];
      if (++column < columns) continue;
      column = 0;
      rowStart += rowStep;
    }
  }
}

export class PendingWrites {
  /** How many of `writes` are in use. The others are kept for later frames. */
  count = 0;
  private readonly writes: Write[] = [];
  private gathered = new Int32Array(0);

  constructor(readonly sheet: Sheet) {}

  /** Notes tiles that have been drawn, for the vertices that follow `written` earlier ones in the ranges. */
  add(tiling: Tiling, firstTile: number, vertices: number, ranges: RangeBinding[], written: number): void {
    const { strides } = tiling.outputs;
    for (let i = 0, firstWord = 0; i < strides.length; firstWord += strides[i++]) {
      const buffer = ranges[i].buffer!;
      // A feedback object that was not bound has kept it, but nothing can read it any more.
      if (buffer.deleted && !buffer.arrayBindings) continue;
      const write = (this.writes[this.count++] ||= {} as Write);
      write.buffer = buffer;
      write.offset = ranges[i].offset + 4 * written * strides[i];
      write.vertices = vertices;
      write.tiling = tiling;
      write.firstTile = firstTile;
      write.firstWord = firstWord;
      write.stride = strides[i];
      buffer.awaitsCapture = true;
    }
  }

  /** Whether the writes, in their order, fill the buffer without a gap. */
  replacesAll(buffer: Buffer): boolean {
    let end = 0;
    for (let i = 0; i < this.count; i++) {
      const write = this.writes[i];
      if (write.buffer === buffer && write.offset <= end)
        end = Math.max(end, write.offset + byteLengthOf(write));
    }
    return end == buffer.size;
  }

  forget(buffer: Buffer): void {
    buffer.awaitsCapture = false;
    for (let i = 0; i < this.count; i++) if (this.writes[i].buffer === buffer) this.writes[i].buffer = null;
    while (this.count && !this.writes[this.count - 1].buffer) this.count--;
    if (!this.count) this.sheet.clear();
  }

  /** Reads the sheet, once, and empties it. */
  deliver(): void {
    const { sheet, writes, count } = this;
    const pixels = count ? sheet.read() : null;
    this.count = 0;
    sheet.clear();
    for (let i = 0; i < count; i++) {
      const write = writes[i];
      const { buffer } = write;
      if (!buffer) continue;
      const length = byteLengthOf(write);
      if (this.gathered.byteLength < length) this.gathered = new Int32Array(length / 4);
      gather(sheet, pixels!, write, this.gathered);
      write.buffer = null;
      buffer.awaitsCapture = false;
      buffer.update(0, write.offset, this.gathered, 0, length);
    }
  }
}
