// Decides which packed uniforms stay in the host's vectors and which go to a texture, and where each lies.

/** Vectors of `width` floats that lie in consecutive rows, so that an index can choose among them. */
export interface Slice {
  readonly width: number;
  readonly rows: number;
  /** The size of the array that it is part of, or 0. Large arrays are the first to leave the host's vectors. */
  readonly bulk: number;
  inTexture: boolean;
  row: number;
  column: number;
}

/** Rows of four floats. A row is a bit for each column that is taken. */
class Grid {
  readonly taken: number[] = [];
  /** By width: no row before this one has room for it. */
  private readonly firstFree = [0, 0, 0, 0, 0];

  constructor(private readonly limit: number) {}

  /** Takes the first room that the slice fits in, if there is any. */
  place(slice: Slice): boolean {
    const { width, rows } = slice;
    const columns = (1 << width) - 1;
    for (let row = this.firstFree[width]; row + rows <= this.limit; row++) {
      for (let column = 0; column + width <= 4; column++) {
        if (!this.isFree(row, rows, columns << column)) continue;
        for (let i = row; i < row + rows; i++) this.taken[i] |= columns << column;
        if (rows === 1) this.firstFree[width] = row;
        slice.row = row;
        slice.column = column;
        return true;
      }
    }
    return false;
  }

  private isFree(row: number, rows: number, columns: number): boolean {
    for (let i = row; i < row + rows; i++) if (this.taken[i] & columns) return false;
    return true;
  }
}

/** Sorts as `Array.prototype.sort` does only in newer engines: equal items keep their order. */
function sortStably(slices: Slice[], compare: (a: Slice, b: Slice) => number): Slice[] {
  return slices
    .map((_, position) => position)
    .sort((a, b) => compare(slices[a], slices[b]) || a - b)
    .map((position) => slices[position]);
}

/** What does not fit in `vectors` goes to the texture. Returns how many rows each of the two has. */
export function placeSlices(slices: Slice[], vectors: number): { arrayRows: number; textureRows: number } {
  let floats = 0;
  for (const slice of sortStably(slices, (a, b) => a.bulk - b.bulk)) {
    const size = slice.width * slice.rows;
    slice.inTexture = slice.rows > vectors || floats + size > 4 * vectors;
    if (!slice.inTexture) floats += size;
  }
  const array = new Grid(vectors);
  const texture = new Grid(Infinity);
  for (const slice of sortStably(slices, (a, b) => b.width - a.width || b.rows - a.rows)) {
    slice.inTexture ||= !array.place(slice);
    if (slice.inTexture) texture.place(slice);
  }
  return { arrayRows: array.taken.length, textureRows: texture.taken.length };
}
