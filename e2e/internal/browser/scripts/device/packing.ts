// The packing of uniforms and varyings into rows of four columns (GLSL ES 1.00, appendix A.7).

/** The rectangle that a variable, or an array of them, takes. */
export interface Shape {
  columns: number;
  rows: number;
  isSampler?: boolean;
}

export function packs(shapes: Shape[], height: number): boolean {
  const heightsOf = (columns: number): number[] =>
    shapes
      .filter((shape) => shape.columns === columns)
      .map((shape) => shape.rows)
      .sort((a, b) => b - a);
  const sum = (heights: number[]): number => heights.reduce((total, rows) => total + rows, 0);

  // Wide variables fill rows from the top.
  const fourWide = sum(heightsOf(4));
  const spare = height - fourWide - sum(heightsOf(3));
  if (spare < 0) return false;

  // Pairs go on in the first two columns, and then up the last two from the bottom.
  let [left, right] = [spare, spare];
  for (const rows of heightsOf(2)) {
    if (rows <= left) left -= rows;
    else if (rows <= right) right -= rows;
    else return false;
  }

  // What is free in each column is now one run. A scalar takes the run that it leaves least of.
  const free = [left, left, right, height - fourWide - (spare - right)];
  for (const rows of heightsOf(1)) {
    const tightest = free.indexOf(Math.min(...free.filter((run) => run >= rows)));
    if (tightest < 0) return false;
    free[tightest] -= rows;
  }
  return true;
}
