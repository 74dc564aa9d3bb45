// How many vectors a set of uniforms or varyings takes, by the packing rules of GLSL ES 1.00 (Appendix A.7).

import { type Type, withoutArray } from "../../syntax/datatypes";

/** A rectangle of the grid, whose rows are vectors. */
interface Extent {
  columns: number;
  rows: number;
}

/** A struct is packed member by member, and an array of them element by element. */
function addExtents(type: Type, extents: Extent[]): void {
  const element = withoutArray(type);
  const length = type.length || 1;
  if (element.fields.length) {
    for (let i = 0; i < length; i++) for (const field of element.fields) addExtents(field.type, extents);
  } else if (element.columns > 1) {
    // The output has only square matrices, and a mat2 takes whole rows.
    const side = Math.max(element.columns, element.rows);
    extents.push({ columns: side === 2 ? 4 : side, rows: side * length });
  } else {
    extents.push({ columns: element.rows, rows: length });
  }
}

/** `heights[n]` has the rows of each extent of `n` columns, tallest first. */
function fitsIn(heights: number[][], available: number): boolean {
  const threeWide = sum(heights[3]);
  let left = available - sum(heights[4]) - threeWide;
  let right = left;
  if (left < 0) return false;
  for (const rows of heights[2]) {
    if (rows <= left) left -= rows;
    else if (rows <= right) right -= rows;
    else return false;
  }
  const free = [left, left, right, right + threeWide];
  return heights[1].every((rows) => {
    const tightest = free.indexOf(Math.min(...free.filter((room) => room >= rows)));
    if (tightest >= 0) free[tightest] -= rows;
    return tightest >= 0;
  });
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function countVectors(types: Type[]): number {
  const extents: Extent[] = [];
  for (const type of types) addExtents(type, extents);
  const heights: number[][] = [[], [], [], [], []];
  for (const { columns, rows } of extents.sort((a, b) => b.rows - a.rows)) heights[columns].push(rows);

  let tooFew = -1;
  let enough = sum(heights.map(sum));
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (fitsIn(heights, middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
