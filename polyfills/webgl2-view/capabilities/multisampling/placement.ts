// The values of the uniforms that put a draw on a sample. They are kept in arrays, and worked out only when the
// viewport's size changes, since code that is not yet optimised allocates each fraction that it handles.
import { GL } from "../../../generated/gl";
import type { RenderState } from "../../context/render-state";

/** From the pixel's centre: the usual rotated grid, in SwiftShader's order. */
const POSITIONS = [
  [-0.125, -0.375],
  [0.375, -0.125],
  [-0.375, 0.125],
  [0.125, 0.375],
];

/** EXT_clip_control can turn clip space upside down. */
function isFlipped({ extensions }: RenderState): boolean {
  for (let i = 0; i < extensions.length; i++) if (extensions[i].current[0] == GL.UPPER_LEFT_EXT) return true;
  return false;
}

export class Placement {
  private readonly shifts = POSITIONS.map(() => new Float32Array(2));
  private readonly samples = POSITIONS.map(([x, y]) => new Float32Array([0, 0, x, y]));
  /** The viewport that `shifts` are for. The height is negative if it is upside down. */
  private width = 0;
  private height = 0;

  /** For `SampleUniform.Shift`. */
  shift(state: RenderState, sample: number): Float32Array {
    const width = state.viewport[2];
    const height = isFlipped(state) ? -state.viewport[3] : state.viewport[3];
    if (width !== this.width || height !== this.height) this.resize(width, height);
    return this.shifts[sample];
  }

  /** For `SampleUniform.Sample`. */
  sample(planeX: number, planeY: number, sample: number): Float32Array {
    const values = this.samples[sample];
    values[0] = planeX;
    values[1] = planeY;
    return values;
  }

  private resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    for (let i = 0; i < POSITIONS.length; i++) {
      this.shifts[i][0] = (-2 * POSITIONS[i][0]) / width;
      this.shifts[i][1] = (-2 * POSITIONS[i][1]) / height;
    }
  }
}
